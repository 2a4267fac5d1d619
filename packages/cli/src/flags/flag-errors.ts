import { nodeAround } from "@typerung/analysis/syntax";
import type ts from "typescript";
import type { PlanContext } from "../migration/planner.ts";
import { addedErrors, offsetOf } from "../project/flag-count.ts";
import type { CompilerError } from "../project/diagnose.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import { type FlagName, isOn } from "./flag.ts";

export function withFlag(project: Project, flag: FlagName): Build {
  return { project, overrides: { [flag]: true } };
}

export function withoutFlag(project: Project, flag: FlagName): Build {
  return isOn(project, flag) ? { project, overrides: { [flag]: false } } : { project };
}

/** The errors that a project has with a flag and not without it, whichever way it is set now. */
export function errorsFromFlag(
  snapshot: Snapshot,
  project: Project,
  flag: FlagName,
): CompilerError[] {
  const without = withoutFlag(project, flag);
  const errors = snapshot.errors(withFlag(project, flag));
  const paths = new Set(errors.map(({ path }) => path));
  const old = [...paths].flatMap((path) => snapshot.errorsIn(without, path));
  return addedErrors(old, errors, offsetOf);
}

/** The nodes that a file's errors with these codes underline, when compiled with the flag. */
export function flaggedNodes(
  { snapshot, project }: Pick<PlanContext, "snapshot" | "project">,
  flag: FlagName,
  file: ts.SourceFile,
  codes: readonly number[],
): ts.Node[] {
  return snapshot
    .errorsIn(withFlag(project, flag), file.fileName)
    .filter(({ code }) => codes.includes(code))
    .map((error) => nodeAround(file, error));
}
