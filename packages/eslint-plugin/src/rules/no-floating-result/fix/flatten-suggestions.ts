import type { NestedResult } from "@typerung/analysis/subjects/results";
import {
  commentsBetween,
  isInAsyncFunction,
  receiverOf,
  returnerOf,
} from "@typerung/analysis/syntax";
import { errorsFit, resultTypeOf } from "@typerung/analysis/types";
import { holdsOnlyUse } from "@typerung/analysis/uses";
import ts from "typescript";
import { replace } from "../../../edits/edit.ts";
import type { Suggestion } from "../../../rule/finding.ts";
import type { Subject } from "../../../rule/subject.ts";
import { promisedType } from "./promised-type.ts";

export type FlattenId = "unwrap" | "chain";

/**
 * Flattening changes the value's type, so it is offered only where the value is returned: a
 * declared return type can be checked, and code that reads a stored value cannot.
 */
export function flattenSuggestions(
  subject: Subject,
  nested: NestedResult,
): Suggestion<FlattenId>[] {
  if (!returnerOf(nested.wrapper)) return [];
  return nested.viaCallback ? chaining(subject, nested) : unwrapping(subject, nested);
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
  { checker }: Subject,
  { wrapper, operand, inner }: NestedResult,
): Suggestion<FlattenId>[] {
  if (!ts.isCallExpression(wrapper) || !ts.isPropertyAccessExpression(wrapper.expression))
    return [];
  const { name } = wrapper.expression;
  const receiver = receiverOf(wrapper);
  if (!receiver || name.text !== "map") return [];
  const type = checker.getTypeAtLocation(receiver);
  const returned = checker.getTypeAtLocation(operand).getCallSignatures()[0]?.getReturnType();
  // `andThen` takes a Result of its own library, and waits only if the receiver is asynchronous.
  const home = (of: ts.Type | undefined): ts.SourceFile | undefined =>
    of?.getProperty("andThen")?.declarations?.[0]?.getSourceFile();
  if (!home(type) || home(type) !== home(returned)) return [];
  if (inner.isPromised && !type.getProperty("then")) return [];

  const promised = promisedType(checker, wrapper);
  if (promised) {
    const declared = resultTypeOf(checker, checker.getAwaitedType(promised) ?? promised);
    if (!declared || !errorsFit(checker, inner.result, declared)) return [];
  }
  return [{ messageId: "chain", data: { method: "andThen" }, edits: [replace(name, "andThen")] }];
}
