import path from "node:path";
import type ts from "typescript";
import { lineOf } from "./embedded-scripts.ts";

/** Where a node is, as seen from a file: `line 3`, or `../jobs.ts:3`. */
export function placeOf(node: ts.Node, from: ts.SourceFile): string {
  const file = node.getSourceFile();
  const line = lineOf(node);
  if (file === from && line !== undefined) return `line ${line}`;
  const name = path.posix.relative(path.posix.dirname(from.fileName), file.fileName);
  return line === undefined ? name : `${name}:${line}`;
}
