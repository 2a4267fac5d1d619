import { append } from "@typerung/analysis/base";
import { importsThroughLink } from "@typerung/plugin/edits/linked-imports";
import type ts from "typescript";
import { protectionOf } from "../files/protection.ts";
import { formatSnapshot } from "../format/format-snapshot.ts";
import type { Reformatter } from "../format/formatting.ts";
import { progress } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import { dependenciesFirst, type Workspace } from "../project/dependants.ts";
import type { FileConfig } from "../project/lint-config.ts";
import { RuleRunner } from "../project/rule-runner.ts";
import { describeError } from "../project/diagnose.ts";
import type { Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import { allowedChanges, type Change, compatibleChanges, editsByPath } from "./change.ts";
import { libraryRefusals } from "./library-guard.ts";
import type { PlanContext, Planner } from "./planner.ts";
import type { FixRequest } from "./request.ts";
import type { Scope } from "./scope.ts";
import { type Dropped, sift } from "./sift.ts";
import { Trial } from "./trial.ts";
import { Watchlist } from "./watchlist.ts";

/** Nested findings take a round each. A planner that goes on longer is going in circles. */
const MOST_ROUNDS = 20;

/** What a migration starts from. Several can share it. */
export interface Ground {
  readonly snapshot: Snapshot;
  readonly codebase: Workspace;
  readonly scope: Scope;
  readonly request: FixRequest;
  readonly formatting: Reformatter;
}

/** One call of `settle`. */
interface Job {
  readonly planners: readonly Planner[];
  readonly overrides: ts.CompilerOptions | undefined;
  readonly watchlist: Watchlist;
}

/** A codebase being changed in memory, where no change is kept that adds a compiler error. */
export class Migration {
  readonly codebase: Workspace;
  readonly request: FixRequest;
  readonly #scope: Scope;
  readonly #owners: Map<string, Project>;
  readonly #lintConfig: Map<string, FileConfig>;
  /** Why changes of each planner's latest plan for each project were left out. */
  readonly #refusals = new Map<Planner, Map<Project, string[]>>();
  readonly #failures = new Map<string, Dropped>();
  readonly #refused = new Set<string>();
  readonly #formatting: Reformatter;
  readonly #allows: (summary: string) => boolean;
  #made = new Set<string>();
  #settled: Snapshot;
  #unformatted: readonly string[] = [];
  #snapshot: Snapshot;
  #context: PlanContext | undefined;

  /** Only the changes whose summaries `allows` accepts are made. */
  constructor(
    { snapshot, codebase, scope, request, formatting }: Ground,
    allows: (summary: string) => boolean = () => true,
  ) {
    this.#allows = allows;
    this.#settled = snapshot;
    this.#snapshot = snapshot;
    this.codebase = codebase;
    this.request = request;
    this.#scope = scope;
    this.#owners = new Map(scope.owners);
    this.#lintConfig = new Map(scope.lintConfig);
    this.#formatting = formatting;
  }

  get snapshot(): Snapshot {
    return this.#snapshot;
  }

  /** The code as the planners left it, without what was adopted since. */
  get settled(): Snapshot {
    return this.#settled;
  }

  /** The summaries of the changes that were kept, in order. */
  get made(): string[] {
    return [...this.#made];
  }

  /** The files and changes that were left out, each with its reason. */
  get omissions(): string[] {
    const refusals = [...this.#refusals.values()].flatMap((byProject) => [...byProject.values()]);
    const unformatted = [...this.#formatting.notes, ...this.#unformatted];
    return [...new Set([...this.#scope.faults, ...refusals.flat(), ...unformatted])];
  }

  get hasFaults(): boolean {
    return this.#scope.faults.length > 0;
  }

  /** Takes a snapshot unchecked, such as one with an edited tsconfig. */
  adopt(snapshot: Snapshot): void {
    this.#snapshot = snapshot;
  }

  /** A project as it stands, compiled with `overrides` over its options. */
  context(project: Project, overrides?: ts.CompilerOptions): PlanContext {
    const snapshot = this.#snapshot;
    const program = snapshot.program({ project, overrides });
    if (this.#context?.program === program) return this.#context;
    const canEdit = (file: ts.SourceFile): boolean => this.#owners.get(file.fileName) === project;
    this.#context = {
      request: this.request,
      project,
      snapshot,
      program,
      checker: program.getTypeChecker(),
      files: program.getSourceFiles().filter(canEdit),
      canEdit,
      rules: new RuleRunner(program, this.#lintConfig, this.request.only),
      wasRefused: (summary) => this.#refused.has(summary) || !this.#allows(summary),
    };
    return this.#context;
  }

  /**
   * Runs the planners in turn over each project, until none has a change that can be kept.
   * With `overrides`, they plan under those options, and must add no error with them or without.
   */
  settle(planners: readonly Planner[], overrides?: ts.CompilerOptions): void {
    const start = this.#snapshot;
    const made = [...this.#made];
    const job = { planners, overrides, watchlist: new Watchlist(this.codebase, overrides) };
    for (;;) {
      const changed = this.#settleAll(job);
      if (!job.watchlist.grows(start, this.#snapshot, changed)) break;
      this.#snapshot = start;
      this.#made = new Set(made);
    }
    if (start !== this.#snapshot) start.releasePrograms();
    // Reports that follow then give the lines that the user will find.
    this.format();
    this.#settled = this.#snapshot;
  }

  /** Leaves the changed files as the project's formatter wants them. */
  format(): void {
    const { flag } = this.request;
    const builds = this.codebase.projects.flatMap((project) => [
      { project },
      ...(flag === undefined ? [] : [{ project, overrides: { [flag]: true } }]),
    ]);
    const { snapshot, notes } = formatSnapshot(this.#formatting, this.#snapshot, builds);
    if (snapshot !== this.#snapshot) this.#snapshot.releasePrograms();
    this.#snapshot = snapshot;
    this.#unformatted = notes;
  }

  /** Returns the paths that each project changed. */
  #settleAll(job: Job): Map<Project, string[]> {
    const changed = new Map<Project, string[]>();
    const heldBy = (project: Project): ReadonlySet<string> =>
      this.#snapshot.heldPaths({ project, overrides: job.overrides });
    // A project is planned again when its files change, or another's, if that may lift a refusal.
    const quietAt = new Map<Project, Snapshot | ReadonlySet<string>>();
    const isDue = (project: Project): boolean =>
      quietAt.get(project) !== this.#snapshot && quietAt.get(project) !== heldBy(project);
    const projects = dependenciesFirst(this.#snapshot, this.codebase.projects);
    for (let pass = 0; pass < MOST_ROUNDS && projects.some(isDue); pass++) {
      for (const project of projects) {
        if (!isDue(project)) continue;
        const before = this.#snapshot;
        this.#settleProject(project, job);
        for (const path of this.#snapshot.pathsChangedSince(before)) append(changed, project, path);
        const isWaiting = [...this.#failures.values()].some(
          ({ build, change }) =>
            build.project !== project &&
            change.edits.some(({ path }) => this.#owners.get(path) === project),
        );
        quietAt.set(project, isWaiting ? this.#snapshot : heldBy(project));
      }
    }
    return changed;
  }

  #settleProject(project: Project, job: Job): void {
    const { planners } = job;
    let quiet = 0;
    for (let turn = 0; quiet < planners.length && turn < planners.length * MOST_ROUNDS; turn++) {
      const planner = planners[turn % planners.length];
      quiet = planner && this.#round(planner, project, job) ? 0 : quiet + 1;
    }
  }

  /** Plans once and keeps what is sound. Says whether to plan again. */
  #round(planner: Planner, project: Project, { overrides, watchlist }: Job): boolean {
    progress(`${planner.activity} in ${shown(project.configPath)}`);
    const refusals: string[] = [];
    const byProject = this.#refusals.get(planner) ?? new Map<Project, string[]>();
    this.#refusals.set(planner, byProject.set(project, refusals));

    const context = this.context(project, overrides);
    const changes = allowedChanges(planner.plan(context), this.#allows);
    const forLibraries = libraryRefusals(this.codebase, context, changes);
    const planned = changes.filter((change) => {
      const refusal =
        forLibraries.get(change) ?? linkRefusal(context.program, change) ?? this.#refusalOf(change);
      if (refusal) refusals.push(refusal);
      return !refusal && change.edits.length > 0;
    });
    const wanted = new Set(planned);
    if (this.#spoilsPlan(changes.filter((change) => !wanted.has(change)))) return true;
    if (planned.length === 0) return false;

    const before = this.#snapshot;
    this.#context = undefined;
    before.releasePrograms();
    const { snapshot, kept, dropped } = sift(
      before,
      watchlist.checksFor(project),
      compatibleChanges(planned),
    );
    for (const failure of dropped) {
      this.#failures.set(failure.change.summary, failure);
      refusals.push(describeDrop(failure));
    }
    if (this.#spoilsPlan(dropped.map(({ change }) => change))) return true;
    this.#snapshot = snapshot;
    for (const change of kept) {
      if (!change.isOrder) this.#made.add(change.summary);
      this.#claimNewFiles(change, project);
    }
    // A change that waited for one that was dropped gets its turn in the next round.
    return kept.length > 0 || compatibleChanges(planned).length < planned.length;
  }

  /** Notes changes that are left out, and says whether the others counted on one. */
  #spoilsPlan(refused: readonly Change[]): boolean {
    for (const { summary } of refused) this.#refused.add(summary);
    return refused.some(({ isCountedOn }) => isCountedOn);
  }

  #refusalOf(change: Change): string | undefined {
    for (const path of new Set(change.edits.map((edit) => edit.path))) {
      if (this.#owners.has(path)) continue;
      if (this.#scope.frozen.has(path))
        return `Dropped ${change.summary}: it needs ${shown(path)}, which is linked to a skipped file.`;
      const protection = protectionOf(this.#snapshot.compiler.disk, this.codebase.root, path);
      if (protection)
        return `Dropped ${change.summary}: it needs ${shown(path)}, but ${protection.reason}.`;
    }
    // Trying a known failure alone, on the file that it broke, spares a search of the whole build.
    const known = this.#failures.get(change.summary);
    if (!known) return undefined;
    const [error] = new Trial(this.#snapshot, [change]).addedErrorsIn(
      known.build,
      known.error.path,
    );
    return error && describeDrop({ ...known, error });
  }

  /** A new file is the project's, and is linted like the other files of the change that made it. */
  #claimNewFiles({ edits }: Change, project: Project): void {
    const config = edits.map(({ path }) => this.#lintConfig.get(path)).find(Boolean);
    for (const { path } of edits) {
      if (this.#owners.has(path) || this.#snapshot.compiler.disk.read(path)) continue;
      this.#owners.set(path, project);
      if (config) this.#lintConfig.set(path, config);
    }
  }
}

function linkRefusal(program: ts.Program, change: Change): string | undefined {
  const [linked] =
    [...editsByPath([change])].find(([path, edits]) => {
      const file = program.getSourceFile(path);
      return file && importsThroughLink(program, file, edits);
    }) ?? [];
  return (
    linked &&
    `Dropped ${change.summary}: ${shown(linked)} is linked from another folder, where its new import may not resolve.`
  );
}

function describeDrop({ change, error }: Dropped): string {
  return `Dropped ${change.summary}: it would add ${describeError(error)}`;
}
