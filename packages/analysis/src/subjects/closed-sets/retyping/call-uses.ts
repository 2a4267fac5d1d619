import type ts from "typescript";
import type { Call } from "../../../syntax/index.ts";
import { builtInName, isNullable } from "../../../types/index.ts";
import { demand, type Retyping } from "./consequence.ts";
import { anyValueOf } from "./member-uses.ts";
import { holding, type Shape } from "./shape.ts";
import { isAnchored, store } from "./stored-uses.ts";

/** Judges a call of the value. */
export function visitCall(trace: Retyping, call: Call, shape: Shape): void {
  if (shape.kind !== "function") {
    trace.note({ kind: "unproved", at: call });
    return;
  }
  demand(trace, (call.arguments?.length ?? 0) <= shape.arity, call);
  trace.follow(call, shape.result);
}

/** Judges a call that is given the value. */
export function visitArgument(trace: Retyping, call: Call, at: ts.Expression, shape: Shape): void {
  const isOnly = call.arguments?.length === 1;
  const builtIn = isOnly ? builtInName(trace.program, call) : undefined;
  if (builtIn === "Object.keys") return;
  // The values would lose their `undefined`, and leave each `!` on them with nothing to do.
  if (/^Object\.(?:values|entries)$/.test(builtIn ?? "") && losesGaps(trace, at, shape)) {
    trace.note({ kind: "unproved", at });
  }
  if (builtIn === "Object.freeze") trace.follow(call, shape);
  else if (builtIn === "Promise.resolve") trace.follow(call, { kind: "promise", value: shape });
  else if (builtIn === "Object.values" && shape.kind === "object") {
    trace.follow(call, { kind: "array", element: anyValueOf(shape) });
  } else if (builtIn === "Object.entries" && shape.kind === "object") {
    trace.follow(call, { kind: "array", element: holding("1", anyValueOf(shape)) });
  } else if (
    shape.kind === "array" &&
    !call.typeArguments &&
    (builtIn === "Set" || builtIn === "Array.from")
  ) {
    trace.follow(call, { kind: "array", element: shape.element });
  } else if (isAnchored(trace, at)) store(trace, at, shape);
  else trace.note({ kind: "unproved", at });
}

function losesGaps({ checker }: Retyping, table: ts.Expression, shape: Shape): boolean {
  if (shape.kind !== "object" || !shape.sealed || shape.hasGaps) return false;
  return isNullable(checker, checker.getTypeAtLocation(table).getStringIndexType());
}
