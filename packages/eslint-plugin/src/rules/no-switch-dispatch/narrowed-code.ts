import { canComplete } from "@typerung/analysis/branches/completion";
import { statementsAfter } from "@typerung/analysis/branches/statement-lists";
import { narrowedUses } from "@typerung/analysis/extraction/narrowing";
import { isPathNode, pathOf } from "@typerung/analysis/extraction/uses";
import { referentOf } from "@typerung/analysis/project/declarations";
import { walk } from "@typerung/analysis/syntax/walk";
import ts from "typescript";
import type { Action, Dispatch, Fallback } from "./dispatch.ts";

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

/** Whether `if (test) { switch … }` would still compile if the switch could run off its end. */
export function canRunOn(checker: ts.TypeChecker, { last }: Dispatch): boolean {
  const block = last.parent;
  const around = block.parent;
  if (!ts.isBlock(block) || block.statements.length > 1 || !ts.isIfStatement(around)) return false;
  if (around.elseStatement || canComplete(statementsAfter(around))) return false;
  const tested = new Map<string, ts.Type>();
  let hasAlias = false;
  walk(around.expression, (node) => {
    const path = isPathNode(node) && pathOf(node);
    if (!path || tested.has(path)) return;
    tested.set(path, checker.getTypeAtLocation(node));
    // A local may stand for a test of something else.
    const declaration = ts.isIdentifier(node) && referentOf(checker, node)?.valueDeclaration;
    hasAlias ||= !!declaration && !ts.isParameter(declaration);
  });
  return !hasAlias && narrowedUses(checker, tested, statementsAfter(around)).length === 0;
}

function isNever(checker: ts.TypeChecker, node: ts.Node): boolean {
  return (checker.getTypeAtLocation(node).flags & ts.TypeFlags.Never) !== 0;
}
