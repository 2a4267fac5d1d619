import type ts from "typescript";
import type { RuleRunner } from "../project/rule-runner.ts";
import type { Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import type { Change } from "./change.ts";
import type { FixRequest } from "./request.ts";

/** One project, as it stands after the changes so far. */
export interface PlanContext {
  readonly request: FixRequest;
  readonly project: Project;
  readonly snapshot: Snapshot;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** The project's files that may change: asked for, not ignored, and safe to write. */
  readonly files: readonly ts.SourceFile[];
  /** Whether a file is one of `files`. */
  readonly canEdit: (file: ts.SourceFile) => boolean;
  readonly rules: RuleRunner;
  /** Whether a change with this summary has been left out, so that no other may count on it. */
  readonly wasRefused: (summary: string) => boolean;
}

/** Proposes changes. It is asked again after each round, until none of its changes is kept. */
export interface Planner {
  /** Shown while it works, as in "Branding IDs". */
  readonly activity: string;
  /** The rule whose own autofix this planner does better, and so stands in for. */
  readonly replacesFixOf?: string;
  readonly plan: (context: PlanContext) => readonly Change[];
  /** Lines for the user about the finished project. */
  readonly report?: (context: PlanContext) => readonly string[];
}
