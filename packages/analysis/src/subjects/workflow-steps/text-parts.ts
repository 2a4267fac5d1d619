import ts from "typescript";

/** The values that a template or a `+` puts together. */
export function textPartsOf(node: ts.Node): ts.Expression[] | undefined {
  if (ts.isTemplateExpression(node)) return node.templateSpans.map(({ expression }) => expression);
  const isSum = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
  return isSum ? [node.left, node.right] : undefined;
}
