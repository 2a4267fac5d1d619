import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type ts from "typescript";
import { CannotRun } from "../exit.ts";
import { Disk } from "../files/disk.ts";
import { absolute, foldersUpFrom, realPath } from "../paths.ts";
import { namedProject } from "../project/named-project.ts";
import { type Project, withReferences } from "../project/tsconfig.ts";

/**
 * Finds the compiler options of each file as an editor would: those of the nearest tsconfig.json,
 * or of the project that it references for that file. `named` is the value of `-p`.
 */
export function optionsFinder(named: string | undefined): (file: string) => ts.CompilerOptions {
  const disk = new Disk();
  const chosen = named === undefined ? undefined : namedConfig(named);
  const read = new Map<string, Project[]>();
  return (file) => {
    const path = absolute(file);
    const configPath =
      chosen ??
      foldersUpFrom(dirname(path))
        .map((folder) => absolute(folder, "tsconfig.json"))
        .find((candidate) => existsSync(candidate));
    if (configPath === undefined) return {};
    const projects = read.get(configPath) ?? withReferences(disk, [configPath]);
    read.set(configPath, projects);
    const owner = projects.find(({ config }) => config.fileNames.includes(path));
    return (owner ?? projects.at(-1))?.config.options ?? {};
  };
}

function namedConfig(named: string): string {
  const { path: given, isFolder } = namedProject(process.cwd(), named);
  const path = isFolder ? absolute(given, "tsconfig.json") : given;
  if (!existsSync(path)) throw new CannotRun(`-p names ${named}, which holds no tsconfig.json.`);
  return realPath(path);
}
