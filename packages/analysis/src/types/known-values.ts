import { isLiteralType, isTemplateLiteralType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { outcomesOf } from "../syntax/index.ts";
import { membersOf, type Value } from "./literal-members.ts";
import { entriesRead } from "./table-entries.ts";

/** The values of a closed type, `null` and `undefined` aside. */
export function valuesOfType(checker: ts.TypeChecker, type: ts.Type): Value[] | undefined {
  return membersOf(checker, type)?.flatMap(({ value }) => value ?? []);
}

/** Whether `!` takes something away from the type. */
export function isNullable(checker: ts.TypeChecker, type: ts.Type | undefined): boolean {
  return !!type && checker.getNonNullableType(type) !== type;
}

/** The values of a type that is a union of strings. */
export function stringsOfType(checker: ts.TypeChecker, type: ts.Type): string[] | undefined {
  const values = valuesOfType(checker, type);
  return values?.length && values.every((value) => typeof value === "string") ? values : undefined;
}

/**
 * The values that an expression can have, `null` and `undefined` aside. An entry of a constant
 * table counts as its literal, so that the answer is the same before and after the table is typed.
 */
export function knownValues(
  checker: ts.TypeChecker,
  expression: ts.Expression,
): Value[] | undefined {
  const lists = outcomesOf(expression).map((outcome) =>
    ts.isStringLiteralLike(outcome)
      ? [outcome.text]
      : (valuesOfType(checker, checker.getTypeAtLocation(outcome)) ??
        entriesRead(checker, outcome)?.values),
  );
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

export function isLiteralOnly(type: ts.Type): boolean {
  const values = unionConstituents(type).filter(
    ({ flags }) => !(flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null)),
  );
  return (
    values.length > 0 &&
    values.every((value) => isLiteralType(value) || isTemplateLiteralType(value))
  );
}
