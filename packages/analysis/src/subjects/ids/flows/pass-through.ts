import ts from "typescript";

/** Whether an expression has the type of the one inside it, containers aside. */
export function keepsType(
  node: ts.Node,
): node is ts.Node & { readonly expression?: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isSpreadElement(node) ||
    ts.isJsxExpression(node) ||
    (ts.isYieldExpression(node) && node.asteriskToken !== undefined) ||
    (ts.isAssertionExpression(node) && ts.isConstTypeReference(node.type))
  );
}

/** The operands whose type an operator hands on. */
export function operandsKept({ left, operatorToken, right }: ts.BinaryExpression): ts.Expression[] {
  const { SyntaxKind } = ts;
  const either = [
    SyntaxKind.BarBarToken,
    SyntaxKind.QuestionQuestionToken,
    SyntaxKind.BarBarEqualsToken,
    SyntaxKind.QuestionQuestionEqualsToken,
  ];
  const second = [
    SyntaxKind.AmpersandAmpersandToken,
    SyntaxKind.CommaToken,
    SyntaxKind.EqualsToken,
  ];
  if (either.includes(operatorToken.kind)) return [left, right];
  return second.includes(operatorToken.kind) ? [right] : [];
}
