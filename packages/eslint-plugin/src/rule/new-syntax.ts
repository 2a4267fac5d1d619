import { oldSyntaxErrors } from "@typerung/toolchain/old-compiler";
import type ts from "typescript";
import { applyEdits, type Edit } from "../edits/edit.ts";

/** Whether edits write syntax that our compiler parses, and the project's older one does not. */
export function outrunsCompiler(
  { fileName, text }: ts.SourceFile,
  edits: readonly Edit[],
): boolean {
  if (edits.length === 0) return false;
  const errors = oldSyntaxErrors(fileName, () => applyEdits(text, edits)).length;
  return errors > 0 && errors > oldSyntaxErrors(fileName, () => text).length;
}
