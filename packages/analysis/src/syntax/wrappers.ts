import ts from "typescript";

/** The expression inside any parentheses, `!`, `satisfies` and `as const`. */
export function unwrapped(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (isWrapper(inner)) inner = inner.expression;
  return inner;
}

/** The expression together with what `unwrapped` would take off. */
export function wrapped(expression: ts.Expression): ts.Expression {
  let outer = expression;
  while (isWrapper(outer.parent)) outer = outer.parent;
  return outer;
}

function isWrapper(node: ts.Node): node is ts.Expression & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    (ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type))
  );
}

/** Like `unwrapped`, and inside any cast too. */
export function withoutCasts(expression: ts.Expression): ts.Expression {
  let inner = unwrapped(expression);
  while (ts.isAssertionExpression(inner)) inner = unwrapped(inner.expression);
  return inner;
}

/** The expression inside any parentheses and `!`. */
export function withoutNonNull(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (ts.isParenthesizedExpression(inner) || ts.isNonNullExpression(inner))
    inner = inner.expression;
  return inner;
}

/** The expression with the parentheses and `!` around it. Its parent is what uses the value. */
export function withNonNull(expression: ts.Expression): ts.Expression {
  let outer = expression;
  while (ts.isParenthesizedExpression(outer.parent) || ts.isNonNullExpression(outer.parent)) {
    outer = outer.parent;
  }
  return outer;
}
