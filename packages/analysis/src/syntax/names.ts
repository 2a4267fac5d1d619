import ts from "typescript";
import type { Name } from "./file-index.ts";
import { unwrapped } from "./wrappers.ts";

/** The expression that a name ends: `a.b` for its `b`, `a["b"]` for its `"b"`, or else itself. */
export function accessEndingIn(name: Name): ts.Expression {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) return parent;
  const isKey = ts.isElementAccessExpression(parent) && parent.argumentExpression === name;
  return isKey && ts.isStringLiteralLike(name) ? parent : name;
}

/** The name that ends `a`, `x.a` or `x["a"]`. */
export function lastName(expression: ts.Expression): Name | undefined {
  const inner = unwrapped(expression);
  if (ts.isPropertyAccessExpression(inner)) return inner.name;
  if (ts.isIdentifier(inner)) return inner;
  const key = ts.isElementAccessExpression(inner) ? inner.argumentExpression : undefined;
  return key && ts.isStringLiteralLike(key) ? key : undefined;
}

/** The text of a member's name, unless it is computed. */
export function keyText(name: ts.Node | undefined): string | undefined {
  const isPlain =
    name && (ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name));
  return isPlain ? name.text : undefined;
}

/** Whether a name only passes a declaration from one module to another. */
export function isModuleLink({ parent }: Name): boolean {
  return (
    ts.isImportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isImportEqualsDeclaration(parent) ||
    ts.isExportSpecifier(parent) ||
    (ts.isExportAssignment(parent) && !parent.isExportEquals)
  );
}

/** Whether an identifier is looked up in scope, unlike a member's or a declaration's name. */
export function isReference(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === name;
  if ("propertyName" in parent && parent.propertyName === name) return false;
  return !("name" in parent && parent.name === name);
}
