import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { DEEPEST_CLAIM } from "../base/index.ts";

const SAYS_NOTHING =
  ts.TypeFlags.Any |
  ts.TypeFlags.Unknown |
  ts.TypeFlags.Never |
  ts.TypeFlags.NonPrimitive |
  ts.TypeFlags.VoidLike |
  ts.TypeFlags.Null;

/**
 * Whether a type says something about data that could be untrue. `unknown` does not, nor does any
 * JSON value, nor `Record<string, unknown>` and `{ id?: unknown }`, with which checking by hand starts.
 */
export function makesClaim(checker: ts.TypeChecker, type: ts.Type): boolean {
  const seen = new Set<ts.Type>();
  const claims = (each: ts.Type, depth: number): boolean => {
    if (each.flags & SAYS_NOTHING || seen.has(each) || depth > DEEPEST_CLAIM) return false;
    seen.add(each);
    const within = (inner: ts.Type): boolean => claims(inner, depth + 1);
    if (each.isUnion()) {
      return !isAnyJson(checker, each) && !admitsAnyRecord(each) && each.types.some(within);
    }
    if (each.isIntersection()) return each.types.some(within);
    if (!(each.flags & ts.TypeFlags.Object) || each.getCallSignatures().length > 0) return true;
    if (checker.isArrayType(each)) {
      return checker.getTypeArguments(each as ts.TypeReference).some(within);
    }
    return (
      each.getProperties().some((field) => within(checker.getTypeOfSymbol(field))) ||
      checker.getIndexInfosOfType(each).some((index) => within(index.type))
    );
  };
  return claims(type, 0);
}

/** Beside `Record<string, unknown>`, other object types add nothing to a union. */
function admitsAnyRecord({ types }: ts.UnionType): boolean {
  const isOpenRecord = (type: ts.Type): boolean =>
    type.getProperties().length === 0 && !!((type.getStringIndexType()?.flags ?? 0) & SAYS_NOTHING);
  return (
    types.some(isOpenRecord) &&
    types.every(({ flags }) => flags & (ts.TypeFlags.Object | SAYS_NOTHING))
  );
}

function isAnyJson(checker: ts.TypeChecker, type: ts.Type): boolean {
  const members = unionConstituents(type);
  const { BooleanLiteral, NonPrimitive, Number, String } = ts.TypeFlags;
  return (
    [String, Number, BooleanLiteral].every((flag) => members.some(({ flags }) => flags & flag)) &&
    members.some(
      (member) =>
        member.flags & NonPrimitive || member.getStringIndexType() || checker.isArrayType(member),
    )
  );
}

/** What a promise of the type gives. Of `T | PromiseLike<T>`, that is `T`. */
export function settledType(checker: ts.TypeChecker, type: ts.Type): ts.Type {
  // Awaiting `T` would give `Awaited<T>`, which is not what the author wrote.
  if (type.flags & ts.TypeFlags.Instantiable) return type;
  return checker.getAwaitedType(type) ?? type;
}
