import { AccessKind, getAccessKind, isAssignmentKind } from "ts-api-utils";
import ts from "typescript";
import { storesOperand } from "./operators.ts";
import { withParentheses } from "./parentheses.ts";
import { wrapped } from "./wrappers.ts";

/** Whether the expression is assigned to, counted up or down, or deleted. */
export function isWritten(expression: ts.Expression): boolean {
  let target: ts.Node = wrapped(expression);
  const { parent } = target;
  if (ts.isDeleteExpression(parent) || ts.isPostfixUnaryExpression(parent)) return true;
  if (ts.isPrefixUnaryExpression(parent)) {
    return [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(parent.operator);
  }
  while (isPatternPart(target.parent)) target = target.parent;
  const user = target.parent;
  if (ts.isForOfStatement(user) || ts.isForInStatement(user)) return user.initializer === target;
  return (
    ts.isBinaryExpression(user) && user.left === target && isAssignmentKind(user.operatorToken.kind)
  );
}

function isPatternPart(node: ts.Node): boolean {
  return (
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isPropertyAssignment(node) ||
    ts.isShorthandPropertyAssignment(node) ||
    ts.isSpreadAssignment(node) ||
    ts.isSpreadElement(node)
  );
}

/** What `target = value` or its like stores in the target. */
export function valueStoredIn(target: ts.Expression): ts.Expression | undefined {
  const outer = wrapped(target);
  const { parent } = outer;
  const stores = ts.isBinaryExpression(parent) && parent.left === outer && storesOperand(parent);
  return stores ? parent.right : undefined;
}

/** Like `isWritten`, and true of the `a` in `(a as T) = b` too. */
export function isWrittenThroughCasts(expression: ts.Expression): boolean {
  let outer = withParentheses(expression);
  // `getAccessKind` does not see through `satisfies`.
  while (
    ts.isNonNullExpression(outer.parent) ||
    ts.isAssertionExpression(outer.parent) ||
    ts.isSatisfiesExpression(outer.parent)
  ) {
    outer = withParentheses(outer.parent);
  }
  return getAccessKind(outer) !== AccessKind.Read;
}

/** Whether the expression is the target of an assignment, `++` or the like, but not of `delete`. */
export function isAssigned(expression: ts.Expression): boolean {
  return (getAccessKind(expression) & AccessKind.Write) !== 0;
}

/** Whether the expression's old value is used: anywhere but on the left of a plain `=`. */
export function isRead(expression: ts.Expression): boolean {
  return getAccessKind(expression) !== AccessKind.Write;
}
