import ts from "typescript";

/** Whether the expression is a primitive value written out, such as `"a"`, `-1` or `null`. */
export function isLiteral(expression: ts.Expression): boolean {
  const { FalseKeyword, NullKeyword, TrueKeyword } = ts.SyntaxKind;
  return (
    ts.isLiteralExpression(expression) ||
    [FalseKeyword, NullKeyword, TrueKeyword].includes(expression.kind) ||
    (ts.isIdentifier(expression) && expression.text === "undefined") ||
    (ts.isPrefixUnaryExpression(expression) && ts.isLiteralExpression(expression.operand))
  );
}
