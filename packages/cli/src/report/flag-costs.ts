import { type Flag, FLAGS, turnedOn } from "@typerung/plugin/baseline/level-zero";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";

import { addedErrors, type FlagStep, offsetOf, stepTo } from "../project/flag-count.ts";
import { focusOn, spotsOf, strictestOf, suspectsFor } from "../project/flag-suspects.ts";
import type { Spot } from "../project/focus.ts";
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
  /** Where there is any error under it, old or added. */
  readonly troubled: readonly Spot[];
}

/**
 * The level 0 flags that are off in a project. It is compiled whole just once, under all of them.
 * Each flag is then tried on the functions that had an error there.
 */
export function missingFlags(
  snapshot: Snapshot,
  project: Project,
  components: readonly string[],
): MissingFlag[] {
  const steps = FLAGS.flatMap((flag) => {
    const step = stepIn(project, flag);
    return step ? { ...step, flag } : [];
  });
  if (steps.length === 0) return [];
  const broken = snapshot.errors({ project });
  snapshot.releasePrograms();
  const strictest = strictestOf(project);
  const suspects = spotsOf(snapshot, strictest, [
    ...snapshot.errors(strictest),
    ...components.flatMap((path) => snapshot.errorsIn(strictest, path)),
  ]);
  snapshot.releasePrograms();
  const files = new Map(suspects.map(({ file }) => [file.fileName, file]));
  const problemsOf = (errors: readonly CompilerError[]): Problem[] =>
    errors.flatMap((error) => {
      const file = files.get(error.path);
      return file ? compilerProblem(file, error) : [];
    });
  return steps.map((step) => {
    const own = suspectsFor(suspects, [step.flag]);
    const { added, all } = errorsOfStep(
      snapshot.focusedOn(focusOn(own, broken)),
      project,
      step,
      own,
    );
    return { ...step, project, errors: problemsOf(added), troubled: problemsOf(all) };
  });
}

/** The errors that the files of some spots have after a step, and those of them that the step adds. */
export function errorsOfStep(
  snapshot: Snapshot,
  project: Project,
  { from, to }: FlagStep,
  spots: readonly Spot[],
): { all: CompilerError[]; added: CompilerError[] } {
  const paths = new Set(spots.map(({ file }) => file.fileName));
  const all = [...paths].flatMap((path) => snapshot.errorsIn(buildOf(project, to), path));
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
