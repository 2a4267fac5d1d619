import { type Component, componentsOf } from "@typerung/analysis/project";
import { optionsFor } from "@typerung/plugin/baseline/check-options";
import type ts from "typescript";
import { shown } from "../output/wording.ts";
import { inspect, type Inspection } from "../project/inspection.ts";
import { type LintConfig, readLintConfig } from "../project/lint-config.ts";
import { codePaths, dealingFiles } from "../project/own-files.ts";
import { byPlace, type Problem } from "../project/problems.ts";
import { RuleRunner } from "../project/rule-runner.ts";
import { Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import type { Job } from "./job.ts";

/** All that is wrong with some projects today. */
export interface Survey {
  /** The files that were checked. One that does not parse is not among them. */
  readonly files: readonly ts.SourceFile[];
  readonly problems: readonly Problem[];
  readonly syntaxErrors: readonly Problem[];
  readonly skipped: readonly Problem[];
  /** The paths of files in which a skipped one may hide problems. */
  readonly partlyKnown: readonly string[];
  /** The components around the projects, whether or not they were checked. */
  readonly components: readonly Component[];
  /** The problems again, now that the rules have proved their fixes in the files at these paths. */
  readonly provenIn: (paths: ReadonlySet<string>) => Problem[];
  /** Frees the program that `provenIn` would use. */
  readonly release: () => void;
}

export interface Compiled extends Inspection {
  readonly errors: readonly Problem[];
}

/** Follows a survey for the cache, and may supply the errors that an earlier run found. */
export interface Witness {
  /** Each call of `open` makes a new program. */
  compile(project: Project, open: () => Inspection): Compiled;
  sawConfig(project: Project, paths: readonly string[], config: LintConfig): void;
  /** Runs work that may read the disk, and has no bearing on compiler errors. */
  lint<Result>(work: () => Result): Result;
  /** Stops supplying errors, and tells whether it had supplied any. */
  withdraw(): boolean;
}

export const NO_WITNESS: Witness = {
  compile(_project, open) {
    const inspection = open();
    return { ...inspection, errors: inspection.compile() };
  },
  sawConfig: () => undefined,
  lint: (work) => work(),
  withdraw: () => false,
};

/** The compiler and the rules share one program, so the rules too see the stricter types. */
export async function survey(job: Job, skipsFixes: boolean, witness = NO_WITNESS): Promise<Survey> {
  const parts: Survey[] = [];
  for (const project of job.projects) {
    parts.at(-1)?.release();
    parts.push(await surveyOne(job, project, skipsFixes, witness));
  }
  return {
    files: parts.flatMap(({ files }) => files),
    problems: parts.flatMap(({ problems }) => problems).sort(byPlace),
    syntaxErrors: parts.flatMap(({ syntaxErrors }) => syntaxErrors),
    skipped: parts.flatMap(({ skipped }) => skipped),
    partlyKnown: parts.flatMap(({ partlyKnown }) => partlyKnown),
    components: parts.flatMap(({ components }) => components),
    release: () => parts.at(-1)?.release(),
    // The last program is still there, and each other is made again.
    provenIn: (paths) =>
      parts
        .toReversed()
        .flatMap((part) => part.provenIn(paths))
        .sort(byPlace),
  };
}

async function surveyOne(
  { compiler, deal, ledger, warn }: Job,
  project: Project,
  skipsFixes: boolean,
  witness: Witness,
): Promise<Survey> {
  const build = { project, overrides: optionsFor(ledger.flags), isClassic: ledger.isClassic };
  const open = (): Inspection => inspect(new Snapshot(compiler), build, dealingFiles(deal));
  let compiled: Compiled | undefined = witness.compile(project, open);
  const { faults, unread, errors, files, syntaxErrors, skipped, partlyKnown } = compiled;
  for (const fault of [...faults, ...unread]) warn(fault);
  const paths = codePaths([...files, ...syntaxErrors.map(({ file }) => file)]);
  const config = await readLintConfig(project, paths);
  witness.sawConfig(project, paths, config);
  if (config.size === 0 && paths.length > 0) {
    warn(
      `the ESLint config ignores every file of ${shown(project.configPath)}, so no rule ran there.`,
    );
  }
  const opened = (): Inspection => compiled ?? open();
  const lint = (only?: ReadonlySet<string>): Problem[] =>
    witness.lint(() => {
      const inspection = opened();
      const runner = new RuleRunner(inspection.program, config, [], {
        skipsFixes: skipsFixes && !only,
      });
      return inspection.lint(runner, only);
    });
  const findings = lint();
  const release = (): void => void (compiled = undefined);
  return {
    files,
    problems: [...errors, ...findings],
    syntaxErrors,
    skipped,
    partlyKnown,
    components: witness.lint(() => componentsOf(opened().program)),
    release,
    provenIn(only) {
      const proven = paths.some((path) => only.has(path)) ? lint(only) : [];
      release();
      return [...errors, ...findings.filter(({ file }) => !only.has(file.fileName)), ...proven];
    },
  };
}
