import type ts from "typescript";
import { cachedPer } from "../base/index.ts";
import { configFilesNamed, field, jsonOf } from "../project/index.ts";
import * as all from "./all.ts";
import type { Library } from "./library.ts";

export const LIBRARIES: readonly Library[] = Object.values(all);

/** Whether a package is a tool that reads all the members of a type, though no code names them. */
export function readsWholeTypes(name: string): boolean {
  return LIBRARIES.some(({ readerPackages }) => readerPackages?.test(name));
}

/** Whether a library's generic is known to work alike for every type that it is given. */
export function ignoresTypes(generic: ts.Node): boolean {
  return LIBRARIES.some((library) => library.ignoresTypes?.(generic));
}

/**
 * Whether only `tsc`, with the whole program in sight, is seen to compile a project. Any other compiler
 * records a type alias as `Object` in decorator metadata.
 */
export const emitsWithTypes = cachedPer((program: ts.Program): boolean => {
  const { isolatedModules, verbatimModuleSyntax, noEmit, emitDeclarationOnly } =
    program.getCompilerOptions();
  if ([isolatedModules, verbatimModuleSyntax, noEmit, emitDeclarationOnly].some(Boolean))
    return false;
  const configs = configFilesNamed(program, [
    "package.json",
    "tsconfig.json",
    "nest-cli.json",
    "jest.config.js",
    "jest.config.ts",
    "webpack.config.js",
  ]);
  const packages = configs.flatMap((config) =>
    ["dependencies", "devDependencies"].flatMap((key) =>
      Object.keys(field(jsonOf(config), key) ?? {}),
    ),
  );
  return (
    !configs.some(({ text }) =>
      /transpile-?only|isolatedModules|ts-node(?:-dev)? -T|ts-node-dev/i.test(text),
    ) && !packages.some((name) => LIBRARIES.some(({ transpilers }) => transpilers?.test(name)))
  );
});
