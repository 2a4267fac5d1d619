import { rmSync, writeFileSync } from "node:fs";
import { describeError, newErrors } from "@typerung/contract/compiler-errors";
import { textBreaches } from "@typerung/contract/text-breaches";
import { allRules } from "@typerung/plugin/rules/index";
import { baselineErrors } from "./baseline-errors.ts";
import { changesSince, readSources, unifiedDiff } from "./changes.ts";
import type { Fixer } from "./fixers.ts";
import { freshCopy } from "./install.ts";
import { runOwnTests } from "./own-tests.ts";
import type { CorpusPackage } from "./packages.ts";
import { compileStep, type LintRequest, lintStep, type Report } from "./step.ts";

export interface Plan extends Pick<LintRequest, "rules" | "strict"> {
  /** Without one, the check ends with the findings. */
  readonly fixer: Fixer | undefined;
  readonly ownTests: boolean;
}

export interface Row {
  readonly package: string;
  readonly rule: string;
  readonly findings: number;
  readonly autofixed: number;
  readonly "new errors": number;
  readonly crashes: number;
}

export interface Verdict {
  readonly rows: Row[];
  readonly breaches: string[];
  readonly notes: string[];
}

/** A scaffolded case is the fix for a finding, though it stays reported until it is decided. */
const SCAFFOLD_MESSAGE = "undecidedCase";

/** Lints and fixes a copy of one package. Its findings and its diff are left beside the copy. */
export function checkPackage(item: CorpusPackage, plan: Plan): Verdict {
  const folder = freshCopy(item);
  rmSync(`${folder}.output.txt`, { force: true });
  const found = lintStep({ ...plan, folder, fix: false });
  writeFileSync(`${folder}.findings.txt`, listing(found.reports));
  const fixer = plan.rules.some(hasAutofix) ? plan.fixer : undefined;
  const fixed = fixer && fixAndCheck(item, folder, plan, fixer);

  const crashes = [...found.crashes, ...(fixed?.crashes ?? [])];
  const ofRule = <Item extends { rule: string }>(items: readonly Item[], rule: string): Item[] =>
    items.filter((candidate) => candidate.rule === rule);
  const rows = plan.rules.map((rule): Row => {
    const findings = ofRule(found.reports, rule);
    const left =
      fixed && hasAutofix(rule)
        ? ofRule(fixed.reports, rule).filter((report) => report.messageId !== SCAFFOLD_MESSAGE)
        : findings;
    return {
      package: item.folder,
      rule,
      findings: findings.length,
      autofixed: Math.max(0, findings.length - left.length),
      "new errors": fixed?.errors.length ? errorsFromOneRule(item, plan, rule, fixed.errors) : 0,
      crashes: ofRule(crashes, rule).length,
    };
  });
  return {
    rows,
    breaches: [
      ...crashes.map(({ file, rule, stack }) => `${rule} crashed on ${file}: ${stack}`),
      ...(fixed ? [...fixed.errors, ...fixed.breaches] : []),
    ],
    notes: [`lint took ${found.cpuSeconds.toFixed(1)} CPU seconds`, ...(fixed?.notes ?? [])],
  };
}

type Fixed = Omit<Verdict, "rows"> &
  Pick<ReturnType<typeof lintStep>, "reports" | "crashes"> & { errors: string[] };

function fixAndCheck(item: CorpusPackage, folder: string, plan: Plan, fixer: Fixer): Fixed {
  const original = readSources(folder);
  // The other rules cannot change a file, and would run again in each pass. The second run has all.
  const run = fixer({ ...plan, folder, rules: plan.rules.filter(hasAutofix) });
  const first = { reports: run.left(), crashes: run.crashes };
  const changes = changesSince(original, folder);
  writeFileSync(`${folder}.diff`, unifiedDiff(changes));
  writeFileSync(`${folder}.left.txt`, listing(first.reports));
  const notes = [`fixing took ${run.cost}, and changed ${changes.length} files`];
  if (changes.length === 0) return { ...first, errors: [], breaches: [], notes };

  const errors = addedErrors(item, folder);
  writeFileSync(`${folder}.errors.txt`, errors.join("\n"));
  const breaches = changes.flatMap(({ path, before, after }) => textBreaches(path, before, after));
  if (plan.ownTests && item.vitestConfig) {
    const { passed, summary } = runOwnTests(folder);
    (passed ? notes : breaches).push(`its own tests: ${summary}`);
  }
  const afterFirst = readSources(folder);
  const second = fixer({ ...plan, folder });
  for (const { path } of changesSince(afterFirst, folder)) {
    breaches.push(`${path}: a second run changes it again`);
  }
  return { ...first, crashes: [...first.crashes, ...second.crashes], errors, breaches, notes };
}

function hasAutofix(name: string): boolean {
  return allRules.some((rule) => rule.name === name && rule.meta.fixable);
}

function addedErrors(item: CorpusPackage, folder: string): string[] {
  return newErrors(baselineErrors(item), compileStep(folder)).map(describeError);
}

/** When the fixes together add errors, each rule is run alone to see whose they are. */
function errorsFromOneRule(
  item: CorpusPackage,
  plan: Plan,
  rule: string,
  errorsFromAll: readonly string[],
): number {
  if (!hasAutofix(rule)) return 0;
  if (plan.rules.length === 1) return errorsFromAll.length;
  const folder = freshCopy(item, "one-rule");
  plan.fixer?.({ ...plan, folder, rules: [rule] });
  return addedErrors(item, folder).length;
}

function listing(reports: readonly Report[]): string {
  return reports
    .map(
      ({ file, line, rule, message, fixable }) =>
        `${file}:${line} ${rule}${fixable ? " (fix)" : ""} ${message}\n`,
    )
    .join("");
}
