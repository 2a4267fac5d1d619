import { chainableMap, type NestedResult } from "@typerung/analysis/subjects/results";
import { commentsBetween, isInAsyncFunction, returnerOf } from "@typerung/analysis/syntax";
import { holdsOnlyUse } from "@typerung/analysis/uses";
import ts from "typescript";
import { replace } from "../../../edits/edit.ts";
import type { Suggestion } from "../../../rule/finding.ts";
import type { Subject } from "../../../rule/subject.ts";
import { promisedType } from "./promised-type.ts";

export type FlattenId = "unwrap" | "chain";

export function flattenSuggestions(
  subject: Subject,
  nested: NestedResult,
): Suggestion<FlattenId>[] {
  if (nested.viaCallback) return chaining(subject, nested);
  // Unwrapping changes the value's type, and only a declared return type is checked against that.
  return returnerOf(nested.wrapper) ? unwrapping(subject, nested) : [];
}

function unwrapping(
  { checker, file, program }: Subject,
  { wrapper, operand, inner }: NestedResult,
): Suggestion<FlattenId>[] {
  const parts = ts.isCallExpression(wrapper) ? wrapper.arguments : wrapper.properties.slice(1);
  if (parts.length > 1 || commentsBetween(file, wrapper.getStart(), wrapper.end).length > 0) {
    return [];
  }
  const type = checker.getTypeAtLocation(operand);
  const given = isInAsyncFunction(wrapper) ? (checker.getAwaitedType(type) ?? type) : type;
  const promised = promisedType(checker, wrapper);
  const fits = promised
    ? checker.isTypeAssignableTo(given, promised)
    : !inner.isPromised || isInAsyncFunction(wrapper);
  const leavesUnusedName =
    program.getCompilerOptions().noUnusedLocals &&
    ts.isCallExpression(wrapper) &&
    holdsOnlyUse(checker, wrapper.expression);
  if (!fits || leavesUnusedName) return [];
  return [{ messageId: "unwrap", edits: [replace(wrapper, operand.getText())] }];
}

function chaining(
  { program }: Subject,
  { wrapper, operand }: NestedResult,
): Suggestion<FlattenId>[] {
  const map = ts.isCallExpression(wrapper) && chainableMap(program, wrapper, operand);
  if (!map) return [];
  return [{ messageId: "chain", data: { method: "andThen" }, edits: [replace(map, "andThen")] }];
}
