import { existsSync } from "node:fs";
import { groupBy } from "@typerung/analysis/base";
import { BASELINE_NAME } from "@typerung/analysis/subjects/debt";
import type { Disk } from "../files/disk.ts";
import { absolute, foldersUpFrom, isWithin } from "../paths.ts";
import type { Codebase } from "../project/codebase.ts";
import { type Project, withReferences } from "../project/tsconfig.ts";

/** The projects by the folder of their baseline. Each package has one, for all its tsconfig files. */
export function projectsByHome(disk: Disk, { root, projects }: Codebase): Map<string, Project[]> {
  const isHome = (folder: string): boolean =>
    [BASELINE_NAME, "package.json"].some((name) => existsSync(absolute(folder, name)));
  return groupBy(projects, (project) => {
    const home = foldersUpFrom(project.folder).find(isHome);
    return home && (isWithin(root, home) || refersTo(disk, home, project)) ? home : root;
  });
}

/** A run in a subfolder shares the baseline of a run above it that would check the same project. */
function refersTo(disk: Disk, folder: string, { configPath }: Project): boolean {
  const own = absolute(folder, "tsconfig.json");
  return existsSync(own) && withReferences(disk, [own]).some((p) => p.configPath === configPath);
}
