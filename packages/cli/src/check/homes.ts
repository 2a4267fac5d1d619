import { existsSync } from "node:fs";
import { groupBy } from "@typerung/analysis/multimap";
import { absolute, foldersUpFrom, isWithin } from "../files/paths.ts";
import type { Codebase } from "../project/codebase.ts";
import type { Project } from "../project/tsconfig.ts";
import { BASELINE_NAME } from "./baseline/read.ts";

/** The projects by the folder of their baseline. Each package has one, for all its tsconfig files. */
export function projectsByHome({ root, projects }: Codebase): Map<string, Project[]> {
  const isHome = (folder: string): boolean =>
    isWithin(root, folder) &&
    [BASELINE_NAME, "package.json"].some((name) => existsSync(absolute(folder, name)));
  return groupBy(projects, ({ folder }) => foldersUpFrom(folder).find(isHome) ?? root);
}
