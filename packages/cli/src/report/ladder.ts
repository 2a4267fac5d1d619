import { groupBy } from "@typerung/analysis/base";
import { allRules } from "@typerung/plugin/rules/index";
import { type Flag, FLAGS } from "@typerung/plugin/baseline/level-zero";
import { shown } from "../output/wording.ts";
import { distinctErrors } from "../project/flag-count.ts";
import { LEVELS } from "../project/levels.ts";
import { byPlace, compareText, type Problem } from "../project/problems.ts";
import type { MissingFlag } from "./flag-costs.ts";
import type { Measurement } from "./measure.ts";

interface Tally {
  readonly findings: number;
  /** Those that have an autofix, or that `typerung fix --flag` clears. */
  readonly fixable: number;
}

/** The findings of one rule, or the errors of one missing flag. */
export interface Group extends Tally {
  readonly name: string;
  readonly problems: readonly Problem[];
}

export interface Rung extends Tally {
  readonly level: number;
  readonly name: string;
  readonly mistake: string;
  /** Why there is no figure, if there is none. */
  readonly notMeasured: string | undefined;
  readonly groups: readonly Group[];
}

export interface FlagCost {
  readonly flag: Flag;
  readonly isOn: boolean;
  readonly isAfterStrict: boolean;
  /** The parts of `strict` that a tsconfig sets to false. */
  readonly partsOff: readonly string[];
  readonly errors: number;
  /** Those that `typerung fix --flag` clears. */
  readonly fixable: number;
}

export interface Ladder extends Tally {
  readonly files: number;
  readonly rungs: readonly Rung[];
  readonly flags: readonly FlagCost[];
  readonly worstFiles: readonly (Tally & { readonly file: string })[];
}

const WORST_FILES = 10;

/** `cleared` holds the errors that `typerung fix --flag` would clear. */
export function ladderOf(
  measurements: readonly Measurement[],
  cleared: ReadonlySet<Problem>,
): Ladder {
  const missing = groupBy(
    measurements.flatMap(({ missingFlags }) => missingFlags),
    ({ flag }) => flag,
  );
  const errorsOf = (flag: Flag): Problem[] =>
    errorsIn(missing.get(flag) ?? []).map((error) => ({
      ...error,
      isFixable: cleared.has(error),
    }));
  const flagGroups = FLAGS.filter((flag) => missing.has(flag)).map((flag) =>
    groupOf(flag, errorsOf(flag)),
  );
  const byRule = groupBy(
    measurements.flatMap(({ findings }) => findings),
    ({ rule }) => rule,
  );
  const ran = new Set(measurements.flatMap(({ rulesRun }) => rulesRun));

  const rungs = LEVELS.map((description, level): Rung => {
    const rules = allRules.filter(({ meta }) => meta.docs?.level === level);
    const groups = [
      ...(level === 0 ? flagGroups : []),
      ...rules
        .filter(({ name }) => ran.has(name))
        .map(({ name }) => groupOf(name, byRule.get(`typerung/${name}`) ?? [])),
    ];
    const notMeasured = level === 0 || groups.length > 0 ? undefined : whyNot(rules.length);
    return { level, ...description, ...tallyOf(problemsOf(groups)), notMeasured, groups };
  });

  const all = rungs.flatMap(({ groups }) => problemsOf(groups));
  const worstFiles = [...groupBy(all, ({ file }) => shown(file.fileName))]
    .map(([file, problems]) => ({ file, ...tallyOf(problems) }))
    .sort((a, b) => b.findings - a.findings || compareText(a.file, b.file))
    .slice(0, WORST_FILES);
  const flags = FLAGS.map((flag) => ({
    flag,
    isOn: !missing.has(flag),
    isAfterStrict: missing.get(flag)?.some(({ isAfterStrict }) => isAfterStrict) ?? false,
    partsOff: [...new Set(missing.get(flag)?.flatMap(({ partsOff }) => partsOff))],
    errors: errorsOf(flag).length,
    fixable: tallyOf(errorsOf(flag)).fixable,
  }));
  const files = measurements.reduce((sum, each) => sum + each.files, 0);
  return { files, ...tallyOf(all), rungs, flags, worstFiles };
}

function errorsIn(missing: readonly MissingFlag[]): Problem[] {
  return distinctErrors(
    missing.map(({ errors }) => errors),
    ({ file, start }) => `${file.fileName}:${start}`,
  );
}

function whyNot(rules: number): string {
  return rules === 0
    ? "no rule can see it; typerung export --check tests a file"
    : "its rules are off in the ESLint config";
}

function groupOf(name: string, problems: readonly Problem[]): Group {
  return { name, problems: problems.toSorted(byPlace), ...tallyOf(problems) };
}

function problemsOf(groups: readonly Group[]): Problem[] {
  return groups.flatMap(({ problems }) => problems);
}

function tallyOf(problems: readonly Problem[]): Tally {
  return { findings: problems.length, fixable: problems.filter((each) => each.isFixable).length };
}
