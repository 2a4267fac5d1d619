import { cachedPer } from "../../../base/index.ts";
import type { Value } from "../../../types/index.ts";

/** How a rewrite would change the type of a value. A part with no shape keeps its type. */
export type Shape = Literals | ObjectShape | ArrayShape | Wrapper | FunctionShape | Subtype;

/** A primitive that becomes a union of literals. */
export interface Literals {
  readonly kind: "literals";
  /** Left out while the values are not known yet, to learn only where they are used. */
  readonly values: ReadonlySet<Value> | undefined;
}

export interface ObjectShape {
  readonly kind: "object";
  readonly properties: ReadonlyMap<string, Shape | undefined>;
  /** The listed properties become its only ones: an index signature or optional ones are lost. */
  readonly sealed: boolean;
  /** It becomes read-only. */
  readonly frozen: boolean;
  /** Some of its properties can still be `null` or `undefined`. */
  readonly hasGaps?: boolean;
}

/** An array, or a `Set` that is made from one. */
export interface ArrayShape {
  readonly kind: "array";
  readonly element: Shape | undefined;
  /** Where it becomes a tuple, the lengths that it can have. */
  readonly lengths?: ReadonlySet<number>;
}

export interface Wrapper {
  readonly kind: "promise";
  readonly value: Shape;
}

export interface FunctionShape {
  readonly kind: "function";
  readonly result: Shape | undefined;
  /** Where it comes to declare fewer parameters, the most arguments that it takes. */
  readonly arity: number;
}

/** Some narrower type, about which nothing else is known. */
export interface Subtype {
  readonly kind: "subtype";
}

export const SUBTYPE: Subtype = { kind: "subtype" };

export function literals(values: Iterable<Value>): Literals {
  return { kind: "literals", values: new Set(values) };
}

/** An object of which one property changes. */
export function holding(key: string, shape: Shape | undefined): ObjectShape {
  return { kind: "object", properties: new Map([[key, shape]]), sealed: false, frozen: false };
}

/** The shape of a value that can be any one of several. */
export function eitherOf(shapes: readonly (Shape | undefined)[]): Shape | undefined {
  const changed = shapes.filter((shape) => shape !== undefined);
  if (changed.length <= 1) return changed[0];
  if (changed.every((shape) => shape.kind === "literals")) {
    const sets = changed.map(({ values }) => values);
    if (sets.includes(undefined)) return { kind: "literals", values: undefined };
    return literals(sets.flatMap((values) => [...(values ?? [])]));
  }
  if (changed.every((shape) => shape.kind === "object")) return eitherObject(changed);
  if (changed.every((shape) => shape.kind === "array")) {
    const element = eitherOf(changed.map((shape) => shape.element));
    const lengths = new Set(changed.flatMap((shape) => [...(shape.lengths ?? [])]));
    return lengths.size > 0 ? { kind: "array", element, lengths } : { kind: "array", element };
  }
  if (changed.every((shape) => shape.kind === "function")) {
    // A call on a union of functions takes as many arguments as the longest of them.
    const arity = changed.reduce((most, shape) => Math.max(most, shape.arity), 0);
    return { kind: "function", result: eitherOf(changed.map(({ result }) => result)), arity };
  }
  return SUBTYPE;
}

function eitherObject(shapes: readonly ObjectShape[]): ObjectShape {
  const keys = new Set(shapes.flatMap(({ properties }) => [...properties.keys()]));
  const shared = [...keys].filter((key) =>
    shapes.every(({ properties, sealed }) => !sealed || properties.has(key)),
  );
  return {
    kind: "object",
    properties: new Map(
      shared.map((key) => [key, eitherOf(shapes.map(({ properties }) => properties.get(key)))]),
    ),
    sealed: shapes.some(({ sealed }) => sealed),
    frozen: shapes.some(({ frozen }) => frozen),
    hasGaps: shapes.some(({ hasGaps }) => hasGaps),
  };
}

/** Whether some part becomes a type about which the shape says too little to compare it. */
export const isOpaque = cachedPer((shape: Shape): boolean => {
  if (shape.kind === "literals") return false;
  if (shape.kind === "subtype" || (shape.kind === "function" && shape.arity < Infinity))
    return true;
  return partsOf(shape).some((part) => part !== undefined && isOpaque(part));
});

function partsOf(shape: ObjectShape | ArrayShape | Wrapper | FunctionShape): (Shape | undefined)[] {
  if (shape.kind === "object") return [...shape.properties.values()];
  if (shape.kind === "array") return [shape.element];
  return [shape.kind === "promise" ? shape.value : shape.result];
}

/**
 * A union whose values are still sought. Its consequences are evidence and no proof: they leave out the
 * uses that spell no name or lie outside the program, which are by far the costliest to find.
 */
export const SOME_UNION: Shape = { kind: "literals", values: undefined };
