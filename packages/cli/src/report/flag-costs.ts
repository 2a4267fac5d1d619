import { type Flag, FLAGS, turnedOn } from "@typerung/plugin/baseline/level-zero";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import type ts from "typescript";
import { addedErrors, type FlagStep, offsetOf, stepTo } from "../project/flag-count.ts";
import { compilerProblem, type Problem } from "../project/problems.ts";
import type { CompilerError } from "../project/diagnose.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";

/** A flag that a project lacks. */
export interface MissingFlag extends FlagStep {
  readonly project: Project;
  readonly flag: Flag;
  /** The errors that it would add. */
  readonly errors: readonly Problem[];
  /** The files that have any error under it, old or added. */
  readonly troubled: readonly string[];
}

const BRACKETS: Flag = "noPropertyAccessFromIndexSignature";

/** That flag changes no type, and adds no other error. */
const NEEDS_BRACKETS = 4111;

/**
 * The level 0 flags that are off in a project, whose program is given. It is compiled whole just
 * once, under all of them. Each flag is then tried on the files that had an error there.
 */
export function missingFlags(
  snapshot: Snapshot,
  project: Project,
  program: ts.Program,
  components: readonly ts.SourceFile[],
): MissingFlag[] {
  const steps = FLAGS.flatMap((flag) => {
    const step = stepIn(project, flag);
    return step ? { ...step, flag } : [];
  });
  if (steps.length === 0) return [];
  const scripts = new Map(components.map((file) => [file.fileName, file]));
  const strictest = buildOf(
    project,
    steps.flatMap(({ to }) => to),
  );
  const suspects = [
    ...snapshot.errors(strictest),
    ...[...scripts.keys()].flatMap((path) => snapshot.errorsIn(strictest, path)),
  ];
  return steps.map((step) => {
    snapshot.releasePrograms();
    const own = suspects.filter(
      ({ code }) => (code === NEEDS_BRACKETS) === (step.flag === BRACKETS),
    );
    const { added, all } = errorsOfStep(snapshot, project, step, pathsOf(own));
    const errors = added.flatMap((error) => {
      const file = scripts.get(error.path) ?? program.getSourceFile(error.path);
      return file ? compilerProblem(file, error) : [];
    });
    return { ...step, project, errors, troubled: pathsOf(all) };
  });
}

/** The errors that some files have after a step, and those of them that the step adds. */
export function errorsOfStep(
  snapshot: Snapshot,
  project: Project,
  { from, to }: FlagStep,
  paths: readonly string[],
): { all: CompilerError[]; added: CompilerError[] } {
  const all = paths.flatMap((path) => snapshot.errorsIn(buildOf(project, to), path));
  const old = pathsOf(all).flatMap((path) => snapshot.errorsIn(buildOf(project, from), path));
  return { all, added: addedErrors(old, all, offsetOf) };
}

function buildOf(project: Project, on: readonly string[]): Build {
  return { project, overrides: turnedOn(on) };
}

function pathsOf(errors: readonly CompilerError[]): string[] {
  return [...new Set(errors.map(({ path }) => path))];
}

function stepIn({ config: { options } }: Project, flag: Flag): FlagStep | undefined {
  // The compiler's version decides what `strict` is where no tsconfig says.
  const isStrict = options.strict ?? isStrictCompilerOptionEnabled({}, "strictNullChecks");
  const step = stepTo(flag, (name) => options[name], isStrict);
  return (flag === "strict" ? step.to.length === 0 : options[flag]) ? undefined : step;
}
