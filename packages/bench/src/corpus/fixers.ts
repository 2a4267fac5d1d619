import { writeFileSync } from "node:fs";
import { describeCost, measureTyperung } from "../measure.ts";
import { type LintOutcome, type LintRequest, lintStep } from "./step.ts";

/** One run of a tool that fixes a project. */
export interface FixRun {
  readonly crashes: LintOutcome["crashes"];
  readonly cost: string;
  /** What ESLint reports afterwards. Ask before the project changes again. */
  readonly left: () => LintOutcome["reports"];
}

export type Fixer = (request: Omit<LintRequest, "fix">) => FixRun;

export const eslintFix: Fixer = (request) => {
  const { crashes, cpuSeconds, reports } = lintStep({ ...request, fix: true });
  return { crashes, cost: `${cpuSeconds.toFixed(1)} CPU seconds`, left: () => reports };
};

/** `typerung fix`, built. What it prints is left beside the copy. */
export const typerungFix: Fixer = (request) => {
  const run = measureTyperung(["fix", "--only", request.rules.join(",")], request.folder);
  writeFileSync(`${request.folder}.output.txt`, run.output, { flag: "a" });
  const hasRun = run.status === 0 || run.status === 1;
  return {
    crashes: hasRun ? [] : [{ file: request.folder, rule: "typerung fix", stack: run.output }],
    cost: describeCost(run),
    left: () => lintStep({ ...request, fix: false }).reports,
  };
};
