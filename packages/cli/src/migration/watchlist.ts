import { groupBy } from "@typerung/analysis/base";
import type ts from "typescript";
import type { Workspace } from "../project/dependants.ts";
import type { CompilerError } from "../project/diagnose.ts";
import { unpaired } from "../project/flag-count.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import { type PlacedError, withWords } from "./exposure.ts";
import type { Check } from "./transition.ts";

/** How far the rounds have come. */
export interface Progress {
  readonly before: Snapshot;
  readonly after: Snapshot;
  /** The projects that have changed each file. */
  readonly changers: ReadonlyMap<string, readonly Project[]>;
}

/** The files that a quick round compiles: some of its own project's, and watched ones. */
export interface Selection {
  readonly paths: ReadonlySet<string>;
  readonly isAtRisk: (watched: string) => boolean;
}

/** A file that has gained errors from another project's changes. */
export interface Breakage {
  readonly build: Build;
  readonly path: string;
  readonly errors: readonly PlacedError[];
}

/**
 * The files that one project's changes are known to break in another. To compile every dependant
 * after every round would cost a workspace hours, so a round compiles its own project and these
 * files, and the rest are compiled once, at the end.
 */
export class Watchlist {
  readonly #watched: ReadonlyMap<Build, Set<string>>;
  readonly #dependents: ReadonlySet<Project>;
  /** What `#brokenIn` last found in each build, and the build's files at that time. */
  readonly #found = new Map<Build, { held: ReadonlySet<string>; broken: Breakage[] }>();

  /** With `overrides`, the codebase's own projects must compile with them and without. */
  constructor({ projects, dependents }: Workspace, overrides: ts.CompilerOptions | undefined) {
    const builds = [
      ...[...dependents, ...projects].map((project) => ({ project })),
      ...(overrides ? projects.map((project) => ({ project, overrides })) : []),
    ];
    this.#dependents = new Set(dependents);
    this.#watched = new Map(builds.map((build) => [build, new Set()]));
  }

  /**
   * The planning project comes last, so that its checker is still warm for the next plan. With
   * `only`, just those of its files are compiled, and the watched ones that pass the test.
   */
  checksFor(planning: Project, only?: Selection): Check[] {
    const all = [...this.#watched];
    return [
      ...all.flatMap(([build, watched]) => {
        const paths = new Set([...watched].filter((path) => only?.isAtRisk(path) ?? true));
        return build.project !== planning && paths.size > 0 ? { ...build, paths } : [];
      }),
      ...all.flatMap(([build]) =>
        build.project === planning ? { ...build, ...(only && { paths: only.paths }) } : [],
      ),
    ];
  }

  /** Does a project's share of `breakages` now, while its checker is warm, and says whether it has any. */
  lookAhead(project: Project, progress: Progress): boolean {
    return [...this.#watched.keys()].some(
      (build) => build.project === project && this.#brokenIn(build, progress).length > 0,
    );
  }

  /** Compiles what the rounds left out. If it finds anything, they must run again. */
  breakages(progress: Progress): Breakage[] {
    const broken = [...this.#watched.keys()].flatMap((build) => {
      const own = this.#brokenIn(build, progress);
      if (this.#dependents.has(build.project))
        progress.after.compiler.makeRoom(build.project, "waiting");
      return own;
    });
    this.#found.clear();
    // A file breaks alike in the projects that import it, so its own speaks for them until it does not.
    return [...groupBy(broken, ({ path }) => path)].flatMap(([path, places]) => {
      const own = places.filter(({ build }) => build.project.config.fileNames.includes(path));
      return own.length > 0 ? own : places.slice(0, 1);
    });
  }

  watch({ build, path }: Breakage): void {
    this.#watched.get(build)?.add(path);
  }

  #brokenIn(build: Build, { before, after, changers }: Progress): Breakage[] {
    const foreign = [...changers]
      .filter(([, projects]) => projects.some((project) => project !== build.project))
      .map(([path]) => path)
      .filter((path) => before.isTouched(build, path));
    if (foreign.length === 0) return [];
    const held = after.heldPaths(build);
    const last = this.#found.get(build);
    if (last?.held === held) return last.broken;
    const broken = [...groupBy(after.errors(build, foreign), ({ path }) => path)]
      .filter(([path]) => !this.#watched.get(build)?.has(path))
      .flatMap(([path, errors]): Breakage[] => {
        const added = newAmong(marked(after, errors), marked(before, before.errorsIn(build, path)));
        const placed = added.map((error) => withWords(after, build, error));
        return added.length > 0 ? [{ build, path, errors: placed }] : [];
      });
    before.releasePrograms();
    this.#found.set(build, { held, broken });
    return broken;
  }
}

interface Marked {
  readonly error: CompilerError;
  /** The code from the start of the error's line to the error's end. */
  readonly code: string;
}

function marked(snapshot: Snapshot, errors: readonly CompilerError[]): Marked[] {
  return errors.map((error) => {
    const { path, start, length } = error;
    const text = snapshot.textOf(path) ?? "";
    return { error, code: text.slice(text.lastIndexOf("\n", start) + 1, start + length) };
  });
}

/** A brand rewords an old error. If its code is edited too, it counts as new, which only costs a closer look. */
function newAmong(errors: readonly Marked[], old: readonly Marked[]): CompilerError[] {
  const added = unpaired(errors, old, [({ code }) => code, ({ error }) => error.message]);
  return added.map(({ error }) => error);
}
