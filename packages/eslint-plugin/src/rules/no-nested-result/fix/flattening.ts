import {
  chainableMap,
  successValueOf,
  type WrappedReturn,
} from "@typerung/analysis/subjects/results";
import { commentsBetween, functionAround, returnerOf } from "@typerung/analysis/syntax";
import { holdsOnlyUse } from "@typerung/analysis/uses";
import ts from "typescript";
import { replace } from "../../../edits/edit.ts";
import { excerpt } from "../../../rule/excerpt.ts";
import type { Suggestion } from "../../../rule/finding.ts";
import type { Subject } from "../../../rule/subject.ts";
import type { MessageId } from "../messages.ts";

export function flatteningOf(subject: Subject, found: WrappedReturn): Suggestion<MessageId>[] {
  if (found.isExecutor) return unwrapping(subject, found.at);
  const map = chainableMap(subject.program, found.call, found.callback);
  return map ? [{ messageId: "chain", edits: [replace(map, "andThen")] }] : [];
}

/** `return value` for `return ok(value)`. */
function unwrapping(
  { checker, file, program }: Subject,
  result: ts.Expression,
): Suggestion<MessageId>[] {
  const value = successValueOf(checker, result);
  if (!value || !ts.isCallExpression(result) || functionAround(result)?.type) return [];
  const losesComment =
    commentsBetween(file, result.getStart(), value.getStart()).length > 0 ||
    commentsBetween(file, value.end, result.end).length > 0;
  const leavesUnusedName =
    program.getCompilerOptions().noUnusedLocals && holdsOnlyUse(checker, result.expression);
  if (losesComment || leavesUnusedName) return [];

  const text = value.getText();
  // At the start of an arrow's body a brace opens a block, and an operand binds more tightly.
  const isLoose = ts.isArrowFunction(result.parent)
    ? text.startsWith("{")
    : !returnerOf(result) && !ts.isLeftHandSideExpression(value);
  const edits = [replace(result, isLoose ? `(${text})` : text)];
  return [{ messageId: "returnValue", data: { code: excerpt(value) }, edits }];
}
