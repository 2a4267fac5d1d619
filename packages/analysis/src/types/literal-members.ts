import { intersectionConstituents, unionConstituents } from "ts-api-utils";
import ts from "typescript";

/**
 * What a member is at run time, fit to be a key of a `Map`. A unique symbol, or an enum member
 * whose value is computed, stands as its `ts.Symbol`.
 */
export type Value = string | number | bigint | boolean | null | undefined | ts.Symbol;

/** One of the values that a closed type allows. */
export interface Member {
  readonly value: Value;
  /** The literal, enum member or unique symbol type, with any brand that it carries. */
  readonly type: ts.Type;
}

/**
 * The values that a type allows, each once, or `undefined` if it is open (`string`, an object,
 * `"a" | (string & {})`, `any`). A type parameter stands for its constraint.
 */
export function membersOf(checker: ts.TypeChecker, type: ts.Type): Member[] | undefined {
  const members = new Map<Value, Member>();
  for (const part of partsOf(checker, type)) {
    const member = asMember(checker, part);
    if (!member) return undefined;
    if (!members.has(member.value)) members.set(member.value, member);
  }
  return [...members.values()];
}

/** The alternatives of a type, or of its constraint if it is generic. `never` has none. */
export function partsOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const constraint = checker.getBaseConstraintOfType(type) ?? type;
  return constraint.flags & ts.TypeFlags.Never ? [] : unionConstituents(constraint);
}

/** The one value that a label can have, or `undefined` if its type does not say. */
export function memberAt(checker: ts.TypeChecker, label: ts.Expression): Member | undefined {
  const type = checker.getTypeAtLocation(label);
  // The checker widens a reference to a unique symbol, and keeps its declaration's type exact.
  const symbol = type.flags & ts.TypeFlags.ESSymbol && checker.getSymbolAtLocation(label);
  return asMember(checker, symbol ? checker.getTypeOfSymbol(symbol) : type);
}

/** The type as a member, if it has exactly one value. */
export function asMember(checker: ts.TypeChecker, type: ts.Type): Member | undefined {
  const { BooleanLiteral, Enum, Null, Undefined, UniqueESSymbol } = ts.TypeFlags;
  for (const part of intersectionConstituents(type)) {
    if (part.isLiteral()) return { type, value: literalValue(part) };
    if (part.flags & BooleanLiteral) return { type, value: checker.typeToString(part) === "true" };
    if (part.flags & Null) return { type, value: null };
    if (part.flags & Undefined) return { type, value: undefined };
    const isComputedMember = part.flags & Enum && part.symbol.flags & ts.SymbolFlags.EnumMember;
    if (part.flags & UniqueESSymbol || isComputedMember) return { type, value: part.symbol };
  }
  return undefined;
}

function literalValue({ value }: ts.LiteralType): Value {
  if (typeof value !== "object") return value;
  return BigInt(`${value.negative ? "-" : ""}${value.base10Value}`);
}

export function isNullish({ value }: Member): boolean {
  return value === null || value === undefined;
}
