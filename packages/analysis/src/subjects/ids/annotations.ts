import ts from "typescript";
import { LIBRARIES } from "../../libraries/index.ts";
import type { Primitive } from "../../types/index.ts";

const CONTAINERS = new Set([
  "Array",
  "Iterable",
  "Promise",
  "ReadonlyArray",
  "ReadonlySet",
  "Set",
  ...LIBRARIES.flatMap(({ columnTypes = [] }) => columnTypes),
]);

/** The types of the values that an annotation holds: `string` in `readonly string[] | undefined`. */
export function leavesOf(type: ts.TypeNode): ts.TypeNode[] {
  if (ts.isUnionTypeNode(type)) return type.types.flatMap(leavesOf);
  if (ts.isParenthesizedTypeNode(type)) return leavesOf(type.type);
  if (ts.isArrayTypeNode(type)) return leavesOf(type.elementType);
  if (ts.isTypeOperatorNode(type) && type.operator === ts.SyntaxKind.ReadonlyKeyword) {
    return leavesOf(type.type);
  }
  if (ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName)) {
    const [content] = type.typeArguments ?? [];
    if (content && CONTAINERS.has(type.typeName.text)) return leavesOf(content);
  }
  const isAbsence =
    type.kind === ts.SyntaxKind.UndefinedKeyword ||
    (ts.isLiteralTypeNode(type) && type.literal.kind === ts.SyntaxKind.NullKeyword);
  return isAbsence ? [] : [type];
}

export function keywordOf(type: ts.TypeNode): Primitive | undefined {
  if (type.kind === ts.SyntaxKind.StringKeyword) return "string";
  if (type.kind === ts.SyntaxKind.NumberKeyword) return "number";
  return type.kind === ts.SyntaxKind.BigIntKeyword ? "bigint" : undefined;
}
