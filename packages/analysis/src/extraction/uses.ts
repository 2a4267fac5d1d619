import ts from "typescript";
import { firstIndexWhere } from "../binary-search.ts";
import { referentOf } from "../project/declarations.ts";
import { namesIn } from "../syntax/file-index.ts";

/** Whether an identifier is looked up in scope, unlike a member's or a declaration's name. */
export function isReference(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === name;
  if (ts.isBindingElement(parent) && parent.propertyName === name) return false;
  return !("name" in parent && parent.name === name);
}

/** The file's identifiers that read `text` within a range, in source order. */
export function identifiersIn(
  file: ts.SourceFile,
  text: string,
  { pos, end }: ts.TextRange,
): ts.Identifier[] {
  const names = namesIn(file, text);
  const firstPast = (offset: number): number => firstIndexWhere(names, (name) => name.end > offset);
  return names.slice(firstPast(pos), firstPast(end)).filter(ts.isIdentifier);
}

/** The references within a range to whatever `name` declares or refers to. */
export function usesIn(
  checker: ts.TypeChecker,
  name: ts.Identifier,
  range: ts.TextRange,
): ts.Identifier[] {
  const declaration = referentOf(checker, name)?.valueDeclaration;
  return identifiersIn(name.getSourceFile(), name.text, range).filter(
    (use) => isReference(use) && referentOf(checker, use)?.valueDeclaration === declaration,
  );
}

/** The function whose body holds a node. */
export function functionAround(node: ts.Node): ts.SignatureDeclaration | undefined {
  return ts.findAncestor(node.parent, ts.isFunctionLike);
}

/** `a.b.c` for a chain of plain names, however it is punctuated: the text that narrowing goes by. */
export function pathOf(node: ts.Node): string | undefined {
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
