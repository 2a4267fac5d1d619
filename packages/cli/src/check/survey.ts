import { type Component, componentsOf } from "@typerung/analysis/project";
import type ts from "typescript";
import { printAside } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import { inspect } from "../project/inspection.ts";
import { readLintConfig } from "../project/lint-config.ts";
import { codePaths, type FileDealer } from "../project/own-files.ts";
import { byPlace, type Problem } from "../project/problems.ts";
import { RuleRunner } from "../project/rule-runner.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";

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
}

/** The compiler and the rules share one program, so the rules too see the stricter types. */
export async function survey(
  snapshot: Snapshot,
  builds: readonly Build[],
  deal: FileDealer,
): Promise<Survey> {
  const parts: Survey[] = [];
  for (const build of builds) {
    parts.push(await surveyOne(snapshot, build, deal));
    snapshot.releasePrograms();
  }
  return {
    files: parts.flatMap(({ files }) => files),
    problems: parts.flatMap(({ problems }) => problems).sort(byPlace),
    syntaxErrors: parts.flatMap(({ syntaxErrors }) => syntaxErrors),
    skipped: parts.flatMap(({ skipped }) => skipped),
    partlyKnown: parts.flatMap(({ partlyKnown }) => partlyKnown),
    components: parts.flatMap(({ components }) => components),
  };
}

async function surveyOne(snapshot: Snapshot, build: Build, deal: FileDealer): Promise<Survey> {
  const { program, faults, unread, compile, lint, ...found } = inspect(snapshot, build, deal);
  const { files, syntaxErrors } = found;
  for (const fault of [...faults, ...unread]) printAside(`Warning: ${fault}`);
  const paths = codePaths([...files, ...syntaxErrors.map(({ file }) => file)]);
  const config = await readLintConfig(build.project, paths);
  if (config.size === 0 && paths.length > 0) {
    printAside(
      `Warning: the ESLint config ignores every file of ${shown(build.project.configPath)}, so no rule ran there.`,
    );
  }
  const problems = [...compile(), ...lint(new RuleRunner(program, config, []))];
  return { ...found, problems, components: componentsOf(program) };
}
