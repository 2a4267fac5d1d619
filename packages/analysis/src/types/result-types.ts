import { isFalseLiteralType, isTrueLiteralType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { cachedWithin } from "../base/index.ts";
import { presentParts } from "./parts.ts";

/** A type whose values say whether an operation failed. */
export interface ResultType {
  /** What tells failure from success: a boolean field, or the `isErr` method. */
  readonly tag: "ok" | "success" | "isErr";
  readonly successes: readonly ts.Type[];
  /** The failures that can happen. One whose error is `never` is left out. */
  readonly failures: readonly ts.Type[];
  /** Whether the value can also be `null` or `undefined`. */
  readonly isOptional: boolean;
}

/** A Result, or a promise or array that holds some. */
export interface HeldResult {
  readonly result: ResultType;
  readonly isPromised: boolean;
  readonly isList: boolean;
}

/** Reads a type as a Result, by its shape. */
export const resultTypeOf = cachedWithin(
  (checker: ts.TypeChecker, type: ts.Type): ResultType | undefined => {
    const all = unionConstituents(type);
    const members = presentParts(type);
    const isObject = ({ flags }: ts.Type): boolean => (flags & ts.TypeFlags.StructuredType) !== 0;
    if (members.length === 0 || !members.every(isObject)) return undefined;
    const sides = byField(checker, members, "ok") ?? byField(checker, members, "success");
    const found = sides ?? byMethods(members);
    if (!found) return undefined;
    const failures = found.failures.filter(
      (failure) => !((errorOf(checker, failure)?.flags ?? 0) & ts.TypeFlags.Never),
    );
    return { ...found, failures, isOptional: members.length < all.length };
  },
);

type Sides = Omit<ResultType, "isOptional">;

function byField(
  checker: ts.TypeChecker,
  members: readonly ts.Type[],
  tag: "ok" | "success",
): Sides | undefined {
  const successes: ts.Type[] = [];
  const failures: ts.Type[] = [];
  for (const member of members) {
    const flag = fieldType(checker, member, tag);
    if (flag && isTrueLiteralType(flag)) successes.push(member);
    else if (flag && isFalseLiteralType(flag)) failures.push(member);
    else return undefined;
  }
  return { tag, successes, failures };
}

function byMethods(members: readonly ts.Type[]): Sides | undefined {
  if (!members.every((member) => member.getProperty("isOk") && member.getProperty("isErr"))) {
    return undefined;
  }
  // One class that stands for both outcomes is on both sides.
  const has = (member: ts.Type, key: string, other: string): boolean =>
    !!member.getProperty(key) || !member.getProperty(other);
  return {
    tag: "isErr",
    successes: members.filter((member) => has(member, "value", "error")),
    failures: members.filter((member) => has(member, "error", "value")),
  };
}

function fieldType(checker: ts.TypeChecker, type: ts.Type, key: string): ts.Type | undefined {
  const field = type.getProperty(key);
  return field && checker.getTypeOfSymbol(field);
}

/** The type of a failure's `error` field. */
export function errorOf(checker: ts.TypeChecker, failure: ts.Type): ts.Type | undefined {
  return fieldType(checker, failure, "error");
}

/** Whether each error of one Result is an error that another can hold. */
export function errorsFit(
  checker: ts.TypeChecker,
  given: ResultType,
  expected: ResultType,
): boolean {
  const allowed = expected.failures.flatMap((failure) => errorOf(checker, failure) ?? []);
  return given.failures.every((failure) => {
    const error = errorOf(checker, failure);
    return error && allowed.some((each) => checker.isTypeAssignableTo(error, each));
  });
}

/** The Results that can fail within a value of this type, through promises and one array. */
export const heldResultOf = cachedWithin(
  (checker: ts.TypeChecker, type: ts.Type): HeldResult | undefined => {
    if (!(type.flags & ts.TypeFlags.StructuredType)) return undefined;
    const settled = checker.getAwaitedType(type) ?? type;
    const isList = checker.isArrayType(settled) || checker.isTupleType(settled);
    const items = isList ? checker.getTypeArguments(settled as ts.TypeReference) : [settled];
    const result = items
      .map((item) => resultTypeOf(checker, checker.getAwaitedType(item) ?? item))
      .find((each) => each && each.failures.length > 0);
    return result && { result, isPromised: settled !== type, isList };
  },
);

/** The types of the value in a successful Result of this type, or in a promise of one. */
export function payloadsOf(checker: ts.TypeChecker, type: ts.Type): ts.Type[] {
  const outer = resultTypeOf(checker, checker.getAwaitedType(type) ?? type);
  return (outer?.successes ?? []).flatMap((success) =>
    PAYLOAD_KEYS.flatMap((key) => fieldType(checker, success, key) ?? []),
  );
}

/** The Result that a successful Result of this type holds as its value. */
export function innerResultOf(checker: ts.TypeChecker, type: ts.Type): HeldResult | undefined {
  return payloadsOf(checker, type)
    .map((payload) => heldResultOf(checker, payload))
    .find((held) => held && !held.isList);
}

export const PAYLOAD_KEYS: readonly string[] = ["value", "data", "val"];

/** The signatures of a value that is called, allowing for `f?.()`. */
export function signaturesAt(checker: ts.TypeChecker, callee: ts.Node): readonly ts.Signature[] {
  return checker.getTypeAtLocation(callee).getNonNullableType().getCallSignatures();
}

/** The Results that a function-valued expression returns. */
export function resultReturnedBy(checker: ts.TypeChecker, callee: ts.Node): HeldResult | undefined {
  return signaturesAt(checker, callee)
    .map((signature) => heldResultOf(checker, signature.getReturnType()))
    .find((held) => held !== undefined);
}
