import type ts from "typescript";
import { progress } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import type { FileDealer } from "./own-files.ts";
import { compilerProblem, type Problem, ruleProblems } from "./problems.ts";
import type { RuleRunner } from "./rule-runner.ts";
import { setupFaults } from "./setup-faults.ts";
import type { Build, Snapshot } from "./snapshot.ts";

/** One build, opened to be compiled and linted. */
export interface Inspection {
  readonly program: ts.Program;
  readonly faults: readonly string[];
  /** The build's own files that parse. */
  readonly files: readonly ts.SourceFile[];
  /** The first syntax error of each other file, since what follows it means little. */
  readonly syntaxErrors: readonly Problem[];
  readonly compile: () => Problem[];
  readonly lint: (runner: RuleRunner) => Problem[];
}

export function inspect(snapshot: Snapshot, build: Build, deal: FileDealer): Inspection {
  const name = shown(build.project.configPath);
  progress(`Reading ${name}`);
  const program = snapshot.program(build);
  const faults = setupFaults(build.project, program);
  const own = deal(build.project, program);
  const parses = (file: ts.SourceFile): boolean => !program.getSyntacticDiagnostics(file)[0];
  const files = own.filter(parses);
  const errorsIn = (file: ts.SourceFile): Problem[] =>
    snapshot.errorsIn(build, file.fileName).map((error) => compilerProblem(file, error));
  const inEachFile = (activity: string, find: (file: ts.SourceFile) => Problem[]): Problem[] =>
    files.flatMap((file, index) => {
      progress(`${activity}: ${index + 1} of ${files.length} files`);
      return find(file);
    });
  return {
    program,
    faults,
    files,
    syntaxErrors: own.flatMap((file) => (parses(file) ? [] : errorsIn(file).slice(0, 1))),
    compile: () => inEachFile(`Compiling ${name}`, errorsIn),
    lint: (runner) => inEachFile("Linting", (file) => ruleProblems(runner, file)),
  };
}
