import type ts from "typescript";
import type { Migration } from "../migration/migration.ts";
import type { Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";

/** Something that keeps a flag off until a person has dealt with it. */
export interface Decision {
  /** `src/user.ts:12` */
  readonly place: string;
  readonly message: string;
}

/** How code is migrated to one compiler flag. */
export interface Flag {
  readonly name: FlagName;
  readonly needsStrictNullChecks: boolean;
  /** Rewrites what it can. It may return advice on the errors that it has to leave. */
  readonly migrate: (migration: Migration) => Advice | undefined;
  /** Lines for the user about the changes since `before`, given how many errors they leave. */
  readonly report?: (migration: Migration, before: Snapshot, left: number) => string[];
  /** Code that compiles under the flag, but would then run differently. */
  readonly hazards?: (program: ts.Program) => Decision[];
}

/** Why an error was left, given where it is in a program of the migrated code. */
export type Advice = (program: ts.Program, node: ts.Node, project: Project) => string | undefined;

export type FlagName =
  | "exactOptionalPropertyTypes"
  | "noImplicitOverride"
  | "noPropertyAccessFromIndexSignature"
  | "noUncheckedIndexedAccess"
  | "verbatimModuleSyntax";

export function isOn({ config }: Project, flag: FlagName): boolean {
  return config.options[flag] === true;
}
