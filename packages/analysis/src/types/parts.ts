import { isObjectType, unionConstituents } from "ts-api-utils";
import ts from "typescript";

const ABSENT = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;

/** A union's members other than `null` and `undefined`. */
export function presentParts(type: ts.Type): ts.Type[] {
  return unionConstituents(type).filter(({ flags }) => !(flags & ABSENT));
}

/** Whether the members of a type depend on a type argument that has not been filled in. */
export function isUnsettled(type: ts.Type): boolean {
  if (type.flags & ts.TypeFlags.Instantiable) return true;
  if (type.isUnionOrIntersection()) return type.types.some(isUnsettled);
  if (!isObjectType(type) || !(type.objectFlags & ts.ObjectFlags.Mapped)) return false;
  return type.aliasTypeArguments?.some(isUnsettled) ?? type.getProperties().length === 0;
}

/** The one item that a list holds, however often. */
export function soleOf<Item>(items: readonly Item[]): Item | undefined {
  return items.every((item) => item === items[0]) ? items[0] : undefined;
}
