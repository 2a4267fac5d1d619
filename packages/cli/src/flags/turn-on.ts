import { globSync } from "tinyglobby";
import { CannotRun } from "../exit.ts";
import { absolute } from "../paths.ts";
import { protectionOf } from "../files/protection.ts";
import type { Migration } from "../migration/migration.ts";
import { shown } from "../output/wording.ts";
import type { Snapshot } from "../project/snapshot.ts";
import { type Project, readProject } from "../project/tsconfig.ts";
import { type Decision, type FlagName, isOn } from "./flag.ts";
import { turnsOff, withFlagOn, withoutFlag } from "./tsconfig-text.ts";

interface Obstacle {
  readonly reason: string;
  readonly unready?: Project;
}

interface Switched {
  readonly snapshot: Snapshot;
  readonly report: readonly string[];
  /** The projects whose places keep the flag off somewhere. */
  readonly unready: readonly Project[];
  readonly isOnEverywhere: boolean;
}

/** Turns a flag on for each project with nothing left, unless that reaches one that has. */
export function turnOn(
  migration: Migration,
  flag: FlagName,
  leftIn: (project: Project) => readonly Decision[],
): Switched {
  const { root, projects } = migration.codebase;
  const { disk } = migration.snapshot.compiler;
  const configs = configsAround(migration);
  const isOnIn = ({ draft }: Snapshot, { configPath }: Project): boolean =>
    isOn(readProject(disk, configPath, draft), flag);
  let { snapshot } = migration;
  const report: string[] = [];

  /** Returns what stands in the way, or else makes the edit. */
  const switchIn = (path: string, project: Project): Obstacle | undefined => {
    const protection = protectionOf(disk, root, path);
    if (protection) return { reason: `${shown(path)} cannot be changed: ${protection.reason}` };
    const text = snapshot.textOf(path) ?? "";
    const edited = [withoutFlag(text, flag), withFlagOn(text, flag)]
      .map((each) => snapshot.with([[path, each]]))
      .find((each) => isOnIn(each, project));
    if (!edited) return { reason: `${shown(path)} does not decide it` };
    const unready = configs.find(
      (other) => isOnIn(edited, other) && !isOnIn(snapshot, other) && leftIn(other).length > 0,
    );
    if (unready) {
      const name = shown(unready.configPath);
      return {
        reason: `${name} extends it and is not ready. See \`typerung fix --flag ${flag} -p ${name}\``,
        unready,
      };
    }
    snapshot = edited;
    report.push(`Turned ${flag} on in ${shown(path)}.`);
    return undefined;
  };

  const obstacles = new Map<Project, Obstacle>();
  for (const project of projects) {
    if (isOnIn(snapshot, project)) continue;
    if (leftIn(project).length > 0) {
      obstacles.set(project, {
        reason: "settle the places above, then run this again",
        unready: project,
      });
      continue;
    }
    // Where a shared config holds the flag off, that line goes once all its projects are ready.
    const isSwitchedInBase = configs.some(
      ({ configPath }) =>
        configPath !== project.configPath &&
        turnsOff(snapshot.textOf(configPath) ?? "", flag) &&
        !switchIn(configPath, project),
    );
    const obstacle = isSwitchedInBase ? undefined : switchIn(project.configPath, project);
    if (obstacle) obstacles.set(project, obstacle);
  }
  for (const [{ configPath }, { reason }] of obstacles) {
    report.push(`${flag} stays off in ${shown(configPath)}: ${reason}.`);
  }
  const unready = [...obstacles.values()].flatMap((obstacle) => obstacle.unready ?? []);
  return { snapshot, report, unready, isOnEverywhere: obstacles.size === 0 };
}

/** Every tsconfig that an edit to another one could reach, such as a tsconfig.test.json. */
function configsAround({ codebase, snapshot }: Migration): Project[] {
  const known = [...codebase.projects, ...codebase.dependents];
  const others = globSync("**/tsconfig*.json", {
    cwd: codebase.root,
    ignore: ["**/node_modules/**"],
    followSymbolicLinks: false,
  })
    .map((path) => absolute(codebase.root, path))
    .filter((path) => !known.some(({ configPath }) => configPath === path))
    .sort()
    .flatMap((path) => {
      try {
        return [readProject(snapshot.compiler.disk, path)];
      } catch (error) {
        // A config that is broken already, such as a template, has no build to lose.
        if (error instanceof CannotRun) return [];
        throw error;
      }
    });
  // A base config has no `include`, and so seems to hold every file below it.
  return [...known, ...others.map((other) => (isBase(other) ? withoutFiles(other) : other))];
}

function isBase({ config, configPath }: Project): boolean {
  const { files, include, exclude } = config.raw as Record<string, unknown>;
  return !files && !include && !exclude && !configPath.endsWith("/tsconfig.json");
}

function withoutFiles(project: Project): Project {
  return { ...project, config: { ...project.config, fileNames: [] } };
}
