import { allRules } from "@typerung/plugin/rules/index";
import type ts from "typescript";
import { CannotRun } from "../exit.ts";
import { progress } from "../output/terminal.ts";
import { count, shown } from "../output/wording.ts";
import { defaultLintConfig, type LintConfig, readLintConfig } from "../project/lint-config.ts";
import { codePaths, fileDealer } from "../project/own-files.ts";
import { type Problem, ruleProblems } from "../project/problems.ts";
import { RuleRunner } from "../project/rule-runner.ts";
import { setupFaults } from "../project/setup-faults.ts";
import type { CompilerError, Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import { hasStrictPart, type MissingFlag, missingFlags } from "./flag-costs.ts";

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
  /** What the reader should know before trusting the figures. */
  readonly notes: readonly string[];
}

/** "Cannot find module", in its two wordings. */
const UNRESOLVED = new Set([2307, 2792]);

/** Every rule runs unless the ESLint config turns it off, since the ladder shows every level. */
export async function measure(
  snapshot: Snapshot,
  projects: readonly Project[],
): Promise<Measurement[]> {
  const deal = fileDealer(projects);
  const everyRule = allRules.map(({ name }) => name);
  const measurements: Measurement[] = [];
  for (const project of projects) {
    progress(`Reading ${shown(project.configPath)}`);
    const program = snapshot.program({ project });
    const own = deal(project, program);
    const notes = setupFaults(project, program);
    const parses = (file: ts.SourceFile): boolean => !program.getSyntacticDiagnostics(file)[0];
    const files = own.filter(parses);
    for (const file of own.filter((each) => !parses(each))) {
      notes.push(`${shown(file.fileName)} has a syntax error, and was left out.`);
    }
    const errors = files.flatMap((file, index) => {
      progress(`Compiling ${shown(project.configPath)}: ${index + 1} of ${files.length} files`);
      return snapshot.errorsIn({ project }, file.fileName);
    });
    notes.push(...cautions(project, errors));

    const config = await lintConfigOrDefault(project, codePaths(files), notes);
    const runner = new RuleRunner(program, config, everyRule);
    const findings = files.flatMap((file, index) => {
      progress(`Linting: ${index + 1} of ${files.length} files`);
      return ruleProblems(runner, file);
    });
    const ran = allRules.filter((rule) => files.some((file) => runner.active(file, rule)));
    measurements.push({
      files: codePaths(files).length,
      findings,
      fixableAsConfigured: findings.filter(
        ({ isFixable, file, rule }) =>
          isFixable && config.get(file.fileName)?.rules.has(rule.replace("typerung/", "")),
      ).length,
      missingFlags: missingFlags(snapshot, project, files),
      rulesRun: ran.map(({ name }) => name),
      isSetUp: [...config.values()].some(({ isSetUp }) => isSetUp),
      notes,
    });
  }
  return measurements;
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

function cautions({ configPath, config }: Project, errors: readonly CompilerError[]): string[] {
  const name = shown(configPath);
  const unresolved = errors.filter(({ code }) => UNRESOLVED.has(code)).length;
  const notes: string[] = [];
  if (errors.length > 0) {
    notes.push(`${name} has ${count(errors.length, "compiler error")} already, not counted here.`);
  }
  if (unresolved > 0) {
    notes.push(
      `${count(unresolved, "import")} of ${name} did not resolve, and the rules are silent where types are unknown. Are the dependencies installed?`,
    );
  }
  if (!hasStrictPart(config.options, "strictNullChecks")) {
    notes.push("prefer-schema-type finds nothing until strictNullChecks is on.");
  }
  return notes;
}
