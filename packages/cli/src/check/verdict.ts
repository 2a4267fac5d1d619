import fs from "node:fs";
import { basename, dirname } from "node:path";
import ts from "typescript";
import { absolute } from "../paths.ts";
import { byPlace, type Problem, regionOf } from "../project/problems.ts";
import type { Entry } from "./baseline/entry.ts";
import type { Baseline } from "./baseline/read.ts";
import { displacedAmong } from "./displaced.ts";
import { debtsOf, pathIn } from "./identity/debt.ts";
import { match } from "./identity/match.ts";
import type { Survey } from "./survey.ts";
import { isUnrecorded, stillUnrecorded } from "./unrecorded.ts";

/** A baseline file, and how its package is checked. */
export interface Ledger {
  readonly home: string;
  readonly path: string;
  readonly stored: Baseline | undefined;
  readonly flags: readonly string[];
}

/** How a package stands against its baseline. */
export interface Verdict extends Ledger {
  readonly fresh: readonly Problem[];
  /** New, but only because a wrapped line took them from under a suppressing comment. */
  readonly displaced: readonly Problem[];
  /** The problems of components that the baseline has yet to record, if any such was checked. */
  readonly unrecorded: readonly Problem[] | undefined;
  /** A problem for each file that is past the limits. No baseline takes them in. */
  readonly skipped: readonly Problem[];
  /** How many problems the baseline knows. */
  readonly known: number;
  readonly resolvedEntries: readonly Entry[];
  /** Entries of files that exist but were not checked. They stay in the baseline. */
  readonly unseen: readonly Entry[];
  /** The baseline that holds all of today's debt. */
  readonly next: Baseline;
}

export function judge(ledger: Ledger, survey: Survey): Verdict {
  const { files, problems, syntaxErrors, skipped } = survey;
  const { home, stored, flags } = ledger;
  const checked = new Map(files.map((file) => [pathIn(home, file.fileName), file]));
  const entries = stored?.entries ?? [];
  // Such a file may belong to another tsconfig, and leaving it out of this one pays nothing.
  const unchecked = new Set(
    [...new Set(entries.map(({ path }) => path))].filter(
      (path) => !checked.has(path) && existsAsSpelt(home, path),
    ),
  );
  const isUnseen = ({ path }: Entry): boolean => unchecked.has(path);
  const typescript = ts.versionMajorMinor;

  const {
    known,
    fresh,
    resolvedEntries: gone,
    twins,
  } = match(
    entries.filter((entry) => !isUnseen(entry)),
    {
      debts: problems.flatMap((problem) => debtsOf(home, problem)),
      files: checked,
      hasOtherCompiler: stored?.typescript !== typescript,
    },
  );
  const partlyKnown = new Set(survey.partlyKnown.map((path) => pathIn(home, path)));
  const mayBeHidden = ({ path }: Entry): boolean => partlyKnown.has(path);
  const unseen = [...entries.filter(isUnseen), ...gone.filter(mayBeHidden)];
  const unknown = [...new Set(fresh.map(({ problem }) => problem))];
  const displaced = stored ? displacedAmong(unknown, problems) : new Set<Problem>();
  const failing = unknown
    .filter((problem) => !displaced.has(problem))
    .map((problem) => withTwin(problem, twins.get(problem)));
  const all = [...syntaxErrors, ...failing].sort(byPlace);
  const isOld = ({ file }: Problem): boolean => isUnrecorded(stored, pathIn(home, file.fileName));
  const paths = [...checked.keys()];
  const hasUnrecorded = all.some(isOld) || paths.some((path) => isUnrecorded(stored, path));
  return {
    ...ledger,
    fresh: all.filter((problem) => !isOld(problem)),
    unrecorded: hasUnrecorded ? all.filter(isOld) : undefined,
    skipped,
    displaced: [...displaced],
    known: problems.length - unknown.length,
    resolvedEntries: gone.filter((entry) => !mayBeHidden(entry)),
    unseen,
    next: {
      typescript,
      flags,
      unrecorded: stillUnrecorded(ledger, paths, survey.components),
      entries: [...unseen, ...known, ...fresh],
    },
  };
}

function withTwin(problem: Problem, twin: Problem | undefined): Problem {
  if (!twin) return problem;
  const note = `Line ${regionOf(twin).line} has the same code, and either may be the new one.`;
  return { ...problem, message: `${problem.message}\n  ${note}` };
}

/** Where the file system ignores case, a file renamed to another case seems to be there still. */
function existsAsSpelt(home: string, path: string): boolean {
  if (!fs.existsSync(absolute(home, path))) return false;
  const name = basename(path);
  if (name === "." || name === ".." || name === "") return true;
  const siblings = fs.readdirSync(absolute(home, dirname(path)));
  return siblings.some((each) => each.normalize() === name) && existsAsSpelt(home, dirname(path));
}
