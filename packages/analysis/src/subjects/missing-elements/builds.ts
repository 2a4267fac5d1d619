import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { twinIn } from "../../project/index.ts";

/** The same code, compiled with `noUncheckedIndexedAccess` and without. Nodes belong to the first. */
export interface Builds {
  readonly checked: ts.Program;
  readonly plain: ts.Program;
}

const { Any, Instantiable, Never, Null, Undefined, Unknown, Void } = ts.TypeFlags;

function includes(type: ts.Type, flags: ts.TypeFlags): boolean {
  return unionConstituents(type).some((member) => member.flags & flags);
}

function namesUndefined(type: ts.Type): boolean {
  return includes(type, Undefined | Void);
}

/** Whether a type has a way to say "none". */
export function namesAbsence(type: ts.Type): boolean {
  return includes(type, Null | Undefined | Void);
}

export function takesUndefined(type: ts.Type): boolean {
  return includes(type, Undefined | Void | Any | Unknown);
}

/** The type that the author saw. */
export function plainTypeOf({ plain }: Builds, node: ts.Node): ts.Type {
  const checker = plain.getTypeChecker();
  const twin = twinIn(plain, node);
  return twin ? checker.getTypeAtLocation(twin) : checker.getAnyType();
}

export function plainContextOf({ plain }: Builds, value: ts.Expression): ts.Type | undefined {
  const twin = twinIn(plain, value);
  return twin && plain.getTypeChecker().getContextualType(twin);
}

export function mayBeUndefined({ checked }: Builds, node: ts.Node): boolean {
  return namesUndefined(checked.getTypeChecker().getTypeAtLocation(node));
}

/** Whether it is the flag that lets a value be `undefined`. */
export function gainsUndefined(builds: Builds, node: ts.Node): boolean {
  return mayBeUndefined(builds, node) && !includes(plainTypeOf(builds, node), Undefined | Never);
}

/** Whether the flag changes a value's type at any depth. Two checkers share no type, only its text. */
export function changesType(builds: Builds, node: ts.Node): boolean {
  const [checked, plain] = [builds.checked.getTypeChecker(), builds.plain.getTypeChecker()];
  const whole = ts.TypeFormatFlags.NoTruncation;
  return (
    checked.typeToString(checked.getTypeAtLocation(node), undefined, whole) !==
    plain.typeToString(plainTypeOf(builds, node), undefined, whole)
  );
}

/** Whether an element that is there may be `undefined` or `null` all the same, as any `T` may. */
export function mayStoreAbsence(builds: Builds, node: ts.Node): boolean {
  const checker = builds.plain.getTypeChecker();
  return unionConstituents(plainTypeOf(builds, node)).some((member) => {
    const bound = member.flags & Instantiable ? checker.getBaseConstraintOfType(member) : member;
    return !bound || includes(bound, Null | Undefined | Void | Any | Unknown);
  });
}
