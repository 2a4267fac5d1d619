import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type CompilerError, describeError, newErrors } from "@typerung/contract/compiler-errors";
import { textBreaches } from "@typerung/contract/text-breaches";
import { baselineErrors } from "../corpus/baseline-errors.ts";
import { changesSince, readSources, unifiedDiff } from "../corpus/changes.ts";
import { freshCopy, writeJson } from "../corpus/install.ts";
import { runOwnTests } from "../corpus/own-tests.ts";
import type { CorpusPackage } from "../corpus/packages.ts";
import { compileStep } from "../corpus/step.ts";
import { describeCost, measureTyperung } from "../measure.ts";

export interface FlagJob {
  readonly flag: string;
  /** Whether to add `--assert`. */
  readonly asserts: boolean;
}

export interface Tally {
  /** The errors that the flag brings, before and after the migration. */
  readonly before: number;
  readonly left: number;
  /** Under the project's own options. */
  readonly newErrors: number;
  readonly silencers: number;
  readonly changedAgain: number;
}

export interface FlagTrial {
  readonly tally: Tally;
  readonly notes: readonly string[];
  readonly breaches: readonly string[];
}

/**
 * Migrates a copy of one package with the built CLI, and counts errors with a compiler run of its
 * own. The diff and the CLI's output are left beside the copy.
 */
export function tryFlag(item: CorpusPackage, job: FlagJob, ownTests: boolean): FlagTrial {
  const { flag, asserts } = job;
  const args = ["fix", "--flag", flag, ...(asserts ? ["--assert"] : [])];
  const folder = freshCopy(item, `flags/${flag}${asserts ? "-assert" : ""}`);
  const baseline = baselineErrors(item);
  const before = newErrors(baseline, errorsWith(folder, flag)).length;
  const original = readSources(folder);

  const run = measureTyperung(args, folder);
  const changes = changesSince(original, folder);
  writeFileSync(`${folder}.output.txt`, run.output);
  writeFileSync(`${folder}.diff`, unifiedDiff(changes));
  const notes = [`took ${describeCost(run)}, and changed ${changes.length} files`];
  const breaches = run.status === 0 || run.status === 1 ? [] : [run.output];
  if (changes.length === 0) {
    const tally = { before, left: before, newErrors: 0, silencers: 0, changedAgain: 0 };
    return { tally, notes, breaches };
  }

  const added = newErrors(baseline, compileStep(folder)).map(describeError);
  const left = newErrors(baseline, errorsWith(folder, flag)).length;
  const inText = changes.flatMap((each) => textBreaches(each.path, each.before, each.after));
  if (ownTests && item.vitestConfig) {
    const { passed, summary } = runOwnTests(folder);
    (passed ? notes : breaches).push(`its own tests: ${summary}`);
  }
  const afterFirst = readSources(folder);
  measureTyperung(args, folder);
  const again = changesSince(afterFirst, folder).map(({ path }) => `${path}: changed again`);
  const silencers = inText.filter((breach) => /: adds an? /.test(breach)).length;
  return {
    tally: { before, left, newErrors: added.length, silencers, changedAgain: again.length },
    notes,
    breaches: [...breaches, ...added, ...inText, ...again],
  };
}

function errorsWith(folder: string, flag: string): CompilerError[] {
  const path = join(folder, "tsconfig.json");
  const text = readFileSync(path, "utf8");
  const config = JSON.parse(text) as { compilerOptions: object };
  writeJson(path, { ...config, compilerOptions: { ...config.compilerOptions, [flag]: true } });
  const errors = compileStep(folder);
  writeFileSync(path, text);
  return errors;
}
