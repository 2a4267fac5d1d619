import ts from "typescript";

export type Primitive = "string" | "number" | "bigint";

const CONTAINERS = /^(?:Array|ReadonlyArray|Set|ReadonlySet|Iterable|Promise)$/;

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
    if (content && CONTAINERS.test(type.typeName.text)) return leavesOf(content);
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
