import { shown } from "../../output/wording.ts";
import { regionOf } from "../../project/problems.ts";
import type { Report } from "../report.ts";

/** The findings of one rule or flag, each as a line of text. */
export interface Listing {
  readonly name: string;
  readonly lines: readonly string[];
}

/** Every finding that the report counts, if it is to list them. */
export function listingsOf({ rungs, listsAll }: Report): Listing[] {
  return (listsAll ? rungs : [])
    .flatMap(({ groups }) => groups)
    .filter(({ findings }) => findings > 0)
    .map(({ name, problems }) => ({
      name,
      lines: problems.map((problem) => {
        const { line, column } = regionOf(problem);
        const [headline] = problem.message.split("\n", 1);
        const marks = problem.isFixable ? `${problem.rule}, fixable` : problem.rule;
        return `${shown(problem.file.fileName)}:${line}:${column} ${headline} (${marks})`;
      }),
    }));
}
