import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { cachedPer } from "../../../base/index.ts";
import { annotationOf, type Call, walk } from "../../../syntax/index.ts";
import { propertiesNamed } from "../../../types/index.ts";

// These find the properties that code reads without writing their names.

/** The properties that `owner[key]` can be. A key that is not a literal can name any. */
export function propertiesAt(checker: ts.TypeChecker, owner: ts.Type, key?: ts.Type): ts.Symbol[] {
  const keys = key ? unionConstituents(checker.getBaseConstraintOfType(key) ?? key) : [];
  const names = keys.flatMap((each) =>
    each.isStringLiteral() || each.isNumberLiteral() ? String(each.value) : [],
  );
  const solid = checker.getNonNullableType(owner);
  if (names.length > 0) return names.flatMap((name) => propertiesNamed(checker, solid, name));
  if (key && !(key.flags & ts.TypeFlags.Instantiable)) return [];
  return unionConstituents(solid).flatMap((part) =>
    checker.isArrayLikeType(part) || !(part.flags & ts.TypeFlags.StructuredOrInstantiable)
      ? []
      : checker.getApparentType(part).getProperties(),
  );
}

/** Whether a generic gives back its argument's properties, as `Object.values` and `T[K]` do. */
export const readsProperties = cachedPer((fn: ts.Node): boolean => {
  if (!ts.isFunctionLike(fn) || !fn.typeParameters) return false;
  const result = annotationOf(fn);
  let reads = fn.parameters.some(
    ({ type }) => type && /^(?:Readonly<)?(?:Record<|\{\s*\[)/.test(type.getText()),
  );
  if (result) walk(result, (node) => void (reads ||= ts.isIndexedAccessTypeNode(node)));
  return reads;
});

/** The properties of a call's first argument that such a generic may give back. */
export function propertiesRead(checker: ts.TypeChecker, call: Call): ts.Symbol[] {
  const [owner, key] = (call.arguments ?? [])
    .slice(0, 2)
    .map((each) => checker.getTypeAtLocation(each));
  return owner ? propertiesAt(checker, owner, key?.isStringLiteral() ? key : undefined) : [];
}
