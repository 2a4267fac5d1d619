import type { Notice } from "../notice.ts";
import type { Verdict } from "../verdict.ts";

/** Each baseline's verdict, and what became of the file. */
export type Outcome = readonly (Verdict & {
  readonly action: "checked" | "refused" | "kept" | "created" | "updated";
})[];

/** The new problems that no baseline has taken in, and the files that were skipped. */
export function failingProblems(outcome: Outcome): Notice[] {
  // Several projects can skip the same file.
  const skipped = outcome.flatMap((verdict) => verdict.skipped);
  return [
    ...new Map(skipped.map((notice) => [notice.path, notice])).values(),
    ...outcome.flatMap(({ action, fresh }) =>
      action === "checked" || action === "refused" ? fresh : [],
    ),
  ];
}
