import { type Flag, FLAGS, turnedOn } from "@typerung/plugin/baseline/level-zero";
import { isStrictCompilerOptionEnabled } from "ts-api-utils";
import type ts from "typescript";
import { addedErrors, type FlagStep, stepTo } from "../project/flag-count.ts";
import { compilerProblem, type Problem } from "../project/problems.ts";
import type { Build, CompilerError, Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";

/** A flag that a project lacks. */
export interface MissingFlag extends FlagStep {
  readonly project: Project;
  readonly flag: Flag;
  /** The errors that it would add. */
  readonly errors: readonly Problem[];
}

/** Compiles the project, whose program is given, once for each level 0 flag that is off. */
export function missingFlags(
  snapshot: Snapshot,
  project: Project,
  program: ts.Program,
  components: readonly ts.SourceFile[],
): MissingFlag[] {
  const scripts = new Map(components.map((file) => [file.fileName, file]));
  return FLAGS.flatMap((flag) => {
    const step = stepIn(project, flag);
    if (!step) return [];
    const errors = errorsOfStep(snapshot, project, step, [...scripts.keys()]).flatMap((error) => {
      const file = scripts.get(error.path) ?? program.getSourceFile(error.path);
      return file ? compilerProblem(file, error) : [];
    });
    snapshot.releasePrograms();
    return { ...step, project, flag, errors };
  });
}

/** Only the files that have an error after the step are compiled without it. */
export function errorsOfStep(
  snapshot: Snapshot,
  project: Project,
  { from, to }: FlagStep,
  components: readonly string[] = [],
): CompilerError[] {
  const build = (on: readonly string[]): Build => ({ project, overrides: turnedOn(on) });
  const after = [
    ...snapshot.errors(build(to)),
    ...components.flatMap((path) => snapshot.errorsIn(build(to), path)),
  ];
  const paths = new Set(after.map(({ path }) => path));
  const before = [...paths].flatMap((path) => snapshot.errorsIn(build(from), path));
  return addedErrors(before, after, ({ path, start }) => `${path}:${start}`);
}

function stepIn({ config: { options } }: Project, flag: Flag): FlagStep | undefined {
  // The compiler's version decides what `strict` is where no tsconfig says.
  const { strict } = options;
  const isStrict = strict ?? isStrictCompilerOptionEnabled({}, "strictNullChecks");
  const step = stepTo(flag, (name) => options[name], isStrict);
  return (flag === "strict" ? step.to.length === 0 : options[flag]) ? undefined : step;
}
