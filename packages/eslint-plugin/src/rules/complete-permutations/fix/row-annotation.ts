import { type Column, expectedRowType, type Matrix } from "@typerung/analysis/subjects/matrices";
import ts from "typescript";

/**
 * The return type that the callback making a row needs: "" for none, `undefined` if it cannot be
 * written. Through `flatMap`, the compiler forgets that a row was to be a tuple.
 */
export function rowAnnotation(
  checker: ts.TypeChecker,
  matrix: Matrix,
  names: ReadonlyMap<Column, string>,
): string | undefined {
  const rowType = expectedRowType(checker, matrix);
  if (!ts.isArrayLiteralExpression(matrix.rows[0]) || !rowType?.getProperty("0")) return "";
  const { parent } = matrix.list;
  const declared =
    ts.isVariableDeclaration(parent) && parent.type
      ? itemTypeOf(parent.type)?.getText()
      : undefined;
  // A `typeof` there could mean one of the new parameters, and a comment should not appear twice.
  if (declared && !/[\n/]|\btypeof\b/.test(declared)) return `: ${declared}`;
  const elements = matrix.columns.flatMap((column) => names.get(column) ?? []);
  if (elements.length < matrix.columns.length) return undefined;
  return `: [${elements.map((name) => `typeof ${name}`).join(", ")}]`;
}

function itemTypeOf(type: ts.TypeNode): ts.TypeNode | undefined {
  if (ts.isTypeOperatorNode(type)) return itemTypeOf(type.type);
  if (ts.isArrayTypeNode(type)) return type.elementType;
  const isArray =
    ts.isTypeReferenceNode(type) && /^(?:Readonly)?Array$/.test(type.typeName.getText());
  return isArray ? type.typeArguments?.[0] : undefined;
}
