import { canComplete } from "@typerung/analysis/branches/completion";
import { pathOf } from "@typerung/analysis/extraction/uses";
import ts from "typescript";
import type { Action, Fallback } from "./dispatch.ts";

/** The key or its object, if all of some narrowed uses are that, as `never`. */
export function exhaustedBy(
  checker: ts.TypeChecker,
  key: ts.Expression,
  uses: readonly ts.Expression[],
): ts.Expression | undefined {
  if (uses.length === 0 || !uses.every((use) => isNever(checker, use))) return undefined;
  const owner = ts.isPropertyAccessExpression(key) && !key.questionDotToken ? [key.expression] : [];
  return [key, ...owner].find((subject) => uses.every((use) => pathOf(use) === pathOf(subject)));
}

/** Code below learns something about the key when only some of the paths reach it. */
export function narrowsWhatFollows(
  checker: ts.TypeChecker,
  actions: readonly Action[],
  fallback: Fallback | undefined,
): boolean {
  const neverEnds = (node: ts.Node | undefined): boolean => !!node && isNever(checker, node);
  const leaves = actions.map(
    ({ form, exit, expression }) =>
      form === "return" || form === "throw" || !!exit || (form === "call" && neverEnds(expression)),
  );
  leaves.push(!!fallback && !canComplete(fallback.statements, (at) => neverEnds(at.expression)));
  return leaves.includes(true) && leaves.includes(false);
}

function isNever(checker: ts.TypeChecker, node: ts.Node): boolean {
  return (checker.getTypeAtLocation(node).flags & ts.TypeFlags.Never) !== 0;
}
