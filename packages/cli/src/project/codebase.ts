import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { CannotRun } from "../exit.ts";
import type { Disk } from "../files/disk.ts";
import { absolute, foldersUpFrom, isWithin } from "../paths.ts";
import { shown } from "../output/wording.ts";
import { listedComponents } from "./component-paths.ts";
import { namedProject } from "./named-project.ts";
import { readManifest } from "./packages.ts";
import { type Project, withReferences } from "./tsconfig.ts";
import { workspacePackages } from "./workspaces.ts";

/** What a command was pointed at. */
export interface Start {
  /** No file outside this folder is written. */
  readonly root: string;
  /** The tsconfig that `-p` named. */
  readonly configPath: string | undefined;
}

export interface Codebase {
  readonly root: string;
  /** The projects to work on, each after those that it references. All have files. */
  readonly projects: readonly Project[];
}

/** The nearest folder with a tsconfig.json or a workspace. */
export function nearestRoot(disk: Disk, cwd: string): string | undefined {
  return foldersUpFrom(absolute(cwd)).find((folder) => configsIn(disk, folder).length > 0);
}

/** Resolves `-p`, or else looks for the nearest tsconfig.json or workspace root. */
export function findStart(disk: Disk, cwd: string, project: string | undefined): Start {
  if (project === undefined) {
    const root = nearestRoot(disk, cwd);
    if (root) return { root, configPath: undefined };
    throw new CannotRun(
      "no tsconfig.json here or above. Name one with -p, or run `typerung init`.",
    );
  }
  const { path: named, isFolder } = namedProject(cwd, project);
  if (isFolder) {
    if (configsIn(disk, named).length > 0) return { root: named, configPath: undefined };
    throw new CannotRun(`-p names ${project}, which holds no tsconfig.json.`);
  }
  // A tsconfig in a subfolder, such as config/, often covers files beside that folder.
  const folder = dirname(named);
  const standsAlone = !isWithin(cwd, folder) || readManifest(disk, folder) !== undefined;
  return { root: standsAlone ? folder : absolute(cwd), configPath: named };
}

/** Reads the projects under a start, through references and workspaces. */
export function readCodebase(disk: Disk, { root, configPath }: Start): Codebase {
  const hasFiles = (project: Project): boolean =>
    project.config.fileNames.length > 0 || listedComponents(project).length > 0;
  const reached = withReferences(disk, configPath ? [configPath] : configsIn(disk, root));
  const projects = reached.filter((project) => hasFiles(project) && isWithin(root, project.folder));
  if (projects.length === 0) {
    throw new CannotRun(
      `${shown(configPath ?? absolute(root, "tsconfig.json"))} matches no files. Add a source file, or correct its "include".`,
    );
  }
  return { root, projects };
}

/** A folder's tsconfig.json and those of its workspace packages, the packages' first. */
function configsIn(disk: Disk, folder: string): string[] {
  return [...workspacePackages(disk, folder), folder]
    .map((each) => absolute(each, "tsconfig.json"))
    .filter((path) => existsSync(path));
}
