import {
  type Baseline,
  compare,
  type Entry,
  isUnrecorded,
  pathIn,
} from "@typerung/analysis/subjects/debt";
import { byPlace, type Problem, regionOf } from "../project/problems.ts";
import { displacedAmong } from "./displaced.ts";
import type { Ledger } from "./job.ts";
import { type Notice, noticeOf } from "./notice.ts";
import type { Survey } from "./survey.ts";
import { stillUnrecorded } from "./unrecorded.ts";

export type Verdict = Ledger & Standing;

/** How a package stands against its baseline, as plain data that keeps no file alive. */
export interface Standing {
  readonly firstSyntaxError: Notice | undefined;
  readonly fresh: readonly Notice[];
  /** New, but only because a wrapped line took them from under a suppressing comment. */
  readonly displaced: readonly Notice[];
  /** The problems of components that the baseline has yet to record, if any such was checked. */
  readonly unrecorded: readonly Notice[] | undefined;
  /** A problem for each file that is past the limits. No baseline takes them in. */
  readonly skipped: readonly Notice[];
  /** How many problems the baseline knows. */
  readonly known: number;
  readonly resolvedEntries: readonly Entry[];
  /** Entries of files that exist but were not checked. They stay in the baseline. */
  readonly unseen: readonly Entry[];
  /** The baseline that holds all of today's debt. */
  readonly next: Baseline;
}

export function judge(ledger: Ledger, survey: Survey): Standing {
  const { files, problems, syntaxErrors, skipped } = survey;
  const { home, stored, flags, typescript } = ledger;
  const { known, fresh, twins, ...compared } = compare(home, stored, files, problems, typescript);
  const partlyKnown = new Set(survey.partlyKnown.map((path) => pathIn(home, path)));
  const mayBeHidden = ({ path }: Entry): boolean => partlyKnown.has(path);
  const unseen = [...compared.unseen, ...compared.resolvedEntries.filter(mayBeHidden)];
  const unknown = [...new Set(fresh.map(({ problem }) => problem))];
  const displaced = stored ? displacedAmong(unknown, problems) : new Set<Problem>();
  const failing = unknown
    .filter((problem) => !displaced.has(problem))
    .map((problem) => withTwin(problem, twins.get(problem)));
  const all = [...syntaxErrors, ...failing].sort(byPlace);
  const isOld = ({ file }: Problem): boolean => isUnrecorded(stored, pathIn(home, file.fileName));
  const paths = files.map((file) => pathIn(home, file.fileName));
  const hasUnrecorded = all.some(isOld) || paths.some((path) => isUnrecorded(stored, path));
  return {
    firstSyntaxError: syntaxErrors[0] && noticeOf(syntaxErrors[0]),
    fresh: all.filter((problem) => !isOld(problem)).map(noticeOf),
    unrecorded: hasUnrecorded ? all.filter(isOld).map(noticeOf) : undefined,
    skipped: skipped.map(noticeOf),
    displaced: Array.from(displaced, noticeOf),
    known: problems.length - unknown.length,
    resolvedEntries: compared.resolvedEntries.filter((entry) => !mayBeHidden(entry)),
    unseen,
    next: {
      typescript,
      flags,
      unrecorded: stillUnrecorded(ledger, paths, survey.components),
      entries: [...unseen, ...known, ...fresh].map(plainEntry),
    },
  };
}

/** A debt is an entry that also holds its nodes. */
function plainEntry({ path, rule, scope, code, context, branch }: Entry): Entry {
  return { path, rule, scope, code, context, branch };
}

function withTwin(problem: Problem, twin: Problem | undefined): Problem {
  if (!twin) return problem;
  const note = `Line ${regionOf(twin).line} has the same code, and either may be the new one.`;
  return { ...problem, message: `${problem.message}\n  ${note}` };
}
