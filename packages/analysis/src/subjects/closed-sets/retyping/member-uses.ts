import ts from "typescript";
import { cachedPer } from "../../../base/index.ts";
import { narrowedAt } from "../../../flow/index.ts";
import { isWritten, type MemberAccess, valueStoredIn } from "../../../syntax/index.ts";
import { isNullable, knownValues, type Value, valuesOfType } from "../../../types/index.ts";
import { type ArrayShape, eitherOf, literals, type ObjectShape, type Shape } from "./shape.ts";
import { demand, type Retyping } from "./consequence.ts";

/** The shape of any one of an object's values. */
export const anyValueOf = cachedPer((shape: ObjectShape) =>
  eitherOf([...shape.properties.values()]),
);

/** Judges `value.name` or `value[key]`. */
export function visitMember(trace: Retyping, access: MemberAccess, shape: Shape): void {
  if (shape.kind === "literals") {
    const name = ts.isPropertyAccessExpression(access) ? access.name.text : "at";
    trace.note({ kind: "member", at: access, name });
    demand(trace, shape.values?.size !== 0, access);
    return;
  }
  if (shape.kind === "array" && ts.isPropertyAccessExpression(access) && isCallee(access)) {
    visitArrayMethod(trace, access.parent as ts.CallExpression, access.name.text, shape);
    return;
  }
  const part = ts.isPropertyAccessExpression(access)
    ? partOf(trace, shape, access.name.text, access.name)
    : indexedPartOf(trace, shape, access.argumentExpression);
  if (isWritten(access)) {
    const value = valueStoredIn(access);
    const isFrozen = shape.kind !== "object" || shape.frozen;
    demand(trace, !isFrozen && value !== undefined && part === undefined, access);
    return;
  }
  if (ts.isNonNullExpression(access.parent) && isSureToHold(trace, access.expression, shape)) {
    trace.note({ kind: "redundant", at: access.parent });
  }
  trace.follow(access, narrowedPart(trace, access, part));
}

/** The checker narrows `table.key` and `table[key]` as it does a variable. */
function narrowedPart(
  { checker }: Retyping,
  access: MemberAccess,
  part: Shape | undefined,
): Shape | undefined {
  if (part?.kind !== "literals" || !part.values) return part;
  const values = narrowedAt(checker, access, part.values);
  if (values.size === part.values.size) return part;
  // A key that is any string now may come to pick just the values that a test has ruled out.
  const hasOpenKey =
    ts.isElementAccessExpression(access) &&
    !valuesOfType(checker, checker.getTypeAtLocation(access.argumentExpression));
  return literals(hasOpenKey ? [] : values);
}

/** Whether every read of the container will give a value. */
function isSureToHold({ checker }: Retyping, container: ts.Expression, shape: Shape): boolean {
  if (shape.kind === "object") return shape.sealed && !shape.hasGaps;
  if (shape.kind !== "array" || !shape.lengths) return false;
  return !isNullable(checker, checker.getTypeAtLocation(container).getNumberIndexType());
}

function isCallee(access: MemberAccess): boolean {
  return ts.isCallExpression(access.parent) && access.parent.expression === access;
}

/** The shape of one property, or of one place in an array. */
export function partOf(trace: Retyping, shape: Shape, key: string, at: ts.Node): Shape | undefined {
  if (shape.kind === "object") {
    if (shape.sealed && !shape.properties.has(key) && !(key in Object.prototype)) {
      trace.note({ kind: "missing-key", at, keys: [...shape.properties.keys()] });
    }
    return shape.properties.get(key);
  }
  if (shape.kind === "array" && key === "length") return shape.lengths && literals(shape.lengths);
  if (shape.kind === "array" && /^\d+$/.test(key)) {
    demand(
      trace,
      [...(shape.lengths ?? [])].every((length) => Number(key) < length),
      at,
    );
    // Which of its values a tuple has in one place is not kept.
    return shape.lengths && shape.element ? { kind: "subtype" } : shape.element;
  }
  const isCount = shape.kind === "array" && key === "size";
  if (shape.kind !== "literals" && !isCount) trace.note({ kind: "unproved", at });
  return undefined;
}

function indexedPartOf(trace: Retyping, shape: Shape, key: ts.Expression): Shape | undefined {
  const keys = valuesOfType(trace.checker, trace.checker.getTypeAtLocation(key));
  if (keys?.length) return eitherOf(keys.map((it) => partOf(trace, shape, propertyName(it), key)));
  if (shape.kind === "array") return shape.element;
  if (shape.kind !== "object") trace.note({ kind: "unproved", at: key });
  else if (shape.frozen || shape.sealed) trace.note({ kind: "open-key", at: key });
  return shape.kind === "object" ? anyValueOf(shape) : undefined;
}

/** Judges the key in `object[key]`. */
export function visitKey(
  trace: Retyping,
  at: ts.Expression,
  object: ts.Expression,
  shape: Shape,
): void {
  trace.note({ kind: "key", at, object });
  if (shape.kind !== "literals") trace.note({ kind: "unproved", at });
  if (shape.kind !== "literals" || !shape.values) return;
  const { checker } = trace;
  const type = checker.getNonNullableType(checker.getTypeAtLocation(object));
  const properties = [...shape.values].map((value) => type.getProperty(propertyName(value)));
  const index = type.getStringIndexType();
  if (type.flags & ts.TypeFlags.Any || (index && properties.every((it) => !it))) return;
  // With literal keys the lookup has its properties' types, in place of `any` or the index's.
  demand(trace, index !== undefined || properties.every((it) => it !== undefined), at);
  const access = at.parent as ts.ElementAccessExpression;
  if (isWritten(access)) trace.note({ kind: "unproved", at });
  else if (index ?? checker.getTypeAtLocation(access).flags & ts.TypeFlags.Any) {
    const lists = properties.map((it) => it && valuesOfType(checker, checker.getTypeOfSymbol(it)));
    const isClosed = lists.every((list) => list !== undefined);
    trace.follow(access, isClosed ? literals(lists.flat()) : { kind: "subtype" });
  }
}

function propertyName(key: Value): string {
  return typeof key === "object" && key !== null ? key.name : String(key);
}

/** The shape of what iterating over a value yields. */
export function elementOf(trace: Retyping, shape: Shape, at: ts.Node): Shape | undefined {
  if (shape.kind === "array") return shape.element;
  if (shape.kind !== "literals") trace.note({ kind: "unproved", at });
  return undefined;
}

const CALLS_BACK =
  /^(?:every|filter|find|findIndex|findLast|findLastIndex|flatMap|forEach|map|some)$/;
const SORTS = /^(?:sort|toSorted)$/;
const KEEPS_ELEMENTS = /^(?:filter|reverse|slice|sort|toReversed|toSorted|values)$/;
const YIELDS_ELEMENT = /^(?:at|find|findLast)$/;
const SEARCHES = /^(?:has|includes|indexOf|lastIndexOf)$/;

function visitArrayMethod(
  trace: Retyping,
  call: ts.CallExpression,
  method: string,
  { element, lengths }: ArrayShape,
): void {
  const [first] = call.arguments;
  if (method === "join" || (!element && !lengths)) return;
  if (SEARCHES.test(method) && first) {
    const values = element?.kind === "literals" ? element.values : new Set();
    const isTyped = !(trace.checker.getTypeAtLocation(first).flags & ts.TypeFlags.String);
    const sought = isTyped ? knownValues(trace.checker, first) : undefined;
    demand(trace, !values || (sought?.every((value) => values.has(value)) ?? false), first);
    return;
  }
  const callsBack = CALLS_BACK.test(method) || SORTS.test(method);
  if (!callsBack && !KEEPS_ELEMENTS.test(method) && !YIELDS_ELEMENT.test(method)) {
    trace.note({ kind: "unproved", at: call });
  }
  if (callsBack && first) visitCallback(trace, first, SORTS.test(method) ? 2 : 1, element);
  if (KEEPS_ELEMENTS.test(method)) trace.follow(call, { kind: "array", element });
  if (YIELDS_ELEMENT.test(method)) trace.follow(call, element);
}

function visitCallback(
  trace: Retyping,
  callback: ts.Expression,
  count: number,
  element: Shape | undefined,
): void {
  if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) {
    const signatures = trace.checker.getTypeAtLocation(callback).getCallSignatures();
    const isPlain = signatures.length === 1 && !signatures[0]?.typeParameters;
    if (!isPlain) trace.note({ kind: "unproved", at: callback });
    return;
  }
  if (callback.parameters.length > 2 || callback.type?.kind === ts.SyntaxKind.TypePredicate) {
    trace.note({ kind: "unproved", at: callback });
  }
  for (const parameter of callback.parameters.slice(0, count)) {
    if (!parameter.type) trace.infer(parameter, element);
  }
}
