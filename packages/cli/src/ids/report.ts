import { groupBy } from "@typerung/analysis/base";
import {
  type Clash,
  clashesOf,
  type IdSlot,
  idSlotsIn,
  isSuspect,
  kindOf,
  verdictOn,
} from "@typerung/analysis/subjects/ids";
import { kindName } from "@typerung/analysis/words";
import { wordList } from "@typerung/plugin/rule/word-list";
import type { PlanContext } from "../migration/planner.ts";
import { comparePlaces, placeOf } from "../output/places.ts";
import { count } from "../output/wording.ts";
import { type LintedFile, lintedFiles } from "./linted-files.ts";

/** The project's kinds of ID, and each place where two of them seem mixed up. */
export function reportKinds(context: PlanContext): string[] {
  const files = lintedFiles(context);
  const branded = files
    .flatMap(({ ids, file }) => idSlotsIn(ids, file))
    .filter(({ brand }) => brand);
  const kinds = [...groupBy(branded, ({ brand }) => brand?.kind ?? "")]
    .sort(([a, first], [b, second]) => second.length - first.length || a.localeCompare(b))
    .map(
      ([kind, slots]) =>
        `  ${kind}: ${count(slots.length, "declaration")}${otherNames(kind, slots)}`,
    );
  const meetings = [...new Set(files.flatMap(meetingsIn))].sort(comparePlaces);
  return [
    ...(kinds.length > 0 ? [`${count(kinds.length, "kind")} of ID:`, ...kinds] : []),
    ...(meetings.length > 0 ? ["Two kinds of ID meet here, which may be a bug:", ...meetings] : []),
  ];
}

/** The names that flows, and not their own words, put in a kind. */
function otherNames(kind: string, slots: readonly IdSlot[]): string {
  const others = slots.filter(
    ({ hint, noun }) => hint.tier !== "bare" && !noun && kindName(hint.words) !== kind,
  );
  const names = [...new Set(others.map(({ name }) => name))];
  return names.length > 0 ? `, including ${wordList(names, "and")}` : "";
}

function meetingsIn({ ids, file }: LintedFile): string[] {
  return idSlotsIn(ids, file)
    .filter((slot) => !slot.brand && !slot.isIndirect && verdictOn(ids, slot).is === "clashing")
    .flatMap((slot) =>
      clashesOf(ids, slot)
        .filter((clash) => isSuspect(ids, slot, clash))
        .map((clash) => describe(`\`${slot.name}\` (${kindOf(ids, slot)})`, clash)),
    );
}

/** Both ends of a meeting give the same line, so that it is listed once. */
function describe(own: string, { other, otherKind, direction, at }: Clash): string {
  const theirs =
    "name" in other ? `\`${other.name}\` (${otherKind})` : `a value of type ${otherKind}`;
  const ends = direction === "in" ? [theirs, own] : [own, theirs];
  const text =
    direction === "beside" ? ends.sort().join(" is matched with ") : ends.join(" goes to ");
  return `  ${placeOf(at)} ${text}`;
}
