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
  };
}

async function surveyOne(snapshot: Snapshot, build: Build, deal: FileDealer): Promise<Survey> {
  const { program, faults, files, syntaxErrors, compile, lint } = inspect(snapshot, build, deal);
  for (const fault of faults) printAside(`Warning: ${fault}`);
  const paths = codePaths([...files, ...syntaxErrors.map(({ file }) => file)]);
  const config = await readLintConfig(build.project, paths);
  if (config.size === 0 && paths.length > 0) {
    printAside(
      `Warning: the ESLint config ignores every file of ${shown(build.project.configPath)}, so no rule ran there.`,
    );
  }
  const problems = [...compile(), ...lint(new RuleRunner(program, config, []))];
  return { files, problems, syntaxErrors };
}
