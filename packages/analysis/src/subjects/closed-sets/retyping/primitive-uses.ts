import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { knownValues, valuesOfType } from "../../../types/index.ts";
import { isOpaque, type Shape } from "./shape.ts";
import { demand, type Retyping } from "./consequence.ts";

/** Types that can be compared with any literal of theirs. */
const WIDE =
  ts.TypeFlags.Any |
  ts.TypeFlags.Unknown |
  ts.TypeFlags.String |
  ts.TypeFlags.Number |
  ts.TypeFlags.Never;

export function noteComparison(
  trace: Retyping,
  at: ts.Expression,
  other: ts.Expression,
  shape: Shape,
): void {
  const labels = knownValues(trace.checker, other);
  if (labels?.length === 0) return;
  if (shape.kind !== "literals") {
    trace.note({ kind: "unproved", at });
    return;
  }
  trace.note({ kind: "compared", at, other });
  const { values } = shape;
  if (!values || values.size === 0) return;
  if (labels)
    demand(
      trace,
      labels.some((label) => values.has(label)),
      other,
    );
  else if (!isWide(trace.checker.getTypeAtLocation(other))) trace.note({ kind: "unproved", at });
}

function isWide(type: ts.Type): boolean {
  return unionConstituents(type).some(({ flags }) => flags & WIDE);
}

export function noteCast(trace: Retyping, cast: ts.AssertionExpression, shape: Shape): void {
  const target = trace.checker.getTypeFromTypeNode(cast.type);
  if (shape.kind !== "literals") {
    const takesAnything =
      isWide(target) || (target.getStringIndexType() !== undefined && !isOpaque(shape));
    trace.note({ kind: takesAnything ? "stored" : "unproved", at: cast });
    return;
  }
  trace.note({ kind: "cast", at: cast });
  const allowed = new Set(valuesOfType(trace.checker, target));
  const { values } = shape;
  if (!values || isWide(target)) return;
  if (allowed.size === 0) trace.note({ kind: "unproved", at: cast });
  else if (isEnum(target)) return;
  else if ([...values].every((value) => allowed.has(value))) {
    trace.note({ kind: "redundant", at: cast });
    if (values.size < allowed.size) trace.follow(cast, shape);
  }
}

/** Whether the type is an enum or made of its members, which no plain literal can stand for. */
export function isEnum(type: ts.Type): boolean {
  return unionConstituents(type).some(({ flags }) => flags & ts.TypeFlags.EnumLike);
}

export function notePrinting(trace: Retyping, at: ts.Expression, shape: Shape): void {
  if (shape.kind === "literals" && shape.values?.size === 0) {
    trace.note({ kind: "unprintable", at });
  }
}
