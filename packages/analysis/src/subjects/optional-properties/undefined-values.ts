import { intersectionConstituents, unionConstituents } from "ts-api-utils";
import ts from "typescript";

/** Whether a value of this type, stored in the optional property, breaks exact optional types. */
export function isGap(checker: ts.TypeChecker, value: ts.Type, target: ts.Symbol): boolean {
  return hasUndefined(value) && !allowsUndefined(checker, target);
}

/** Like `isGap`, for a value that is a property. One that can only be absent makes no gap. */
export function isGapBetween(
  checker: ts.TypeChecker,
  source: ts.Symbol,
  target: ts.Symbol,
): boolean {
  return holdsUndefined(checker, source) && !allowsUndefined(checker, target);
}

function hasUndefined(type: ts.Type): boolean {
  return unionConstituents(type)
    .flatMap((member) => unionConstituents(member.getConstraint() ?? member))
    .some(isUndefined);
}

/** A rest or a spread of a generic object gives `undefined & T["key"]`. */
export function isUndefined(type: ts.Type): boolean {
  return intersectionConstituents(type).some(({ flags }) => flags & ts.TypeFlags.Undefined);
}

/** The `undefined` that `?` adds is a type of its own, apart from the one that can be written. */
function allowsUndefined(checker: ts.TypeChecker, property: ts.Symbol): boolean {
  const { Any, Unknown, Void } = ts.TypeFlags;
  const type = checker.getTypeOfSymbol(property);
  if (!isOptional(property)) return checker.isTypeAssignableTo(checker.getUndefinedType(), type);
  return unionConstituents(type).some(
    (member) => member === checker.getUndefinedType() || member.flags & (Any | Unknown | Void),
  );
}

function holdsUndefined(checker: ts.TypeChecker, property: ts.Symbol): boolean {
  const type = checker.getTypeOfSymbol(property);
  if (!isOptional(property)) return hasUndefined(type);
  return unionConstituents(type).some((member) =>
    member.flags & ts.TypeFlags.Undefined
      ? member === checker.getUndefinedType()
      : hasUndefined(member),
  );
}

export function isOptional({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Optional) !== 0;
}
