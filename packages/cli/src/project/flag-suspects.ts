import { groupBy } from "@typerung/analysis/base";
import { LEVEL_ZERO } from "@typerung/plugin/baseline/level-zero";
import type { Build } from "./build.ts";
import type { CompilerError } from "./diagnose.ts";
import type { Focus, Spot } from "./focus.ts";
import type { Snapshot } from "./snapshot.ts";
import type { Project } from "./tsconfig.ts";

/** An error that a project has under all the flags of level 0. */
export interface Suspect extends Spot {
  readonly code: number;
}

const BRACKETS = "noPropertyAccessFromIndexSignature";

/** That flag changes no type, and adds no other error. */
const NEEDS_BRACKETS = 4111;

export function strictestOf(project: Project): Build {
  return { project, overrides: LEVEL_ZERO };
}

/** Where errors of a build are. Their files keep no checker alive. */
export function spotsOf(
  snapshot: Snapshot,
  build: Build,
  errors: readonly CompilerError[],
): Suspect[] {
  return errors.flatMap(({ path, start, code }) => {
    const file = snapshot.fileAt(build, path);
    return file ? { file, start, code } : [];
  });
}

/** The suspects for which some flags may be to blame. */
export function suspectsFor(suspects: readonly Suspect[], flags: readonly string[]): Suspect[] {
  return suspects.filter(({ code }) =>
    flags.some((flag) => (code === NEEDS_BRACKETS) === (flag === BRACKETS)),
  );
}

/** `broken` are the errors under the project's own options. */
export function focusOn(spots: readonly Spot[], broken: readonly CompilerError[]): Focus {
  return {
    paths: new Set(broken.map(({ path }) => path)),
    spots: groupBy(spots, ({ file }) => file.fileName),
  };
}
