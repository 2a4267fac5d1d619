import { walk } from "@typerung/analysis/syntax/walk";
import ts from "typescript";
import type { Dispatch, Entry } from "./dispatch.ts";

/** Whether an arm overrules the compiler, with `!`, a cast or `any`. A rewrite may not add to those. */
export function overrulesCompiler({ action: { expression } }: Entry): boolean {
  let found = false;
  if (!expression) return false;
  walk(expression, (node) => {
    found ||=
      node.kind === ts.SyntaxKind.AnyKeyword ||
      ts.isNonNullExpression(node) ||
      (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type));
  });
  return found;
}

/** Whether such an arm would be written twice: for each of its labels, or also as the fallback. */
export function repeatsOverruling({ entries, branching }: Dispatch, canShare: boolean): boolean {
  const isRepeated = ({ labels, node }: Entry): boolean =>
    node === branching.fallback?.node || (labels.length > 1 && !canShare);
  return entries.some((entry) => isRepeated(entry) && overrulesCompiler(entry));
}
