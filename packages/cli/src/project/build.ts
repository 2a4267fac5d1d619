import type ts from "typescript";
import type { Project } from "./tsconfig.ts";

/** A project under its own options, or with some of them changed. */
export interface Build {
  readonly project: Project;
  readonly overrides?: ts.CompilerOptions | undefined;
  /** Whether the scripts of Vue and Svelte files are compiled too. */
  readonly withComponents?: boolean;
  /** Whether its errors come from the rules' compiler even in a project that has TypeScript 7. */
  readonly isClassic?: boolean;
}
