import { areAkin, hintOf } from "../../../words/index.ts";
import { type Reading, readsAsId } from "./readings.ts";

/** A value in a named place: an argument for a parameter, or a value for a property. */
export interface Placed {
  readonly wanted: Reading;
  readonly given: readonly Reading[];
}

const FIT = { none: 0, related: 1, sameKind: 2, sameName: 3 } as const;

/** Whether each value's name suits the other's place better than its own. */
export function areCrossed(a: Placed, b: Placed): boolean {
  return (readsAsId(a.wanted) || readsAsId(b.wanted)) && prefers(a, b) && prefers(b, a);
}

/**
 * Whether one value is plainly named for the other's place, as `roomId` is in `send(id, roomId)`
 * for `(roomId, eventId)`, and the other's name does not claim that place too.
 */
export function isDisplaced(a: Placed, b: Placed): boolean {
  if (!readsAsId(a.wanted) || !readsAsId(b.wanted) || areOneKind(a.wanted, b.wanted)) return false;
  // A place named for a role, such as `parentId`, can take any kind.
  return (
    hintOf(a.wanted).tier === "noun" &&
    fitOf(a.given, a.wanted) === FIT.none &&
    fitOf(a.given, b.wanted) >= FIT.sameKind &&
    fitOf(b.given, b.wanted) === FIT.none
  );
}

/** Whether two places may hold the same kind, as `fromId` and `toId` do. */
export function areOneKind(a: Reading, b: Reading): boolean {
  const [first, second] = [hintOf(a), hintOf(b)];
  if (first.tier === "role" && second.tier === "role") return true;
  return first.words.join() === second.words.join();
}

function prefers(value: Placed, other: Placed): boolean {
  return fitOf(value.given, other.wanted) > fitOf(value.given, value.wanted);
}

function fitOf(given: readonly Reading[], wanted: Reading): number {
  return Math.max(FIT.none, ...given.map((reading) => fitOfOne(reading, wanted)));
}

function fitOfOne(given: Reading, wanted: Reading): number {
  // A bare `id` says nothing of which.
  if (given.join() === "id" || given.length === 0) return FIT.none;
  if (given.join() === wanted.join()) return FIT.sameName;
  if (!readsAsId(wanted) || wanted.length === 1) return FIT.none;
  const asId = readsAsId(given) ? given : [...given, "id"];
  if (asId.join() === wanted.join()) return FIT.sameKind;
  if (!readsAsId(given)) return FIT.none;
  const [a, b] = [hintOf(given).words, hintOf(wanted).words];
  if (a.join() === b.join() || areAkin(a, b)) return FIT.sameKind;
  return given.some((word) => word !== "id" && wanted.includes(word)) ? FIT.related : FIT.none;
}
