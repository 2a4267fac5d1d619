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
  /**
   * Only the findings' places and `members` are wanted, as for a baseline. A rule may then skip its
   * proofs, so a finding may lack its edits and have a vaguer message.
   */
  readonly skipsFixes?: boolean;
  /** What our other rules have reported in this pass, by name. Complete for one that `runsLast`. */
  readonly reported?: Reported;
}
