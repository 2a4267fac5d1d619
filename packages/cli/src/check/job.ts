import type { Baseline } from "@typerung/analysis/subjects/debt";
import type { PathDealer } from "../project/own-files.ts";
import type { Project } from "../project/tsconfig.ts";
import type { PackageCompiler } from "./package-compiler.ts";

/** A baseline file, and how its package is checked. */
export interface Ledger {
  readonly home: string;
  readonly path: string;
  readonly stored: Baseline | undefined;
  readonly flags: readonly string[];
  /** The major and minor version of the compiler that checks it. */
  readonly typescript: string;
  /** Whether that is not the project's TypeScript 7, because the baseline is older. */
  readonly isClassic: boolean;
}

/** One package to check. */
export interface Job {
  readonly compiler: PackageCompiler;
  readonly deal: PathDealer;
  readonly projects: readonly Project[];
  readonly ledger: Ledger;
  /** Whether new problems will be printed, rather than taken into the baseline. */
  readonly listsFresh: boolean;
  readonly warn: (warning: string) => void;
}
