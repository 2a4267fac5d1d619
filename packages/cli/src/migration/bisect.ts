import type { CompilerError } from "../project/diagnose.ts";
import type { Build } from "../project/snapshot.ts";
import type { Change } from "./change.ts";

/** A change that was left out, and the first error that it would have added. */
export interface Dropped {
  readonly change: Change;
  readonly build: Build;
  readonly error: CompilerError;
}

export interface Failure extends Omit<Dropped, "change"> {
  /** The changes that are likely to be behind the error. They only shorten the search. */
  readonly likely?: ReadonlySet<Change>;
}

/**
 * The suspects that cannot join `sound`, a set of changes that does not fail. Of two that only fail
 * together, it is the later.
 */
export function bisect(
  sound: readonly Change[],
  suspects: readonly Change[],
  failureOf: (changes: readonly Change[]) => Failure | undefined,
): Dropped[] {
  const dropped: Dropped[] = [];
  const changes = [...sound, ...suspects];
  // The first `good` changes pass together, and the first `bad` ones fail.
  let good = sound.length;
  while (good < changes.length) {
    let bad = changes.length;
    let failure = failureOf(changes);
    if (!failure) break;
    while (bad - good > 1) {
      const cut: number = good + cutIn(changes.slice(good, bad), failure);
      const found = failureOf(changes.slice(0, cut));
      if (found) [bad, failure] = [cut, found];
      else good = cut;
    }
    const { build, error } = failure;
    dropped.push(...changes.splice(good, 1).map((change) => ({ change, build, error })));
  }
  return dropped;
}

/** Halves the likely changes, or else all. */
function cutIn(changes: readonly Change[], { likely }: Failure): number {
  const places = changes.flatMap((change, at) => (likely?.has(change) ? at : []));
  const middle = places[Math.floor(places.length / 2)] ?? Math.ceil(changes.length / 2);
  return Math.max(1, middle);
}
