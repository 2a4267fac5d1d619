import { oneForEachFile, type Problem } from "../../project/problems.ts";
import type { Verdict } from "../verdict.ts";

/** Each baseline's verdict, and what became of the file. */
export type Outcome = readonly (Verdict & {
  readonly action: "checked" | "refused" | "kept" | "created" | "updated";
})[];

/** The new problems that no baseline has taken in, and the files that were skipped. */
export function failingProblems(outcome: Outcome): Problem[] {
  return [
    ...oneForEachFile(outcome.flatMap(({ skipped }) => skipped)),
    ...outcome.flatMap(({ action, fresh }) =>
      action === "checked" || action === "refused" ? fresh : [],
    ),
  ];
}
