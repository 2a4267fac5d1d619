import ts from "typescript";
import { keyText } from "../../syntax/index.ts";
import type { Library } from "../library.ts";

/** `supabase gen types` gives each table a `Row`, an `Insert`, an `Update` and its `Relationships`. */
export const supabase: Library = {
  entityOf({ parent: { parent: shape } }, name) {
    if (!ts.isPropertySignature(shape)) return undefined;
    const { parent: table } = shape.parent;
    if (!ts.isPropertySignature(table)) return undefined;
    const relationships = memberType(table.type, "Relationships");
    if (!relationships || !ts.isTupleTypeNode(relationships)) return undefined;
    const foreignKey = relationships.elements.find(
      (each) => textOf(memberType(each, "columns")) === name,
    );
    if (foreignKey) return textOf(memberType(foreignKey, "referencedRelation"));
    return name === "id" ? keyText(table.name) : undefined;
  },
};

function memberType(type: ts.TypeNode | undefined, name: string): ts.TypeNode | undefined {
  const members = type && ts.isTypeLiteralNode(type) ? [...type.members] : [];
  return members.filter(ts.isPropertySignature).find((each) => keyText(each.name) === name)?.type;
}

/** The string in `"id"` or `["id"]`. */
function textOf(type: ts.TypeNode | undefined): string | undefined {
  if (type && ts.isTupleTypeNode(type))
    return type.elements.length === 1 ? textOf(type.elements[0]) : undefined;
  const literal = type && ts.isLiteralTypeNode(type) ? type.literal : undefined;
  return literal && ts.isStringLiteral(literal) ? literal.text : undefined;
}
