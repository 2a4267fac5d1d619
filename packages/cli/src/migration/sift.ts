import { progress } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";
import { bisect, type Dropped, type Failure } from "./bisect.ts";
import type { Change } from "./change.ts";
import type { Exposure } from "./exposure.ts";
import type { Check } from "./transition.ts";
import { Trial } from "./trial.ts";

export interface Sifted {
  /** The changes that were kept, made. */
  readonly trial: Trial;
  readonly kept: readonly Change[];
  readonly dropped: readonly Dropped[];
}

/** A file that gained an error. */
export interface Broken {
  readonly build: Build;
  readonly path: string;
}

/** What to compile: at first for all changes, then for those just taken back and what they broke. */
export type Checks = (changes: readonly Change[], broken: readonly Broken[]) => readonly Check[];

/** Makes as many of the changes as add no compiler error to any of the checks. */
export function sift(
  before: Snapshot,
  checksFor: Checks,
  changes: readonly Change[],
  exposure?: Exposure,
): Sifted {
  const dropped: Dropped[] = [];
  let kept = changes;
  let builds = checksFor(changes, []);
  const trialOf = trials(before, changes);
  for (;;) {
    const trial = trialOf(kept);
    const failures = builds.flatMap((build) =>
      [...new Set(trial.addedErrors(build).map(({ path }) => path))].map((path) => ({
        build,
        path,
      })),
    );
    if (failures.length === 0) return { trial, kept, dropped };

    trial.after.releasePrograms();
    // Each search starts with a trial of its own, in which no other file has been checked.
    trialOf([]);
    const droppedBefore = dropped.length;
    for (const { build, path } of failures) {
      progress(`Finding the edits that break ${shown(path)}`);
      const culprits = culpritsOf(trialOf, { build, path }, kept, exposure);
      dropped.push(...culprits);
      kept = kept.filter((change) => !culprits.some((culprit) => culprit.change === change));
    }
    if (dropped.length === droppedBefore) {
      // A few errors depend on the order in which files are checked, and vanish from a file alone.
      const slow = bisect([], kept, (subset) => firstAddedError(new Trial(before, subset), builds));
      dropped.push(...slow);
      kept = kept.filter((change) => !slow.some((culprit) => culprit.change === change));
    }
    const takenBack = dropped.slice(droppedBefore).map(({ change }) => change);
    builds = checksFor(takenBack, failures);
  }
}

type TrialOf = (changes: readonly Change[]) => Trial;

/** Keeps the latest trial, since the set that ends a search is the one that is compiled next. */
function trials(before: Snapshot, all: readonly Change[]): TrialOf {
  let last: { readonly changes: readonly Change[]; readonly trial: Trial } | undefined;
  return (subset) => {
    const wanted = new Set(subset);
    if (last?.changes.length === wanted.size && last.changes.every((each) => wanted.has(each))) {
      return last.trial;
    }
    const changes = all.filter((change) => wanted.has(change));
    last = { changes, trial: new Trial(before, changes) };
    return last.trial;
  };
}

function firstAddedError(trial: Trial, builds: readonly Check[]): Failure | undefined {
  for (const build of builds) {
    const [error] = trial.addedErrors(build);
    if (error) return { build, error };
  }
  return undefined;
}

/** The changes that break one file. Only that file is checked, which is far cheaper than a build. */
function culpritsOf(
  trialOf: TrialOf,
  { build, path }: Broken,
  changes: readonly Change[],
  exposure: Exposure | undefined,
): Dropped[] {
  const failureOf = (subset: readonly Change[]): Failure | undefined => {
    const trial = trialOf(subset);
    const [error] = trial.addedErrorsIn(build, path);
    if (!error) return undefined;
    return { build, error, ...(exposure && { likely: exposure.behind(trial, build, error) }) };
  };
  const isLocal = (change: Change): boolean => change.edits.some((edit) => edit.path === path);
  const distant = changes.filter((change) => !isLocal(change));
  const suspects = changes.filter(isLocal);
  if (suspects.length === 0 || distant.length === 0 || failureOf(distant))
    return bisect([], changes, failureOf);
  return bisect(distant, suspects, failureOf);
}
