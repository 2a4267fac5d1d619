import { intersectionConstituents } from "ts-api-utils";
import ts from "typescript";
import { partsOf } from "./literal-members.ts";

const { TypeFlags } = ts;

const PRIMITIVE_TAGS: readonly (readonly [ts.TypeFlags, string])[] = [
  [TypeFlags.StringLike, "string"],
  [TypeFlags.NumberLike, "number"],
  [TypeFlags.BigIntLike, "bigint"],
  [TypeFlags.BooleanLike, "boolean"],
  [TypeFlags.ESSymbolLike, "symbol"],
  [TypeFlags.Undefined, "undefined"],
  [TypeFlags.Null, "object"],
];

/** All that `typeof` can answer. */
export const TYPEOF_TAGS: readonly string[] = [...PRIMITIVE_TAGS.map(([, tag]) => tag), "function"];

/** What `typeof` can say of a type's values, or `undefined` if it can say anything. */
export function typeofTags(checker: ts.TypeChecker, type: ts.Type): string[] | undefined {
  const tags = partsOf(checker, type).map((part) => tagOf(checker, part));
  return tags.every((tag) => tag !== undefined) ? [...new Set(tags)] : undefined;
}

/** Whether these are all the answers of `typeof`, which say nothing about the value's own type. */
export function isEveryTag(values: readonly unknown[]): boolean {
  return values.length === TYPEOF_TAGS.length && TYPEOF_TAGS.every((tag) => values.includes(tag));
}

function tagOf(checker: ts.TypeChecker, type: ts.Type): string | undefined {
  const pieces = intersectionConstituents(type);
  const primitive = PRIMITIVE_TAGS.find(([flag]) => pieces.some(({ flags }) => flags & flag));
  if (primitive) return primitive[1];
  if (!pieces.every(({ flags }) => flags & (TypeFlags.Object | TypeFlags.NonPrimitive))) {
    return undefined;
  }
  const isFunction =
    type.getCallSignatures().length + type.getConstructSignatures().length > 0 ||
    ["apply", "bind", "call"].every((name) => type.getProperty(name));
  if (isFunction) return "function";
  const isEmpty = type.getProperties().length + checker.getIndexInfosOfType(type).length === 0;
  // `{}` also holds strings and numbers.
  return isEmpty && !pieces.some(({ flags }) => flags & TypeFlags.NonPrimitive)
    ? undefined
    : "object";
}
