import { existsSync } from "node:fs";
import ts from "typescript";
import { absolute } from "../files/paths.ts";
import { byPlace, type Problem } from "../project/problems.ts";
import type { Entry } from "./baseline/entry.ts";
import type { Baseline } from "./baseline/read.ts";
import { displacedAmong } from "./displaced.ts";
import { debtsOf, pathIn } from "./identity/debt.ts";
import { match } from "./identity/match.ts";
import type { Survey } from "./survey.ts";

/** A baseline file, and how its package is checked. */
export interface Ledger {
  readonly home: string;
  readonly path: string;
  readonly stored: Baseline | undefined;
  readonly flags: readonly string[];
  /** Whether the run covers just one of the package's tsconfig files. */
  readonly isPartial: boolean;
}

/** How a package stands against its baseline. */
export interface Verdict extends Ledger {
  readonly fresh: readonly Problem[];
  /** New, but only because a wrapped line took them from under a suppressing comment. */
  readonly displaced: readonly Problem[];
  /** How many problems the baseline knows. */
  readonly known: number;
  readonly paid: readonly Entry[];
  /** The baseline that holds all of today's debt. */
  readonly next: Baseline;
}

export function judge(ledger: Ledger, { files, problems, syntaxErrors }: Survey): Verdict {
  const { home, stored, flags, isPartial } = ledger;
  const checked = new Map(files.map((file) => [pathIn(home, file.fileName), file]));
  const broken = new Set(syntaxErrors.map(({ file }) => pathIn(home, file.fileName)));
  const isUnseen = ({ path }: Entry): boolean =>
    broken.has(path) || (isPartial && !checked.has(path) && existsSync(absolute(home, path)));
  const entries = stored?.entries ?? [];
  const typescript = ts.versionMajorMinor;

  const { known, fresh, paid } = match(
    entries.filter((entry) => !isUnseen(entry)),
    {
      debts: problems.flatMap((problem) => debtsOf(home, problem)),
      files: checked,
      hasOtherCompiler: stored?.typescript !== typescript,
    },
  );
  const unknown = [...new Set(fresh.map(({ problem }) => problem))];
  const displaced = stored ? displacedAmong(unknown, problems) : new Set<Problem>();
  return {
    ...ledger,
    fresh: [...syntaxErrors, ...unknown.filter((each) => !displaced.has(each))].sort(byPlace),
    displaced: [...displaced],
    known: problems.length - unknown.length,
    paid,
    next: { typescript, flags, entries: [...entries.filter(isUnseen), ...known, ...fresh] },
  };
}
