import { cachedWithin } from "@typerung/analysis/base";
import { childrenOf, walk } from "@typerung/analysis/syntax";
import type ts from "typescript";
import { applyEdits, type Edit } from "../edits/edit.ts";
import type { Parsed } from "./refresh.ts";

/** The program on which fixes were proved, and what each file becomes once they are made. */
interface Ground {
  readonly program: ts.Program;
  readonly fixedTexts: Map<string, string>;
  /** The file that is between two fix passes, which a linter makes in one go. */
  halfFixed?: string | undefined;
}

// The programs of one project share their options.
const grounds = new WeakMap<ts.CompilerOptions, Ground>();

/**
 * `--fix` makes a new program, with a cold type checker, for each file that it changes. But fixes that
 * are proved on one program are safe in any subset and order. So for as long as the project changes by
 * such fixes alone, more can be proved on that program. This gives the file there, if it can.
 */
export function onProvingGround(latest: Parsed): Parsed | undefined {
  const { file, program } = latest;
  const ground = grounds.get(program.getCompilerOptions());
  if (ground?.halfFixed === file.fileName) return undefined;
  if (!ground || !differsByFixes(ground, program)) {
    grounds.set(program.getCompilerOptions(), { program, fixedTexts: new Map() });
    return latest;
  }
  const isUnchanged = ground.program.getSourceFile(file.fileName) === file;
  return isUnchanged ? { file, program: ground.program } : undefined;
}

/** Notes all the fixes that were proved for a file, as `onProvingGround` gave it. */
export function expectFixes({ file, program }: Parsed, edits: readonly Edit[]): void {
  const ground = grounds.get(program.getCompilerOptions());
  if (!ground) return;
  ground.fixedTexts.set(file.fileName, applyEdits(file.text, edits));
  ground.halfFixed = file.fileName;
  queueMicrotask(() => (ground.halfFixed = undefined));
}

function differsByFixes({ program: earlier, fixedTexts }: Ground, program: ts.Program): boolean {
  if (earlier === program) return true;
  const files = program.getSourceFiles();
  return (
    files.length === earlier.getSourceFiles().length &&
    files.every((file) => {
      const before = earlier.getSourceFile(file.fileName);
      if (before === file) return true;
      return !!before && fixedTexts.get(file.fileName) === file.text && isIntact(file, before);
    })
  );
}

/** An incremental parser moves the old tree's nodes, and takes some of them into the new one. */
const isIntact = cachedWithin((_successor: ts.SourceFile, before: ts.SourceFile): boolean => {
  let ownsAll = before.end === before.text.length;
  walk(before, (node) => (ownsAll &&= childrenOf(node).every(({ parent }) => parent === node)));
  return ownsAll;
});
