import { groupBy } from "@typerung/analysis/base";
import type ts from "typescript";
import type { Workspace } from "../project/dependants.ts";
import type { CompilerError } from "../project/diagnose.ts";
import { unpaired } from "../project/flag-count.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import type { Check } from "./transition.ts";

/** How far the rounds have come. */
export interface Progress {
  readonly before: Snapshot;
  readonly after: Snapshot;
  /** The projects that have changed each file. */
  readonly changers: ReadonlyMap<string, readonly Project[]>;
}

/**
 * The files that one project's changes are known to break in another. To compile every dependant
 * after every round would cost a workspace hours, so a round compiles its own project and these
 * files, and the rest are compiled once, at the end.
 */
export class Watchlist {
  readonly #watched: ReadonlyMap<Build, string[]>;
  readonly #dependents: ReadonlySet<Project>;
  /** What `#brokenIn` last found in each build, and the build's files at that time. */
  readonly #found = new Map<Build, { held: ReadonlySet<string>; paths: string[] }>();

  /** With `overrides`, the codebase's own projects must compile with them and without. */
  constructor({ projects, dependents }: Workspace, overrides: ts.CompilerOptions | undefined) {
    const builds = [
      ...[...dependents, ...projects].map((project) => ({ project })),
      ...(overrides ? projects.map((project) => ({ project, overrides })) : []),
    ];
    this.#dependents = new Set(dependents);
    this.#watched = new Map(builds.map((build) => [build, []]));
  }

  /**
   * The planning project comes last, so that its checker is still warm for the next plan. With
   * `paths`, only those of its files are compiled.
   */
  checksFor(planning: Project, paths?: ReadonlySet<string>): Check[] {
    const all = [...this.#watched];
    return [
      ...all.flatMap(([build, watched]) =>
        build.project !== planning && watched.length > 0
          ? { ...build, paths: new Set(watched) }
          : [],
      ),
      ...all.flatMap(([build]) =>
        build.project === planning ? { ...build, ...(paths && { paths }) } : [],
      ),
    ];
  }

  /** Does a project's share of `grows` now, while its checker is warm, and says whether it will grow. */
  lookAhead(project: Project, progress: Progress): boolean {
    return [...this.#watched].some(
      ([build, watched]) =>
        build.project === project &&
        this.#brokenIn(build, progress).some((path) => !watched.includes(path)),
    );
  }

  /**
   * Compiles what the rounds left out, and watches the files that gained an error. Gives those, for
   * which the rounds must run again.
   */
  grows(progress: Progress): string[] {
    const broken = [...this.#watched].flatMap(([build, watched]) => {
      const paths = this.#brokenIn(build, progress).filter((path) => !watched.includes(path));
      if (this.#dependents.has(build.project))
        progress.after.compiler.makeRoom(build.project, "waiting");
      return paths.map((path) => ({ build, watched, path }));
    });
    this.#found.clear();
    // A file breaks alike in the projects that import it, so its own speaks for them until it does not.
    const byPath = groupBy(broken, ({ path }) => path);
    for (const [path, places] of byPath) {
      const own = places.filter(({ build }) => build.project.config.fileNames.includes(path));
      for (const { watched } of own.length > 0 ? own : places.slice(0, 1)) watched.push(path);
    }
    return [...byPath.keys()];
  }

  #brokenIn(build: Build, { before, after, changers }: Progress): string[] {
    const foreign = [...changers]
      .filter(([, projects]) => projects.some((project) => project !== build.project))
      .map(([path]) => path)
      .filter((path) => before.isTouched(build, path));
    if (foreign.length === 0) return [];
    const held = after.heldPaths(build);
    const last = this.#found.get(build);
    if (last?.held === held) return last.paths;
    const paths = [...groupBy(after.errors(build, foreign), ({ path }) => path)]
      .filter(([path, errors]) =>
        hasNew(marked(after, errors), marked(before, before.errorsIn(build, path))),
      )
      .map(([path]) => path);
    before.releasePrograms();
    this.#found.set(build, { held, paths });
    return paths;
  }
}

interface Marked {
  readonly message: string;
  /** The code from the start of the error's line to the error's end. */
  readonly code: string;
}

function marked(snapshot: Snapshot, errors: readonly CompilerError[]): Marked[] {
  return errors.map(({ path, start, length, message }) => {
    const text = snapshot.textOf(path) ?? "";
    return { message, code: text.slice(text.lastIndexOf("\n", start) + 1, start + length) };
  });
}

/** A brand rewords an old error. If its code is edited too, it counts as new, which only costs a closer look. */
function hasNew(errors: readonly Marked[], old: readonly Marked[]): boolean {
  return unpaired(errors, old, [({ code }) => code, ({ message }) => message]).length > 0;
}
