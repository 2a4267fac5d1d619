import { groupBy } from "@typerung/analysis/base";
import type { Entry } from "@typerung/analysis/subjects/debt";
import { count, shown } from "../../output/wording.ts";
import { type Notice, placeOfNotice } from "../notice.ts";
import type { Outcome } from "./outcome.ts";

const MOST_FILES_NAMED = 3;

export function problemLines(problem: Notice): string[] {
  const [headline, ...detail] = problem.message.split("\n");
  const place = `${placeOfNotice(problem)}:${problem.region.column}`;
  return [`${place} ${headline} (${problem.rule})`, ...detail];
}

/** A sentence or two for each baseline, and then what to do next. */
export function summaryLines(outcome: Outcome): string[] {
  const warnings = outcome
    .flatMap(({ displaced }) => displaced)
    .map(
      (problem) =>
        `Warning: ${problem.rule} at ${placeOfNotice(problem)} has been wrapped away from the comment that suppressed it.`,
    );
  return [
    ...warnings,
    ...outcome.map(standing),
    ...new Set([...outcome.flatMap(advice), ...outcome.flatMap(gaps)]),
  ];
}

function standing(verdict: Outcome[number]): string {
  const { action, stored, fresh, known, resolvedEntries, unseen, unrecorded } = verdict;
  const name = shown(verdict.path);
  if (action === "created") return `Created ${name} with ${count(fresh.length, "problem")}.`;
  if (!stored)
    return `There is no ${name}, so all counts as new: ${count(fresh.length, "problem")}.`;
  const news = count(fresh.length, "new problem");
  const tally = [
    action === "updated" && fresh.length > 0 ? `${news} accepted` : news,
    `${known} known`,
    ...(unrecorded?.length
      ? [
          `${unrecorded.length} in components ${action === "updated" ? "recorded" : "not yet recorded"}`,
        ]
      : []),
    ...(resolvedEntries.length > 0
      ? [`${resolvedEntries.length} fixed (${filesOf(resolvedEntries)})`]
      : []),
    ...(unseen.length > 0 ? [`${unseen.length} not checked (${filesOf(unseen)})`] : []),
  ].join(", ");
  if (action === "updated") return `Updated ${name}: ${tally}.`;
  return action === "kept" ? `${name} is up to date: ${tally}.` : `Against ${name}: ${tally}.`;
}

function filesOf(entries: readonly Entry[]): string {
  const paths = [...groupBy(entries, ({ path }) => path).keys()];
  const more = paths.length - MOST_FILES_NAMED;
  const named = paths.slice(0, MOST_FILES_NAMED).join(", ");
  return more > 0 ? `${named} and ${count(more, "more file")}` : named;
}

function gaps({ action, unrecorded, skipped }: Outcome[number]): string[] {
  const old =
    "The baseline is from before Vue and Svelte files were read, so problems in them do not fail yet. Record them with `typerung check --update`.";
  const tooLarge = "A skipped file fails the check. Split it, or take it out of the project.";
  return [
    ...(unrecorded && action === "checked" ? [old] : []),
    ...(skipped.length > 0 ? [tooLarge] : []),
  ];
}

function advice({ action, stored, fresh, resolvedEntries }: Outcome[number]): string[] {
  if (action === "refused") {
    return ["--update does not grow a baseline. Mend the new problems, or add --accept-new."];
  }
  if (action !== "checked") return [];
  if (fresh.length > 0 && !stored)
    return ["Record today's problems with `typerung check --update`."];
  if (fresh.length > 0) {
    return ["Mend the new problems, or accept them with `typerung check --update --accept-new`."];
  }
  return resolvedEntries.length > 0
    ? ["Run `typerung check --update`, so that the fixed problems cannot return."]
    : [];
}
