import { unionConstituents } from "ts-api-utils";
import ts from "typescript";

/** What the changed type is. Of an `other`, such as a list of IDs, nothing is assumed. */
export type Content = "string" | "number" | "function" | "other";

/** Where a type that is about to change lies within a larger type. */
export interface Position {
  /** How many members lead to it. Arrays, promises and functions take no step. */
  readonly depth: number;
  readonly content: Content;
  /** Whether it was taken out of its member, so that a search for that name no longer finds it. */
  readonly isDetached?: boolean;
  readonly key?: MemberKey;
}

/** The member that a type was taken from: its name, the type of its name, or `undefined` for any. */
export type MemberKey = string | ts.TypeNode | ts.TypeParameterDeclaration | undefined;

/** What a piece of type-level code does with a changed type. */
export interface Outcome {
  /** The members whose types it may treat differently after the change. */
  readonly inspected: readonly MemberKey[];
  /** Where the changed type lies in its result. */
  readonly results: readonly Position[];
}

/** This depth stands for all greater ones too. */
export const LAST_DEPTH = 3;

export const NO_EFFECT: Outcome = { inspected: [], results: [] };
export const ANY_EFFECT: Outcome = { inspected: [undefined], results: [] };

export function deeper(position: Position): Position {
  return { ...position, depth: Math.min(position.depth + 1, LAST_DEPTH) };
}

/** The positions within one member of the type. */
export function within(position: Position, key: MemberKey): Position[] {
  const { depth } = position;
  if (depth === 0) return [inContainer(position)];
  if (depth === 1 && !position.isDetached)
    return [{ ...position, depth: 0, isDetached: true, key }];
  const inner = { ...position, depth: depth - 1 };
  return depth === LAST_DEPTH ? [inner, position] : [inner];
}

/** The position after a step into or out of an array, a promise or the like. */
export function inContainer(position: Position): Position {
  return position.depth === 0 ? { ...position, content: "other" } : position;
}

export function areAlike(a: Position, b: Position): boolean {
  return (
    a.depth === b.depth &&
    a.content === b.content &&
    !a.isDetached === !b.isDetached &&
    a.key === b.key
  );
}

/** The members that are inspected, or handed out where no search would find them. */
export function keysAtRisk({ inspected, results }: Outcome): MemberKey[] {
  return [...inspected, ...results.filter(({ isDetached }) => isDetached).map(({ key }) => key)];
}

export function contentOf(type: ts.Type): Content {
  const { Null, NumberLike, StringLike, Undefined } = ts.TypeFlags;
  const parts = unionConstituents(type).filter(({ flags }) => !(flags & (Null | Undefined)));
  const are = (wanted: ts.TypeFlags): boolean =>
    parts.every((part) =>
      (part.isIntersection() ? part.types : [part]).some(({ flags }) => flags & wanted),
    );
  if (are(StringLike)) return "string";
  if (are(NumberLike)) return "number";
  return parts.every((part) => part.getCallSignatures().length > 0) ? "function" : "other";
}
