import { groupBy } from "@typerung/analysis/base";
import { isComponentFile } from "@typerung/analysis/project";
import type ts from "typescript";
import { progress } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import { listedComponents } from "./component-paths.ts";
import { unreadBecause, viewOf } from "./component-view.ts";
import type { FileDealer } from "./own-files.ts";
import { compilerProblem, type Problem, ruleProblems, skippedProblems } from "./problems.ts";
import type { RuleRunner } from "./rule-runner.ts";
import { setupFaults } from "./setup-faults.ts";
import type { Build, Snapshot } from "./snapshot.ts";
import { reachedBySkipped, skippedBecause } from "./stand-ins.ts";

/** One build, opened to be compiled and linted. */
export interface Inspection {
  readonly program: ts.Program;
  readonly faults: readonly string[];
  /** The build's own files that parse. A component is there as its scripts. */
  readonly files: readonly ts.SourceFile[];
  /** The first syntax error of each other file, since what follows it means little. */
  readonly syntaxErrors: readonly Problem[];
  /** A problem for each file that is past the limits. */
  readonly skipped: readonly Problem[];
  /** The paths of files that take types from a skipped one, so that problems there may be hidden. */
  readonly partlyKnown: readonly string[];
  /** Names the files that hold code of a kind that is not read. */
  readonly unread: readonly string[];
  /** Compiles each file for which no errors are `known`. */
  readonly compile: (known?: (file: ts.SourceFile) => Problem[] | undefined) => Problem[];
  /** Lints all files, or those at `only` these paths. */
  readonly lint: (runner: RuleRunner, only?: ReadonlySet<string>) => Problem[];
}

const COMPONENT_IMPORT = /\.(?:vue|svelte)["'`]/;

/**
 * Components get programs of their own, so that all other files are judged as `tsc`, ESLint and
 * `typerung fix` see them.
 */
export function inspect(snapshot: Snapshot, build: Build, deal: FileDealer): Inspection {
  const { project } = build;
  const name = shown(project.configPath);
  progress(`Reading ${name}`);
  const program = snapshot.program(build);
  const modules = deal(project, program);
  const hasComponents =
    listedComponents(project).length > 0 || modules.some(({ text }) => COMPONENT_IMPORT.test(text));
  const whole = hasComponents ? snapshot.program({ ...build, withComponents: true }) : program;
  const added = whole.getSourceFiles().some(isComponentFile)
    ? deal(project, whole).filter(({ fileName }) => !program.getSourceFile(fileName))
    : [];
  const components = added.filter((file) => viewOf(file));
  const own = [...modules.filter((file) => !skippedBecause(file)), ...components];

  const parses = (file: ts.SourceFile): boolean => !whole.getSyntacticDiagnostics(file)[0];
  const files = own.filter(parses);
  const errorsIn = (file: ts.SourceFile): Problem[] =>
    snapshot.errorsIn(build, file.fileName).map((error) => compilerProblem(asWritten(file), error));
  const inEachFile = (activity: string, find: (file: ts.SourceFile) => Problem[]): Problem[] =>
    files.flatMap((file, index) => {
      progress(`${activity}: ${index + 1} of ${files.length} files`);
      return find(file);
    });
  const lint: Inspection["lint"] = (runner, only) => {
    const forComponents =
      components.length > 0 ? runner.on(snapshot.programForRules(build, components)) : runner;
    return inEachFile("Linting", (file) =>
      only?.has(file.fileName) === false
        ? []
        : ruleProblems(viewOf(file) ? forComponents : runner, file),
    );
  };
  return {
    program,
    faults: setupFaults(project, program),
    files: files.map(asWritten),
    syntaxErrors: own.flatMap((file) => (parses(file) ? [] : errorsIn(file).slice(0, 1))),
    skipped: skippedProblems(whole),
    partlyKnown: Array.from(reachedBySkipped(whole), ({ fileName }) => fileName),
    unread: unreadNotes(added),
    compile: (known) => inEachFile(`Compiling ${name}`, (file) => known?.(file) ?? errorsIn(file)),
    lint,
  };
}

function asWritten(file: ts.SourceFile): ts.SourceFile {
  return viewOf(file)?.written ?? file;
}

function unreadNotes(added: readonly ts.SourceFile[]): string[] {
  const reasonFor = (file: ts.SourceFile): string | undefined => {
    if (isComponentFile(file)) return unreadBecause(file);
    const isCode = /\.[cm]?tsx?$/.test(file.fileName) && !file.isDeclarationFile;
    return isCode ? "no tsconfig includes it, and only components import it" : undefined;
  };
  return [...groupBy(added, reasonFor)].flatMap(([reason, files]) => {
    const names = files.map(({ fileName }) => shown(fileName)).sort();
    return reason === undefined ? [] : `Not read, since ${reason}: ${names.join(", ")}`;
  });
}
