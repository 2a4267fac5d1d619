import { AccessKind, getAccessKind } from "ts-api-utils";
import ts from "typescript";
import { storesOperand } from "./operators.ts";
import { wrapped } from "./wrappers.ts";

/** What `target = value` or its like stores in the target. */
export function valueStoredIn(target: ts.Expression): ts.Expression | undefined {
  const outer = wrapped(target);
  const { parent } = outer;
  const stores = ts.isBinaryExpression(parent) && parent.left === outer && storesOperand(parent);
  return stores ? parent.right : undefined;
}

/** `getAccessKind` does not see through `satisfies`. */
function accessOf(expression: ts.Expression): AccessKind {
  let outer = wrapped(expression);
  while (ts.isAssertionExpression(outer.parent)) outer = wrapped(outer.parent);
  return getAccessKind(outer);
}

/** Whether the expression is assigned to, counted up or down, or deleted. */
export function isWritten(expression: ts.Expression): boolean {
  return accessOf(expression) !== AccessKind.Read;
}

/** Like `isWritten`, but false for `delete`. */
export function isAssigned(expression: ts.Expression): boolean {
  return (accessOf(expression) & AccessKind.Write) !== 0;
}

/** Whether the expression's old value is used: anywhere but on the left of a plain `=`. */
export function isRead(expression: ts.Expression): boolean {
  return accessOf(expression) !== AccessKind.Write;
}
