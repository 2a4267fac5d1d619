import ts from "typescript";

/** The expression inside any parentheses. */
export function withoutParentheses(expression: ts.Expression): ts.Expression {
  let inner = expression;
  while (ts.isParenthesizedExpression(inner)) inner = inner.expression;
  return inner;
}

/** The expression together with any parentheses around it. Its parent is what uses the value. */
export function withParentheses(expression: ts.Expression): ts.Expression {
  let outer = expression;
  while (ts.isParenthesizedExpression(outer.parent)) outer = outer.parent;
  return outer;
}
