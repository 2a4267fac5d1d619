import path from "node:path";
import type ts from "typescript";

/** Where a node is, as seen from a file: `line 3`, or `../jobs.ts:3`. */
export function placeOf(node: ts.Node, from: ts.SourceFile): string {
  const file = node.getSourceFile();
  const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
  if (file === from) return `line ${line}`;
  return `${path.posix.relative(path.posix.dirname(from.fileName), file.fileName)}:${line}`;
}
