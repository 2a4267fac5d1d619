import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type ts from "typescript";
import { CannotRun } from "../exit.ts";
import { Disk } from "../files/disk.ts";
import { absolute, foldersUpFrom, realPath } from "../files/paths.ts";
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
  const isFolder = existsSync(named) && statSync(named).isDirectory();
  const path = isFolder ? absolute(named, "tsconfig.json") : absolute(named);
  if (!existsSync(path)) throw new CannotRun(`-p names ${named}, which is no tsconfig file.`);
  return realPath(path);
}
