import { isComponentFile } from "@typerung/analysis/project";
import { allRules } from "@typerung/plugin/rules/index";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import { CannotRun } from "../exit.ts";
import { count, shown } from "../output/wording.ts";
import { inspect } from "../project/inspection.ts";
import { defaultLintConfig, type LintConfig, readLintConfig } from "../project/lint-config.ts";
import { codePaths, type FileDealer, fileDealer } from "../project/own-files.ts";
import type { Problem } from "../project/problems.ts";
import { RuleRunner } from "../project/rule-runner.ts";
import type { Snapshot } from "../project/snapshot.ts";
import { skippedBecause } from "../project/stand-ins.ts";
import type { Project } from "../project/tsconfig.ts";
import { type MissingFlag, missingFlags } from "./flag-costs.ts";

/** What was found in one project, under its own compiler options. */
export interface Measurement {
  readonly files: number;
  readonly findings: readonly Problem[];
  /** How many findings have an autofix, and a rule that `typerung fix` would run. */
  readonly fixableAsConfigured: number;
  readonly missingFlags: readonly MissingFlag[];
  /** The rules that ran on at least one file. */
  readonly rulesRun: readonly string[];
  /** Whether the ESLint config has the plugin. */
  readonly isSetUp: boolean;
  /** Whether a file was past the limits. */
  readonly hasSkipped: boolean;
  /** What the reader should know before trusting the figures. */
  readonly notes: readonly string[];
}

/** "Cannot find module", in its two wordings. */
const UNRESOLVED = new Set(["TS2307", "TS2792"]);

export async function measure(
  snapshot: Snapshot,
  projects: readonly Project[],
): Promise<Measurement[]> {
  const deal = fileDealer(projects);
  const measurements: Measurement[] = [];
  for (const project of projects) {
    const { components, ...linted } = await lint(snapshot, project, deal);
    measurements.push({ ...linted, missingFlags: missingFlags(snapshot, project, components) });
    snapshot.releasePrograms();
  }
  return measurements;
}

/**
 * Every rule runs unless the ESLint config turns it off, since the ladder shows every level. Nothing
 * that this returns keeps the checker alive.
 */
async function lint(
  snapshot: Snapshot,
  project: Project,
  deal: FileDealer,
): Promise<Omit<Measurement, "missingFlags"> & { components: string[] }> {
  const inspection = inspect(snapshot, { project }, deal);
  const { program, files, faults, syntaxErrors, skipped, unread } = inspection;
  const notes = [
    ...skipped.map(({ file }) => `${shown(file.fileName)} was skipped: ${skippedBecause(file)}.`),
    ...faults,
    ...unread,
    ...syntaxErrors.map(
      ({ file }) => `${shown(file.fileName)} has a syntax error, and was left out.`,
    ),
    ...cautions(project, inspection.compile()),
  ];
  const config = await lintConfigOrDefault(project, codePaths(files), notes);
  const runner = new RuleRunner(
    program,
    config,
    allRules.map(({ name }) => name),
  );
  const findings = inspection.lint(runner);
  const ran = allRules.filter((rule) => files.some((file) => runner.active(file, rule)));
  return {
    files: codePaths(files).length,
    findings,
    fixableAsConfigured: findings.filter(
      ({ isFixable, file, rule }) =>
        isFixable && config.get(file.fileName)?.rules.has(rule.replace("typerung/", "")),
    ).length,
    components: files.filter(isComponentFile).map(({ fileName }) => fileName),
    rulesRun: ran.map(({ name }) => name),
    isSetUp: [...config.values()].some(({ isSetUp }) => isSetUp),
    hasSkipped: skipped.length > 0,
    notes,
  };
}

async function lintConfigOrDefault(
  project: Project,
  paths: readonly string[],
  notes: string[],
): Promise<LintConfig> {
  try {
    const config = await readLintConfig(project, paths);
    if (config.size > 0 || paths.length === 0) return config;
    throw new CannotRun(`the ESLint config ignores every file of ${shown(project.configPath)}.`);
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    notes.push(`The rules ran with their defaults, because ${error.message.split("\n")[0]}`);
    return defaultLintConfig(project, paths);
  }
}

function cautions({ configPath, config }: Project, errors: readonly Problem[]): string[] {
  const name = shown(configPath);
  const unresolved = errors.filter(({ rule }) => UNRESOLVED.has(rule)).length;
  const notes: string[] = [];
  if (errors.length > 0) {
    notes.push(`${name} has ${count(errors.length, "compiler error")} already, not counted here.`);
  }
  if (unresolved > 0) {
    notes.push(
      `${count(unresolved, "import")} of ${name} did not resolve, and the rules are silent where types are unknown. Are the dependencies installed?`,
    );
  }
  if (!isStrictCompilerOptionEnabled(config.options, "strictNullChecks")) {
    notes.push("prefer-schema-type finds nothing until strictNullChecks is on.");
  }
  return notes;
}
