import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type ts from "typescript";
import { absolute, foldersUpFrom, isWithin, realPath } from "../files/paths.ts";
import { checkedFiles } from "./compiler.ts";
import type { Snapshot } from "./snapshot.ts";
import type { Project } from "./tsconfig.ts";

/**
 * Deals out files, so that each is judged once: by the first project that lists it, or else by the
 * first that imports it. A file that is only imported from another package is that package's.
 */
export function fileDealer(
  projects: readonly Project[],
): (project: Project, program: ts.Program) => ts.SourceFile[] {
  const listed = new Set(projects.flatMap(({ config }) => config.fileNames.map(realPath)));
  const dealt = new Set<string>();
  return (project, program) => {
    const own = new Set(project.config.fileNames);
    return checkedFiles(program).filter(({ fileName }) => {
      const path = realPath(fileName);
      const isOthers = !own.has(fileName) && (listed.has(path) || isForeign(project, path));
      return !isOthers && dealt.size < dealt.add(path).size;
    });
  };
}

function isForeign(project: Project, path: string): boolean {
  const home = foldersUpFrom(dirname(path)).find((folder) =>
    existsSync(absolute(folder, "package.json")),
  );
  return home !== undefined && !isWithin(home, realPath(project.folder));
}

/** The paths that ESLint is asked about. A program also holds the JSON files that it imports. */
export function codePaths(files: readonly ts.SourceFile[]): string[] {
  return files.map(({ fileName }) => fileName).filter((path) => !path.endsWith(".json"));
}

/**
 * Deals out the paths of all code at once, so that one project plans the changes to each. Unlike
 * `fileDealer`, it keeps a file that is only imported from another package.
 */
export function pathsByProject(
  snapshot: Snapshot,
  projects: readonly Project[],
): Map<Project, string[]> {
  const listed = new Set(projects.flatMap(({ config }) => config.fileNames));
  const claimed = new Set<string>();
  // One file can be reached under two paths through a link, and must get one set of edits.
  const claim = (path: string): boolean =>
    !path.endsWith(".json") && claimed.size < claimed.add(realPath(path)).size;
  return new Map(
    projects.map((project) => {
      const imported = [...snapshot.checkedPaths({ project })].filter((path) => !listed.has(path));
      return [project, [...project.config.fileNames, ...imported].filter(claim)];
    }),
  );
}
