import { groupBy } from "@typerung/analysis/base";
import { isStrictCompilerOptionEnabled, type StrictCompilerOption } from "ts-api-utils";
import type ts from "typescript";
import { progress } from "../output/terminal.ts";
import {
  type Flag,
  FLAGS,
  needsNullChecks,
  STRICT_PARTS,
  withFlags,
} from "../project/level-zero.ts";
import { compilerProblem, type Problem } from "../project/problems.ts";
import type { Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";

/** A flag that a project lacks. */
export interface MissingFlag {
  readonly flag: Flag;
  /** Whether it needs `strict` first, and was measured on top of that. */
  readonly isAfterStrict: boolean;
  /** The errors that it would add. */
  readonly errors: readonly Problem[];
}

/** Compiles the project's files once for each level 0 flag that is off. */
export function missingFlags(
  snapshot: Snapshot,
  project: Project,
  files: readonly ts.SourceFile[],
): MissingFlag[] {
  const { options } = project.config;
  const hasNullChecks = isStrictCompilerOptionEnabled(options, "strictNullChecks");
  return FLAGS.filter((flag) => !isOn(options, flag)).map((flag) => {
    const isAfterStrict = needsNullChecks(flag) && !hasNullChecks;
    const before = isAfterStrict ? ["strict"] : [];
    const without = { project, overrides: withFlags(before) };
    const withIt = { project, overrides: withFlags([...before, flag]) };
    const errors = files.flatMap((file, index) => {
      progress(`Trying ${flag}: ${index + 1} of ${files.length} files`);
      // A flag can reword an error, or add one beside it, so each old one excuses one at its span.
      const old = groupBy(snapshot.errorsIn(without, file.fileName), spanOf);
      return snapshot
        .errorsIn(withIt, file.fileName)
        .filter((error) => !old.get(spanOf(error))?.pop())
        .map((error) => compilerProblem(file, error));
    });
    snapshot.releasePrograms();
    return { flag, isAfterStrict, errors };
  });
}

function spanOf({ start, length }: ts.TextSpan): string {
  return `${start}+${length}`;
}

function isOn(options: ts.CompilerOptions, flag: Flag): boolean {
  if (flag !== "strict") return options[flag] === true;
  return STRICT_PARTS.every((part) =>
    isStrictCompilerOptionEnabled(options, part as StrictCompilerOption),
  );
}
