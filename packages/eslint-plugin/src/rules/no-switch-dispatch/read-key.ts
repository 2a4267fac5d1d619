import { isNullish, membersOf, partsOf } from "@typerung/analysis/branches/members";
import { pathOf } from "@typerung/analysis/extraction/uses";
import { intersectionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { Dispatch, Label } from "./dispatch.ts";

/** How labels cover a key, unless it is neither an open string or number nor a closed union. */
export function readKey(
  checker: ts.TypeChecker,
  key: ts.Expression,
  labels: readonly Label[],
): (Pick<Dispatch, "members" | "isRecord"> & { isComplete: boolean }) | undefined {
  const type = checker.getTypeAtLocation(key);
  const members = membersOf(checker, type);
  if (!members) {
    const parts = partsOf(checker, type);
    const isOpen =
      parts.some((part) => has(part, ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike)) &&
      parts.every((part) => has(part, PRIMITIVE));
    return isOpen ? { members, isRecord: false, isComplete: false } : undefined;
  }
  const handled = new Set(labels.map(({ value }) => value));
  const solid = members.filter((member) => !isNullish(member));
  const allowed = new Set(solid.map(({ value }) => value));
  // An object has only strings for keys, so it cannot tell 1 from "1", or null from "null".
  const isRecord =
    ["string", "number"].some((kind) => solid.every(({ value }) => typeof value === kind)) &&
    solid.every(({ value, type }) => handled.has(value) && !type.isIntersection()) &&
    labels.every(({ value }) => allowed.has(value));
  return { members, isRecord, isComplete: members.every(({ value }) => handled.has(value)) };
}

/** Whether reading the key twice is, as far as declarations tell, the same as reading it once. */
export function isStable(checker: ts.TypeChecker, key: ts.Expression): boolean {
  if (pathOf(key) === undefined) return false;
  let link = key;
  while (!ts.isIdentifier(link) && link.kind !== ts.SyntaxKind.ThisKeyword) {
    const name = ts.isElementAccessExpression(link) ? link.argumentExpression : link;
    if ((checker.getSymbolAtLocation(name)?.flags ?? 0) & ts.SymbolFlags.Accessor) return false;
    const operand = link.getChildren().find(ts.isExpression);
    if (!operand) break;
    link = operand;
  }
  return true;
}

const PRIMITIVE =
  ts.TypeFlags.StringLike |
  ts.TypeFlags.NumberLike |
  ts.TypeFlags.BooleanLike |
  ts.TypeFlags.Null |
  ts.TypeFlags.Undefined;

function has(type: ts.Type, flags: ts.TypeFlags): boolean {
  return intersectionConstituents(type).some((part) => part.flags & flags);
}

/** Whether every value of the type is a string, number, boolean or nothing. */
export function isPrimitive(checker: ts.TypeChecker, type: ts.Type): boolean {
  return partsOf(checker, type).every((part) => has(part, PRIMITIVE));
}
