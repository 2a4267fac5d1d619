import ts from "typescript";
import { withoutParentheses } from "../../../syntax/index.ts";

/** The literal that a pattern takes apart: `[a, b] = [x, y]`, or `= await Promise.all([x, y])`. */
export function unpackedBy({
  parent,
}: ts.ArrayBindingPattern): ts.ArrayLiteralExpression | undefined {
  if (!ts.isVariableDeclaration(parent) || !parent.initializer || parent.type) return undefined;
  let value = withoutParentheses(parent.initializer);
  if (ts.isAwaitExpression(value) && ts.isCallExpression(value.expression)) {
    const {
      expression,
      arguments: [list],
    } = value.expression;
    if (list && expression.getText() === "Promise.all") value = list;
  }
  return ts.isArrayLiteralExpression(value) && !value.elements.some(ts.isSpreadElement)
    ? value
    : undefined;
}

/** The binding that takes an element of an array literal, where each has one of its own. */
export function bindingFor(
  array: ts.ArrayLiteralExpression,
  element: ts.Node,
): ts.BindingElement | undefined {
  const holder = ts.isCallExpression(array.parent) ? array.parent.parent.parent : array.parent;
  const pattern = holder && ts.isVariableDeclaration(holder) ? holder.name : undefined;
  if (!pattern || !ts.isArrayBindingPattern(pattern) || unpackedBy(pattern) !== array)
    return undefined;
  const binding = pattern.elements[array.elements.indexOf(element as ts.Expression)];
  return binding && ts.isBindingElement(binding) && !binding.dotDotDotToken ? binding : undefined;
}
