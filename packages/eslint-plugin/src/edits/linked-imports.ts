import { tsPath } from "@typerung/analysis/base";
import { otherPathsOf } from "@typerung/analysis/project";
import ts from "typescript";
import type { Edit } from "./edit.ts";

/**
 * Whether some edits give a symbolically linked file an import that may not resolve from its other
 * path. The compiler starts from the path that it was given, and a bundler from the real one.
 */
export function importsThroughLink(
  program: ts.Program,
  file: ts.SourceFile,
  edits: readonly Edit[],
): boolean {
  const folder = tsPath.dirname(file.fileName);
  if (otherPathsOf(program, file).every((path) => tsPath.dirname(path) === folder)) return false;
  const specifiersIn = (text: string): string[] =>
    ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
  const own = specifiersIn(file.text);
  return specifiersIn(edits.map(({ text }) => text).join("")).some((each) => !own.includes(each));
}
