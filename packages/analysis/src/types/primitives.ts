import ts from "typescript";

export type Primitive = "string" | "number" | "bigint";

/** The primitive of a type that is neither a union nor a literal. */
export function primitiveOf({ flags }: ts.Type): Primitive | undefined {
  if (flags & (ts.TypeFlags.String | ts.TypeFlags.TemplateLiteral)) return "string";
  if (flags & ts.TypeFlags.Number) return "number";
  return flags & ts.TypeFlags.BigInt ? "bigint" : undefined;
}
