import { progress } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import type { CompilerError } from "../project/diagnose.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";
import type { Change } from "./change.ts";
import { type Check, Trial } from "./trial.ts";

/** A change that was left out, and the first error that it would have added. */
export interface Dropped {
  readonly change: Change;
  readonly build: Build;
  readonly error: CompilerError;
}

export interface Sifted {
  readonly snapshot: Snapshot;
  readonly kept: readonly Change[];
  readonly dropped: readonly Dropped[];
}

/** Makes as many of the changes as add no compiler error to any of the builds. */
export function sift(
  before: Snapshot,
  builds: readonly Check[],
  changes: readonly Change[],
): Sifted {
  const dropped: Dropped[] = [];
  let kept = changes;
  for (;;) {
    const trial = new Trial(before, kept);
    const failures = builds.flatMap((build) =>
      [...new Set(trial.addedErrors(build).map(({ path }) => path))].map((path) => ({
        build,
        path,
      })),
    );
    if (failures.length === 0) return { snapshot: trial.after, kept, dropped };

    trial.after.releasePrograms();
    const droppedBefore = dropped.length;
    for (const { build, path } of failures) {
      progress(`Finding the edits that break ${shown(path)}`);
      const culprits = culpritsOf(before, build, path, kept);
      dropped.push(...culprits);
      kept = kept.filter((change) => !culprits.some((culprit) => culprit.change === change));
    }
    if (dropped.length === droppedBefore) {
      // A few errors depend on the order in which files are checked, and vanish from a file alone.
      const slow = bisect([], kept, (subset) => firstAddedError(new Trial(before, subset), builds));
      dropped.push(...slow);
      kept = kept.filter((change) => !slow.some((culprit) => culprit.change === change));
    }
  }
}

type Failure = Omit<Dropped, "change">;

function firstAddedError(trial: Trial, builds: readonly Check[]): Failure | undefined {
  for (const build of builds) {
    const [error] = trial.addedErrors(build);
    if (error) return { build, error };
  }
  return undefined;
}

/** The changes that break one file. Only that file is checked, which is far cheaper than a build. */
function culpritsOf(
  before: Snapshot,
  build: Build,
  path: string,
  changes: readonly Change[],
): Dropped[] {
  const failureOf = (subset: readonly Change[]): Failure | undefined => {
    const [error] = new Trial(before, subset).addedErrorsIn(build, path);
    return error && { build, error };
  };
  const isLocal = (change: Change): boolean => change.edits.some((edit) => edit.path === path);
  const distant = changes.filter((change) => !isLocal(change));
  return failureOf(distant)
    ? bisect([], changes, failureOf)
    : bisect(distant, changes.filter(isLocal), failureOf);
}

/** The suspects that cannot join `sound`, a set of changes that does not fail. */
function bisect(
  sound: readonly Change[],
  suspects: readonly Change[],
  failureOf: (changes: readonly Change[]) => Failure | undefined,
): Dropped[] {
  const [change] = suspects;
  const failure = change && failureOf([...sound, ...suspects]);
  if (!change || !failure) return [];
  if (suspects.length === 1) return [{ change, ...failure }];
  const half = suspects.slice(0, Math.ceil(suspects.length / 2));
  const culprits = bisect(sound, half, failureOf);
  const cleared = half.filter((each) => !culprits.some((culprit) => culprit.change === each));
  return [...culprits, ...bisect([...sound, ...cleared], suspects.slice(half.length), failureOf)];
}
