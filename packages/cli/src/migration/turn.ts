import type { Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import type { Change } from "./change.ts";
import type { Exposure } from "./exposure.ts";
import { type Checks, sift, type Sifted } from "./sift.ts";
import type { Transition } from "./transition.ts";
import { Trial } from "./trial.ts";
import type { Watchlist } from "./watchlist.ts";

/**
 * The compiler's part in one project's rounds. In a thorough turn, each round compiles every file
 * that it reaches. In a quick one it compiles those that it is likely to break, and the rest wait
 * for the end.
 */
export class Turn {
  readonly project: Project;
  readonly #watchlist: Watchlist;
  readonly #isThorough: boolean;
  /** The summaries of the changes that have passed a trial, even in a plan that was given up. */
  readonly #passed = new Set<string>();
  #whole: Transition;

  constructor(start: Snapshot, project: Project, watchlist: Watchlist, isThorough: boolean) {
    this.project = project;
    this.#watchlist = watchlist;
    this.#isThorough = isThorough;
    this.#whole = new Trial(start, []);
  }

  /** Tries changes on top of those kept so far. `fragile` files are ones that they broke before. */
  sift(changes: readonly Change[], exposure: Exposure, fragile: ReadonlySet<string>): Sifted {
    const run = (checks: Checks, some: readonly Change[]): Sifted =>
      sift(this.#whole.after, checks, some, exposure);
    const { project } = this;
    if (this.#isThorough) return run(() => this.#watchlist.checksFor(project), changes);

    // With the likely culprits gone first, the other files are compiled only once.
    const { kept, dropped } =
      fragile.size > 0
        ? run(
            () =>
              this.#watchlist.checksFor(project, {
                paths: fragile,
                isAtRisk: (path) => fragile.has(path),
              }),
            changes,
          )
        : { kept: changes, dropped: [] };
    const rest = run((some, broken) => {
      const untried = some.filter(({ summary }) => !this.#passed.has(summary));
      const [paths, names] = [exposure.filesOf(untried), exposure.namesOf(untried)];
      for (const { path } of broken) paths.add(path);
      const isAtRisk = (path: string): boolean =>
        paths.has(path) || names.some((name) => this.#whole.after.textOf(path)?.includes(name));
      return this.#watchlist.checksFor(project, { paths, isAtRisk });
    }, kept);
    for (const { summary } of rest.kept) this.#passed.add(summary);
    return { ...rest, dropped: [...dropped, ...rest.dropped] };
  }

  keep(trial: Transition): void {
    this.#whole = this.#whole.followedBy(trial);
  }

  /** Whether all that was kept adds no error to any file of the project, nor to a watched one. */
  isSound(): boolean {
    const checks = this.#isThorough ? [] : this.#watchlist.checksFor(this.project);
    return checks.every((check) => this.#whole.addedErrors(check).length === 0);
  }
}
