import { nodeAround } from "@typerung/analysis/syntax/node-around";
import type ts from "typescript";

/** The smallest node that holds all that an error underlines. */
export function nodeOfError(file: ts.SourceFile, error: ts.TextSpan): ts.Node {
  return nodeAround(file, error);
}
