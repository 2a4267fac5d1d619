import { append } from "@typerung/analysis/base";
import { shown } from "../output/wording.ts";
import { dependenciesFirst, leavesAmong } from "../project/dependants.ts";
import type { Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";
import type { Breakage, Progress, Watchlist } from "./watchlist.ts";

/** Nested findings take a round each. A planner that goes on longer is going in circles. */
export const MOST_ROUNDS = 20;

/** The projects that take turns, and what a turn is. */
export interface Players {
  readonly projects: readonly Project[];
  readonly current: () => Snapshot;
  readonly takeTurn: (project: Project) => void;
  /** The files that a project's plan depends on. The same set means the same texts. */
  readonly heldBy: (project: Project) => ReadonlySet<string>;
  /** Whether a change to any other project may lift a refusal in this one. */
  readonly isWaiting: (project: Project) => boolean;
  readonly announce: (line: string) => void;
}

/** The files of one project that another's changes have broken, or else the projects still unsettled. */
interface Result {
  readonly broken: readonly Breakage[];
  readonly due: readonly Project[];
}

/** Gives each project turns, dependencies first, until none has changed since its last. */
export function giveTurns(players: Players, watchlist: Watchlist): Result {
  const { current, heldBy, announce } = players;
  const start = current();
  const changers = new Map<string, Project[]>();
  const progress = (): Progress => ({ before: start, after: current(), changers });
  const quietAt = new Map<Project, Snapshot | ReadonlySet<string>>();
  const isDue = (project: Project): boolean =>
    quietAt.get(project) !== current() && quietAt.get(project) !== heldBy(project);
  const projects = dependenciesFirst(start, players.projects);
  const leaves = leavesAmong(start, projects);
  // Once all must start again, a turn only serves to find more files that break.
  let isInVain = false;
  for (let pass = 0; pass < MOST_ROUNDS && !isInVain && projects.some(isDue); pass++) {
    for (const [index, project] of projects.entries()) {
      if (!isDue(project) || (isInVain && leaves.has(project))) continue;
      const place = pass === 0 ? `${index + 1} of ${projects.length}` : "again";
      announce(`Fixing ${shown(project.configPath)} (${place})`);
      const before = current();
      players.takeTurn(project);
      for (const path of current().pathsChangedSince(before)) append(changers, path, project);
      if (watchlist.lookAhead(project, progress())) isInVain = true;
      quietAt.set(project, players.isWaiting(project) ? current() : heldBy(project));
    }
  }
  if (changers.size > 0) announce("Compiling what imports the changes");
  const broken = watchlist.breakages(progress());
  if (broken.length > 0) return { broken, due: [] };
  // A later turn has mended what broke, and the projects that were passed over still need theirs.
  return isInVain ? giveTurns(players, watchlist) : { broken, due: projects.filter(isDue) };
}
