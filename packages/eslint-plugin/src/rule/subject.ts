import type ts from "typescript";
import type { Finding } from "./finding.ts";

export type Reported = ReadonlyMap<string, readonly Finding<string>[]>;

/** The file being linted, and the project around it. */
export interface Subject {
  readonly file: ts.SourceFile;
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** ESLint's shared settings, unchecked. Ours are under `typerung`. */
  readonly settings: Readonly<Record<string, unknown>>;
  readonly cwd: string;
  /** What our other rules have reported in this pass, by name. Complete for one that `runsLast`. */
  readonly reported?: Reported;
}
