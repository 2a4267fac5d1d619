/** What the user asked of `typerung fix`. */
export interface FixRequest {
  readonly cwd: string;
  readonly project: string | undefined;
  /** The files and folders that may change. None means all. */
  readonly paths: readonly string[];
  readonly dryRun: boolean;
  /** The rules to fix. None means those of the ESLint config. */
  readonly only: readonly string[];
  readonly flag: string | undefined;
  /** Pass the index reads that no rewrite clears through a helper that throws. */
  readonly assert: boolean;
  readonly brandsModule: string | undefined;
  readonly harden: string | undefined;
  readonly wrap: boolean;
  /** Change types although components, which are not compiled, may rely on them. */
  readonly ignoreComponents: boolean;
  /** The shell command that has to pass with the changes. */
  readonly verify: string | undefined;
}

/** `typerung fix` with no arguments. */
export const PLAIN_FIX: Omit<FixRequest, "cwd"> = {
  project: undefined,
  paths: [],
  dryRun: false,
  only: [],
  flag: undefined,
  assert: false,
  brandsModule: undefined,
  harden: undefined,
  wrap: false,
  ignoreComponents: false,
  verify: undefined,
};

/** How one kind of fixing ended. The new code is in the migration's snapshot. */
export interface Outcome {
  /** Lines for the user. */
  readonly report: readonly string[];
  /** Whether anything is left that needs a person. */
  readonly hasFindings: boolean;
}
