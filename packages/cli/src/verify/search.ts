/** What comes of migrating with only some changes allowed. Changes are known by their summaries. */
export interface Attempt {
  /** The allowed changes that came up, in order. One that needs another may not. */
  readonly made: readonly string[];
}

export interface Subject<Made extends Attempt, Failure> {
  readonly attempt: (allows: (summary: string) => boolean) => Made;
  /** Runs the command on an attempt. */
  readonly test: (attempt: Made) => Promise<Failure | undefined>;
  /** How many more tests there may be. */
  readonly testsLeft: () => number;
}

export interface Found<Made, Failure> {
  /** The attempt that passed the last test, or nothing if even a known good one now fails. */
  readonly passed: Made | undefined;
  /** The changes at fault, each with the failure of adding it alone to those that pass. */
  readonly culprits: ReadonlyMap<string, Failure>;
  /** The changes that were left out only since the tests ran out. */
  readonly untested: readonly string[];
}

/** The result is tested once more at the end, and that test may be repeated. */
const LAST_TESTS = 2;

/**
 * Keeps as many changes as pass together. Each attempt is a whole migration, so it compiles, and
 * a change that builds on a dropped one is planned afresh or not at all.
 */
export async function search<Made extends Attempt, Failure>({
  attempt,
  test,
  testsLeft,
}: Subject<Made, Failure>): Promise<Found<Made, Failure>> {
  const kept = new Set<string>();
  const culprits = new Map<string, Failure>();
  const canSearch = (): boolean => testsLeft() > LAST_TESTS;

  /** Adds a group to the kept changes if it passes. Otherwise gives those of it that were made. */
  const tryGroup = async (group: readonly string[]): Promise<readonly string[]> => {
    const tried = attempt((summary) => kept.has(summary) || group.includes(summary));
    const added = tried.made.filter((summary) => !kept.has(summary));
    const failure = added.length > 0 ? await test(tried) : undefined;
    const [only, ...others] = added;
    if (failure === undefined) for (const summary of added) kept.add(summary);
    else if (only !== undefined && others.length === 0) culprits.set(only, failure);
    else return added;
    return [];
  };

  /** The largest groups go first, so that most changes are cleared if the tests run out. */
  const bisect = async (suspects: readonly string[]): Promise<void> => {
    const failing = [suspects];
    while (canSearch()) {
      const group = failing.sort((a, b) => b.length - a.length).shift();
      if (!group) return;
      const half = Math.ceil(group.length / 2);
      const [first, second] = [group.slice(0, half), group.slice(half)];
      const left = [await tryGroup(first)];
      // If the first half passed, the fault is in the second. A single change still gets its test.
      if (second.length > 1 && first.every((summary) => kept.has(summary))) left.push(second);
      else if (second.length > 0 && canSearch()) left.push(await tryGroup(second));
      failing.push(...left.filter(({ length }) => length > 0));
    }
  };

  for (;;) {
    const all = attempt((summary) => !culprits.has(summary));
    const untested = all.made.filter((summary) => !kept.has(summary));
    if (all.made.length + culprits.size === 0) return { passed: all, culprits, untested };
    if (untested.length > 0 && canSearch()) {
      if ((await test(all)) === undefined) return { passed: all, culprits, untested: [] };
      await bisect(untested);
      continue;
    }
    // This tells a command that has broken by itself from a change that breaks it.
    const best = untested.length === 0 ? all : attempt((summary) => kept.has(summary));
    for (let tries = 0; tries < LAST_TESTS; tries++) {
      if ((await test(best)) === undefined) return { passed: best, culprits, untested };
    }
    return { passed: undefined, culprits, untested };
  }
}
