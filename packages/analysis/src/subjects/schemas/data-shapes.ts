import { unionConstituents } from "ts-api-utils";
import ts from "typescript";

/** A union's members, without the `undefined` of an optional field. */
export function alternativesOf(type: ts.Type, isOptional: boolean): ts.Type[] {
  return unionConstituents(type).filter(
    ({ flags }) => !isOptional || !(flags & ts.TypeFlags.Undefined),
  );
}

/** Whether the type is an object type, or an intersection of such. */
export function isRecordOrList(type: ts.Type): boolean {
  const parts = type.isIntersection() ? type.types : [type];
  return parts.every(({ flags }) => flags & ts.TypeFlags.Object);
}

/** Members of two unions can only be the same where this is, which spares trying every pair. */
export function memberTag(checker: ts.TypeChecker, member: ts.Type, unionSize: number): unknown {
  if (member.flags & ts.TypeFlags.EnumLike) return member.symbol;
  if (member.flags & ts.TypeFlags.Unit) return checker.typeToString(member, undefined, WHOLE);
  if (!isRecordOrList(member)) return member;
  if (unionSize === 1 || checker.isArrayLikeType(member)) return "";
  return member
    .getProperties()
    .flatMap((field) => {
      const type = checker.getTypeOfSymbol(field);
      return type.flags & ts.TypeFlags.Literal ? field.name + checker.typeToString(type) : [];
    })
    .sort()
    .join();
}

const WHOLE = ts.TypeFormatFlags.NoTruncation;

/** Whether the type holds `any`, `unknown`, `object` or a branded primitive. */
export function saysLittleOrIsBranded(type: ts.Type): boolean {
  return unionConstituents(type).some(
    (member) =>
      member.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive) ||
      (member.isIntersection() && !isRecordOrList(member)),
  );
}

/** Whether an object type is a set of fields, with no method, class or symbol key in it. */
export function isPlainData(checker: ts.TypeChecker, type: ts.Type): boolean {
  const isCallable = (each: ts.Type): boolean =>
    each.getCallSignatures().length + each.getConstructSignatures().length > 0;
  return (
    !isCallable(type) &&
    !((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) &&
    type
      .getProperties()
      .every(
        (field) =>
          !String(field.escapedName).startsWith("__@") &&
          !(field.flags & ts.SymbolFlags.SetAccessor) &&
          !isCallable(checker.getTypeOfSymbol(field).getNonNullableType()),
      )
  );
}
