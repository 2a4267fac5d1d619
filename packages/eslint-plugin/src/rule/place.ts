import { tsPath } from "@typerung/analysis/base";
import type ts from "typescript";
import { lineOf } from "./embedded-scripts.ts";

/** Where a node is, as seen from a file: `line 3`, or `../jobs.ts:3`. */
export function placeOf(node: ts.Node, from: ts.SourceFile): string {
  const file = node.getSourceFile();
  const line = lineOf(node);
  if (file === from && line !== undefined) return `line ${line}`;
  const name = pathFrom(from, file.fileName);
  return line === undefined ? name : `${name}:${line}`;
}

/** Why a change of type is held back, where a use of the type is not understood. */
export function onlyCompilingTells(use: ts.Node, from: ts.SourceFile): string {
  return `only compiling would tell what it does to the code at ${placeOf(use, from)}`;
}

/** Why a change of type is held back, where another package's file may use the type. */
export function usedByDependant(dependant: string, from: ts.SourceFile): string {
  return `${pathFrom(from, dependant)} may use it, and is compiled apart from this file`;
}

function pathFrom({ fileName }: ts.SourceFile, target: string): string {
  return tsPath.relative(tsPath.dirname(fileName), target);
}
