import type ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import { isComponentFile } from "../component-files.ts";

/**
 * Like `cachedPer`, for a fact about all of a program but its components. ESLint's parser makes a
 * new program for each component that it lints, with that one's script in place of its text, so a
 * search of the whole project would be made again for each.
 *
 * A fact may hold nodes, but no type, symbol or program. It is dropped when `alsoOn` gives another value.
 */
export function keptAcrossComponents<Fact>(
  compute: (program: ts.Program, modules: readonly ts.SourceFile[]) => Fact,
  alsoOn: (program: ts.Program) => unknown = () => undefined,
): (program: ts.Program) => Fact {
  // The programs of one project share their options.
  const kept = new WeakMap<
    ts.CompilerOptions,
    { readonly modules: ReadonlySet<ts.SourceFile>; readonly key: unknown; readonly fact: Fact }
  >();
  return cachedPer((program: ts.Program) => {
    const modules = program.getSourceFiles().filter((file) => !isComponentFile(file));
    const key = alsoOn(program);
    const last = kept.get(program.getCompilerOptions());
    const isSame = last?.modules.size === modules.length && last.key === key;
    if (isSame && modules.every((file) => last.modules.has(file))) return last.fact;
    const fact = compute(program, modules);
    kept.set(program.getCompilerOptions(), { modules: new Set(modules), key, fact });
    return fact;
  });
}
