import { append } from "@typerung/analysis/base";
import type { Repository } from "@typerung/analysis/project";
import { CannotRun } from "../exit.ts";
import type { Disk } from "../files/disk.ts";
import { isWithin } from "../paths.ts";
import type { Codebase } from "./codebase.ts";
import type { Snapshot } from "./snapshot.ts";
import { type Project, readProject } from "./tsconfig.ts";

/** A codebase, and all else that a change to it can break. */
export interface Workspace extends Codebase {
  /** Other projects that import it. They are not changed, and must keep compiling. */
  readonly dependents: readonly Project[];
}

/**
 * Finds the projects of the repository that can see a codebase's files: through a relative import,
 * `paths`, a package's name or its build, and however indirectly.
 */
export function withDependants(
  snapshot: Snapshot,
  repository: Repository,
  codebase: Codebase,
): Workspace {
  const { root, projects } = codebase;
  const own = new Set(
    projects
      .flatMap((project) => [...snapshot.checkedPaths({ project })])
      .filter((path) => isWithin(root, path)),
  );
  const importers = new Map<string, string[]>();
  for (const path of repository.paths.filter((each) => !own.has(each))) {
    for (const source of repository.read(path).imports.flatMap(({ sources }) => sources))
      append(importers, source, path);
  }
  const seeing = new Set(own);
  for (const path of seeing) for (const importer of importers.get(path) ?? []) seeing.add(importer);

  const known = new Set(projects.map(({ configPath }) => configPath));
  const configs = new Set(
    [...seeing].flatMap((path) => (own.has(path) ? [] : repository.resolver.configsAbove(path))),
  );
  const candidates = [...configs].flatMap((path) =>
    known.has(path) ? [] : readOther(snapshot.compiler.disk, path),
  );
  // A tsconfig that lists no more than others do, such as a tsconfig.base.json, is nobody's build.
  const covered = new Set(own);
  const dependents = candidates
    .toSorted(
      (a, b) => b.folder.length - a.folder.length || a.configPath.length - b.configPath.length,
    )
    .filter(({ config }) => {
      const more = config.fileNames.filter((path) => seeing.has(path) && !covered.has(path));
      for (const path of more) covered.add(path);
      return more.length > 0;
    });
  return { ...codebase, dependents };
}

/** Puts each project before those that import it, so that they can take up its new types. */
export function dependenciesFirst(snapshot: Snapshot, projects: readonly Project[]): Project[] {
  const readers = readersOf(snapshot, projects);
  return projects.toSorted((a, b) => (readers.get(b) ?? 0) - (readers.get(a) ?? 0));
}

/** The projects whose files no other one reads. */
export function leavesAmong(snapshot: Snapshot, projects: readonly Project[]): Set<Project> {
  const readers = readersOf(snapshot, projects);
  return new Set(projects.filter((project) => (readers.get(project) ?? 0) <= 1));
}

/** How many projects read each one's files, itself included. */
function readersOf(snapshot: Snapshot, projects: readonly Project[]): Map<Project, number> {
  const listers = new Map<string, Project[]>();
  for (const project of projects) {
    for (const path of project.config.fileNames) append(listers, path, project);
  }
  const readers = new Map<Project, number>();
  for (const project of projects) {
    const held = [...snapshot.heldPaths({ project })];
    for (const read of new Set(held.flatMap((path) => listers.get(path) ?? []))) {
      readers.set(read, (readers.get(read) ?? 0) + 1);
    }
  }
  return readers;
}

/** A tsconfig that does not load, such as a template's, has no build to break. */
function readOther(disk: Disk, configPath: string): Project[] {
  try {
    return [readProject(disk, configPath)];
  } catch (error) {
    if (error instanceof CannotRun) return [];
    throw error;
  }
}
