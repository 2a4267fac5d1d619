import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { isComponentFile } from "@typerung/analysis/project";
import type ts from "typescript";
import { absolute, foldersUpFrom, isWithin, realPath } from "../paths.ts";
import { checkedFiles } from "./compiler.ts";
import { listedComponents } from "./component-paths.ts";
import type { Snapshot } from "./snapshot.ts";
import type { Project } from "./tsconfig.ts";

/** The files of a project's program that are its own to judge. */
export type FileDealer = (project: Project, program: ts.Program) => ts.SourceFile[];

/** Deals out files to be judged. One that is only imported from another package is that package's. */
export function fileDealer(projects: readonly Project[]): FileDealer {
  const claimsOf = claims(projects);
  // A file that a component imports is left for a later project whose own code imports it.
  const withComponents = claims(projects);
  return (project, program) => {
    const files = checkedFiles(program);
    const claim = (files.some(isComponentFile) ? withComponents : claimsOf)(
      project,
      (path) => !isForeign(project, path),
    );
    return files.filter(({ fileName }) => claim(fileName));
  };
}

/** Deals out the paths of all code at once, so that one project plans the changes to each. */
export function pathsByProject(
  snapshot: Snapshot,
  projects: readonly Project[],
): Map<Project, string[]> {
  const claimsOf = claims(projects);
  return new Map(
    projects.map((project) => {
      const paths = [...project.config.fileNames, ...snapshot.checkedPaths({ project })];
      const modules = paths.filter(
        (fileName) => isCode(fileName) && !isComponentFile({ fileName }),
      );
      return [project, modules.filter(claimsOf(project, () => true))];
    }),
  );
}

/**
 * Gives each file to the first project that lists it, or else to the first that imports it and
 * `mayTake` it. A file that a link puts under two paths is given out once.
 */
function claims(
  projects: readonly Project[],
): (project: Project, mayTake: (path: string) => boolean) => (fileName: string) => boolean {
  const listed = new Set(projects.flatMap(listedBy).map(realPath));
  const claimed = new Set<string>();
  return (project, mayTake) => {
    const own = new Set(listedBy(project));
    return (fileName) => {
      const path = realPath(fileName);
      const isOwn = own.has(fileName) || (!listed.has(path) && mayTake(path));
      return isOwn && claimed.size < claimed.add(path).size;
    };
  };
}

function listedBy(project: Project): string[] {
  return [...project.config.fileNames, ...listedComponents(project)];
}

function isForeign(project: Project, path: string): boolean {
  const home = foldersUpFrom(dirname(path)).find((folder) =>
    existsSync(absolute(folder, "package.json")),
  );
  return home !== undefined && !isWithin(home, realPath(project.folder));
}

/** The paths that ESLint is asked about. */
export function codePaths(files: readonly ts.SourceFile[]): string[] {
  return files.map(({ fileName }) => fileName).filter(isCode);
}

/** A program also holds the JSON files that it imports. */
function isCode(path: string): boolean {
  return !path.endsWith(".json");
}
