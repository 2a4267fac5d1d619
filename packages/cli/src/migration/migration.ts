import { importsThroughLink } from "@typerung/plugin/edits/linked-imports";
import type ts from "typescript";
import { protectionOf } from "../files/protection.ts";
import { formatSnapshot } from "../format/format-snapshot.ts";
import type { Reformatter } from "../format/formatting.ts";
import { printAside, progress } from "../output/terminal.ts";
import { count, shown } from "../output/wording.ts";
import type { Workspace } from "../project/dependants.ts";
import type { FileConfig } from "../project/lint-config.ts";
import { RuleRunner } from "../project/rule-runner.ts";
import { describeError } from "../project/diagnose.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import type { Dropped } from "./bisect.ts";
import { BrandClashes } from "./brand-clashes.ts";
import { allowedChanges, type Change, compatibleChanges, editsByPath } from "./change.ts";
import { Exposure } from "./exposure.ts";
import { libraryRefusals } from "./library-guard.ts";
import type { PlanContext, Planner } from "./planner.ts";
import type { FixRequest } from "./request.ts";
import { giveTurns, MOST_ROUNDS, type Players } from "./schedule.ts";
import type { Scope } from "./scope.ts";
import { Trial } from "./trial.ts";
import { Turn } from "./turn.ts";
import { Watchlist } from "./watchlist.ts";

/** What a migration starts from. Several can share it. */
export interface Ground {
  readonly snapshot: Snapshot;
  readonly codebase: Workspace;
  readonly scope: Scope;
  readonly request: FixRequest;
  readonly formatting: Reformatter;
  /** Whether to print a line for each project, where there are several. */
  readonly isAnnounced?: boolean;
}

/** Lets a caller look at each project while the checker that planned its changes is still there. */
export interface Observer {
  /** Before a project's turn. Other projects may have changed already. */
  readonly before: (project: Project) => void;
  /** After it. Unless another turn follows, only formatting will change the project's files. */
  readonly after: (project: Project) => void;
  /** Once the formatter has run. Should it have broken a file, the result will be another snapshot. */
  readonly formatted: (project: Project, snapshot: Snapshot) => void;
}

/** One call of `settle`. */
interface Job {
  readonly planners: readonly Planner[];
  readonly overrides: ts.CompilerOptions | undefined;
  readonly observer: Observer | undefined;
  readonly watchlist: Watchlist;
  /** The projects whose rounds compile every file that they reach. */
  readonly thorough: Set<Project>;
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
  #failures = new Map<string, Dropped>();
  #refused = new Set<string>();
  readonly #clashes = new BrandClashes();
  readonly #isAnnounced: boolean;
  readonly #formatting: Reformatter;
  readonly #allows: (summary: string) => boolean;
  #made = new Set<string>();
  #settled: Snapshot;
  #unformatted: readonly string[] = [];
  #snapshot: Snapshot;
  #context: PlanContext | undefined;
  #current: Project | undefined;

  /** Only the changes whose summaries `allows` accepts are made. */
  constructor(
    { snapshot, codebase, scope, request, formatting, isAnnounced = false }: Ground,
    allows: (summary: string) => boolean = () => true,
  ) {
    this.#allows = allows;
    this.#isAnnounced = isAnnounced && codebase.projects.length > 1;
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
  context(
    project: Project,
    overrides?: ts.CompilerOptions,
    snapshot = this.#snapshot,
  ): PlanContext {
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

  /** The rules for a project's program, where only the places of their findings are wanted. */
  quickRules(program: ts.Program): RuleRunner {
    return new RuleRunner(program, this.#lintConfig, this.request.only, { skipsFixes: true });
  }

  /**
   * Runs the planners in turn over each project, until none has a change that can be kept.
   * With `overrides`, they plan under those options, and must add no error with them or without.
   */
  settle(planners: readonly Planner[], overrides?: ts.CompilerOptions, observer?: Observer): void {
    const start = this.#snapshot;
    const made = [...this.#made];
    const watchlist = new Watchlist(this.codebase, overrides);
    // Under a flag, planners ask for all errors anyway.
    const thorough = new Set(overrides ? this.codebase.projects : []);
    const players = this.#playersOf({ planners, overrides, observer, watchlist, thorough });
    for (let isFirst = true; ; isFirst = false) {
      const { broken, due } = giveTurns(players, watchlist);
      for (const project of due) observer?.after(project);
      if (broken.length === 0) break;
      const files = new Set(broken.map(({ path }) => path));
      this.#announce(`Starting again, to keep ${count(files.size, "more file")} compiling`);
      // A guess is cheap, and gets one chance. To watch a file is sure, and slows every round.
      const texts = [...this.#owners.keys()].map((path) => this.#snapshot.textOf(path) ?? "");
      for (const each of broken) {
        const isResolved = isFirst && this.#clashes.resolve(each, texts, this.#made);
        if (!isResolved) watchlist.watch(each);
      }
      for (const summary of this.#clashes.givenUp.keys()) this.#refused.add(summary);
      this.#moveTo(start);
      this.#made = new Set(made);
    }
    if (start !== this.#snapshot) start.releasePrograms();
    // Reports that follow then give the lines that the user will find.
    this.format(observer);
    this.#settled = this.#snapshot;
  }

  /** Leaves the changed files as the project's formatter wants them. */
  format(observer?: Observer): void {
    const { flag } = this.request;
    const before = this.#snapshot;
    const builds = this.codebase.projects.flatMap((project) => [
      { project },
      ...(flag === undefined ? [] : [{ project, overrides: { [flag]: true } }]),
    ]);
    const { snapshot, notes } = formatSnapshot(
      this.#formatting,
      before,
      builds,
      ({ project }, after) => {
        observer?.formatted(project, after);
        before.releasePrograms();
        this.#turnTo(project);
      },
    );
    this.#moveTo(snapshot);
    this.#unformatted = notes;
  }

  #moveTo(snapshot: Snapshot): void {
    if (snapshot !== this.#snapshot) this.#releasePrograms();
    this.#snapshot = snapshot;
  }

  #releasePrograms(): void {
    this.#context = undefined;
    this.#snapshot.releasePrograms();
  }

  /** Frees the files of the last project. Call it once this one is read, to keep those they share. */
  #turnTo(project: Project): void {
    if (this.#current && this.#current !== project)
      this.#snapshot.compiler.makeRoom(this.#current, "done");
    this.#current = project;
  }

  #announce(line: string): void {
    if (this.#isAnnounced) printAside(line);
  }

  #playersOf(job: Job): Players {
    return {
      projects: this.codebase.projects,
      current: () => this.#snapshot,
      takeTurn: (project) => {
        if (this.#current && this.#current !== project) this.#releasePrograms();
        job.observer?.before(project);
        this.#settleProject(project, job);
        this.#turnTo(project);
        job.observer?.after(project);
      },
      heldBy: (project) => this.#snapshot.heldPaths({ project, overrides: job.overrides }),
      isWaiting: (project) =>
        [...this.#failures.values()].some(
          ({ build, change }) =>
            build.project !== project &&
            change.edits.some(({ path }) => this.#owners.get(path) === project),
        ),
      announce: (line) => this.#announce(line),
    };
  }

  /** A quick turn that has added an error is taken again, thoroughly. */
  #settleProject(project: Project, job: Job): void {
    const start = this.#snapshot;
    const known = [new Set(this.#made), new Set(this.#refused), new Map(this.#failures)] as const;
    const { planners, overrides, watchlist, thorough } = job;
    const turn = new Turn(start, project, watchlist, thorough.has(project));
    let quiet = 0;
    for (let at = 0; quiet < planners.length && at < planners.length * MOST_ROUNDS; at++) {
      const planner = planners[at % planners.length];
      quiet = planner && this.#round(planner, turn, overrides) ? 0 : quiet + 1;
    }
    const isSound = turn.isSound();
    if (start !== this.#snapshot) start.releasePrograms();
    if (isSound) return;
    thorough.add(project);
    this.#moveTo(start);
    [this.#made, this.#refused, this.#failures] = known;
    this.#settleProject(project, job);
  }

  /** Plans once and keeps what is sound. Says whether to plan again. */
  #round(planner: Planner, turn: Turn, overrides: Job["overrides"]): boolean {
    const { project } = turn;
    progress(`${planner.activity} in ${shown(project.configPath)}`);
    const refusals: string[] = [];
    const byProject = this.#refusals.get(planner) ?? new Map<Project, string[]>();
    this.#refusals.set(planner, byProject.set(project, refusals));

    const plan = this.#plan(planner, { project, overrides }, refusals);
    if (plan === "spoilt") return true;
    const { planned, exposure } = plan;
    if (planned.length === 0) return false;

    this.#releasePrograms();
    const changes = compatibleChanges(planned);
    const fragile = changes.flatMap(({ summary }) => this.#failures.get(summary)?.error.path ?? []);
    const { trial, kept, dropped } = turn.sift(changes, exposure, new Set(fragile));
    for (const failure of dropped) {
      this.#failures.set(failure.change.summary, failure);
      refusals.push(describeDrop(failure));
    }
    if (this.#spoilsPlan(dropped.map(({ change }) => change))) return true;
    this.#moveTo(trial.after);
    turn.keep(trial);
    for (const change of kept) {
      const { summary, brand, isOrder } = change;
      if (!isOrder) this.#made.add(summary);
      if (brand) this.#clashes.note({ summary, brand, names: exposure.namesOf([change]) });
      this.#claimNewFiles(change, project);
    }
    // A change that waited for one that was dropped gets its turn in the next round.
    return kept.length > 0 || changes.length < planned.length;
  }

  /** The changes that are worth a trial. Nothing that it returns keeps the checker alive. */
  #plan(
    planner: Planner,
    { project, overrides }: Build,
    refusals: string[],
  ): { planned: Change[]; exposure: Exposure } | "spoilt" {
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
    if (this.#spoilsPlan(changes.filter((change) => !wanted.has(change)))) return "spoilt";
    return { planned, exposure: new Exposure(context.program, planned) };
  }

  /** Notes changes that are left out, and says whether the others counted on one. */
  #spoilsPlan(refused: readonly Change[]): boolean {
    for (const { summary } of refused) this.#refused.add(summary);
    return refused.some(({ isCountedOn }) => isCountedOn);
  }

  #refusalOf(change: Change): string | undefined {
    const clash = this.#clashes.givenUp.get(change.summary);
    if (clash) return `Dropped ${change.summary}: that brand would add ${describeError(clash)}`;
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
