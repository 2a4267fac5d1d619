import { groupBy } from "@typerung/analysis/base";
import type ts from "typescript";
import type { Workspace } from "../project/dependants.ts";
import type { CompilerError } from "../project/diagnose.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import type { Check } from "./trial.ts";

/**
 * The files that one project's changes are known to break in another. To compile every dependant
 * after every round would cost a workspace hours, so a round compiles its own project and these
 * files, and the rest are compiled once, at the end.
 */
export class Watchlist {
  readonly #watched: ReadonlyMap<Build, string[]>;

  /** With `overrides`, the codebase's own projects must compile with them and without. */
  constructor({ projects, dependents }: Workspace, overrides: ts.CompilerOptions | undefined) {
    const builds = [
      ...[...dependents, ...projects].map((project) => ({ project })),
      ...(overrides ? projects.map((project) => ({ project, overrides })) : []),
    ];
    this.#watched = new Map(builds.map((build) => [build, []]));
  }

  /** The planning project comes last, so that its checker is still warm for the next plan. */
  checksFor(planning: Project): Check[] {
    const all = [...this.#watched];
    return [
      ...all.flatMap(([build, paths]) =>
        build.project !== planning && paths.length > 0 ? { ...build, paths } : [],
      ),
      ...all.flatMap(([build]) => (build.project === planning ? build : [])),
    ];
  }

  /**
   * Compiles what the rounds left out, given the paths that each project changed, and watches the
   * files that gained an error. Says whether there are any, so that the rounds must run again.
   */
  grows(before: Snapshot, after: Snapshot, changed: ReadonlyMap<Project, string[]>): boolean {
    const counts = [...this.#watched].map(([build, watched]) => {
      const foreign = [...changed]
        .flatMap(([project, paths]) => (project === build.project ? [] : paths))
        .filter((path) => before.isTouched(build, path));
      const errors = foreign.length > 0 ? after.errors(build, foreign) : [];
      const broken = [...groupBy(errors, ({ path }) => path)].filter(
        ([path, own]) => !watched.includes(path) && hasNew(own, before.errorsIn(build, path)),
      );
      watched.push(...broken.map(([path]) => path));
      return broken.length;
    });
    return counts.some((count) => count > 0);
  }
}

/** An old error that is reworded counts as new, which only costs a closer look. */
function hasNew(errors: readonly CompilerError[], old: readonly CompilerError[]): boolean {
  const left = groupBy(old, ({ message }) => message);
  return errors.some(({ message }) => !left.get(message)?.pop());
}
