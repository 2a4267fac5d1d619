import type ts from "typescript";
import { printAside, progress } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import { readLintConfig } from "../project/lint-config.ts";
import { codePaths, type fileDealer } from "../project/own-files.ts";
import { byPlace, compilerProblem, type Problem, ruleProblems } from "../project/problems.ts";
import { RuleRunner } from "../project/rule-runner.ts";
import { setupFaults } from "../project/setup-faults.ts";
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
  deal: ReturnType<typeof fileDealer>,
): Promise<Survey> {
  const files: ts.SourceFile[] = [];
  const problems: Problem[][] = [];
  const syntaxErrors: Problem[] = [];
  for (const build of builds) {
    const { project } = build;
    progress(`Reading ${shown(project.configPath)}`);
    const program = snapshot.program(build);
    for (const fault of setupFaults(project, program)) printAside(`Warning: ${fault}`);
    const own = deal(project, program);
    const config = await readLintConfig(project, codePaths(own));
    if (config.size === 0 && codePaths(own).length > 0) {
      printAside(
        `Warning: the ESLint config ignores every file of ${shown(project.configPath)}, so no rule ran there.`,
      );
    }
    const runner = new RuleRunner(program, config, []);

    const parsed: ts.SourceFile[] = [];
    own.forEach((file, index) => {
      progress(`Compiling ${shown(project.configPath)}: ${index + 1} of ${own.length} files`);
      const errors = snapshot.errorsIn(build, file.fileName).map((e) => compilerProblem(file, e));
      // A file's syntax errors come first, and what follows them means little.
      const broken = program.getSyntacticDiagnostics(file).length;
      syntaxErrors.push(...errors.slice(0, Math.min(broken, 1)));
      if (broken > 0) return;
      parsed.push(file);
      problems.push(errors);
    });
    parsed.forEach((file, index) => {
      progress(`Linting: ${index + 1} of ${parsed.length} files`);
      files.push(file);
      problems.push(ruleProblems(runner, file));
    });
    snapshot.releasePrograms();
  }
  return { files, problems: problems.flat().sort(byPlace), syntaxErrors };
}
