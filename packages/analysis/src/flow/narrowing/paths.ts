import ts from "typescript";
import { isReference } from "../../syntax/index.ts";

/** `a.b.c` for a chain of plain names, however it is punctuated: the text that narrowing goes by. */
export function narrowingPathOf(node: ts.Node): string | undefined {
  const names: string[] = [];
  let link = node;
  while (!ts.isIdentifier(link) && link.kind !== ts.SyntaxKind.ThisKeyword) {
    if (ts.isPropertyAccessExpression(link)) {
      names.push(link.name.text);
      link = link.expression;
    } else if (ts.isElementAccessExpression(link)) {
      const index = link.argumentExpression;
      if (ts.isStringLiteralLike(index) || ts.isNumericLiteral(index)) names.push(index.text);
      else if (ts.isIdentifier(index)) names.push(`[${index.text}]`);
      else return undefined;
      link = link.expression;
    } else if (ts.isParenthesizedExpression(link) || ts.isNonNullExpression(link)) {
      link = link.expression;
    } else return undefined;
  }
  return [link.getText(), ...names.reverse()].join(".");
}

/** Whether the node reads a variable, `this`, or a member of something. */
export function isPathNode(node: ts.Node): node is ts.Expression {
  if (ts.isIdentifier(node)) return isReference(node);
  return (
    node.kind === ts.SyntaxKind.ThisKeyword ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node)
  );
}
