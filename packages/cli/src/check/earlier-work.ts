import { isDeepStrictEqual } from "node:util";
import { groupBy } from "@typerung/analysis/base";
import type ts from "typescript";
import { checkedFiles } from "../project/compiler.ts";
import type { CompilerError } from "../project/diagnose.ts";
import type { ParsedFiles } from "../project/parsed-files.ts";
import { compilerProblem } from "../project/problems.ts";
import type { Project } from "../project/tsconfig.ts";
import { NO_WITNESS, type Witness } from "./survey.ts";

/** What this process has done before it checks, and perhaps before it wrote some files. */
export interface Earlier {
  readonly parsed: ParsedFiles;
  readonly levelZeroOf: (project: Project) => LevelZero | undefined;
}

/** A project's errors under the flags of level 0, and what its program was made of. */
export interface LevelZero {
  readonly options: ts.CompilerOptions;
  readonly files: readonly ts.SourceFile[];
  readonly errors: readonly CompilerError[];
}

export function levelZeroOf(program: ts.Program, errors: readonly CompilerError[]): LevelZero {
  return { options: { ...program.getCompilerOptions() }, files: program.getSourceFiles(), errors };
}

/** Supplies the errors of each program that has the same options and files as it had earlier. */
export function witnessOf(earlier: Earlier): Witness {
  return {
    ...NO_WITNESS,
    compile(project, open) {
      const inspection = open();
      const old = earlier.levelZeroOf(project);
      if (!old || !isAlike(old, levelZeroOf(inspection.program, [])))
        return { ...inspection, errors: inspection.compile() };
      const byPath = groupBy(old.errors, ({ path }) => path);
      // Components were not among them.
      const checked = new Set(checkedFiles(inspection.program));
      const errors = inspection.compile((file) =>
        checked.has(file)
          ? (byPath.get(file.fileName) ?? []).map((error) => compilerProblem(file, error))
          : undefined,
      );
      return { ...inspection, errors };
    },
  };
}

function isAlike(a: LevelZero, b: LevelZero): boolean {
  const isSameFile = (file: ts.SourceFile, at: number): boolean => file === b.files[at];
  return (
    isDeepStrictEqual(a.options, b.options) &&
    a.files.length === b.files.length &&
    a.files.every(isSameFile)
  );
}
