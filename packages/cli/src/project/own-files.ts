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

/** Those of a program's checked paths that are its project's own. Asked again, it answers the same. */
export type PathDealer = (project: Project, paths: readonly string[]) => string[];

export function fileDealer(projects: readonly Project[]): FileDealer {
  return dealingFiles(pathDealer(projects));
}

export function dealingFiles(deal: PathDealer): FileDealer {
  return (project, program) => {
    const files = checkedFiles(program);
    const own = new Set(
      deal(
        project,
        files.map(({ fileName }) => fileName),
      ),
    );
    return files.filter(({ fileName }) => own.has(fileName));
  };
}

/** Deals out files to be judged. One that is only imported from another package is that package's. */
export function pathDealer(projects: readonly Project[]): PathDealer {
  const claimsOf = claims(projects);
  // A file that a component imports is left for a later project whose own code imports it.
  const withComponents = claims(projects);
  return (project, paths) => {
    const hasComponents = paths.some((fileName) => isComponentFile({ fileName }));
    const claim = hasComponents ? withComponents : claimsOf;
    return paths.filter(claim(project, (path) => !isForeign(project, path)));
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
      return [project, [...new Set(modules)].filter(claimsOf(project, () => true))];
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
  const owners = new Map<string, string>();
  return (project, mayTake) => {
    const own = new Set(listedBy(project));
    return (fileName) => {
      const path = realPath(fileName);
      const isOwn = own.has(fileName) || (!listed.has(path) && mayTake(path));
      const claimant = `${project.configPath}\n${fileName}`;
      if (isOwn && !owners.has(path)) owners.set(path, claimant);
      return owners.get(path) === claimant;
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
