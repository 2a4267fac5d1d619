import { existsSync, readdirSync, realpathSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { Disk } from "../files/disk.ts";
import { foldersUpFrom } from "../paths.ts";
import { installedAt } from "../tools/installed.ts";
import { dependenciesOf, readManifest } from "../project/packages.ts";
import type { Tool } from "../tools/project-tools.ts";
import { type Formatter, FORMATTERS } from "./formatters.ts";

/** One way of running one installed formatter. Files whose jobs are equal share a process. */
export interface Job {
  readonly name: string;
  /** The formatter's program, or nothing if the project has a config but no installed copy. */
  readonly script: string | undefined;
  readonly args: readonly string[];
  readonly cwd: string;
  /** The highest folder whose files can matter to it. */
  readonly top: string;
}

/** What formats the files of a folder, in order. A formatter with a config rules out those without. */
export function findJobs(disk: Disk, folder: string): Job[] {
  const folders = repositoryFolders(folder);
  const configured = homesOf(folders, ({ configFile, manifestField }, each) => {
    const isInManifest = manifestField && readManifest(disk, each)?.[manifestField] !== undefined;
    return isInManifest || readdirSync(each).some((name) => configFile.test(name));
  });
  const homes =
    configured.length > 0
      ? configured
      : homesOf(folders, ({ packageName }, each) =>
          dependenciesOf(readManifest(disk, each)).includes(packageName),
        );
  return homes.flatMap(([formatter, cwd]): Job[] => {
    const top =
      folders.findLast(
        (each) => each === cwd || [".git", "package.json"].some((name) => has(each, name)),
      ) ?? cwd;
    const place = { name: formatter.name, cwd, top };
    const tool = installedCopy(formatter, folder);
    if (!tool) return [{ ...place, script: undefined, args: [] }];
    const ignoreFiles = folders
      .slice(0, folders.indexOf(top) + 1)
      .flatMap((each) => formatter.ignoreFiles.map((name) => join(each, name)))
      .filter((path) => existsSync(path))
      .map((path) => relative(cwd, path));
    const script = scriptOf(disk, tool);
    return formatter.jobs(tool, ignoreFiles).map((args) => ({ ...place, script, args }));
  });
}

/** The folder and those above it that exist, as far as the top of its repository. */
function repositoryFolders(folder: string): string[] {
  const folders = foldersUpFrom(folder).filter((each) => existsSync(each));
  const top = folders.findIndex((each) => has(each, ".git"));
  return top < 0 ? folders : folders.slice(0, top + 1);
}

function homesOf(
  folders: readonly string[],
  isHome: (formatter: Formatter, folder: string) => boolean,
): [Formatter, string][] {
  return FORMATTERS.flatMap((formatter) => {
    const home = folders.find((folder) => isHome(formatter, folder));
    return home === undefined ? [] : [[formatter, home]];
  });
}

function installedCopy({ packageName, wrappers }: Formatter, folder: string): Tool | undefined {
  const wrapping = wrappers.flatMap((name) => installedAt(folder, name) ?? []);
  return [folder, ...wrapping.map(({ manifest }) => dirname(realpathSync(manifest)))]
    .map((each) => installedAt(each, packageName))
    .find(Boolean);
}

function scriptOf(disk: Disk, { manifest }: Tool): string {
  const bin = readManifest(disk, dirname(manifest))?.["bin"];
  const [script] = typeof bin === "string" ? [bin] : Object.values<unknown>({ ...(bin ?? {}) });
  return join(dirname(manifest), String(script));
}

function has(folder: string, name: string): boolean {
  return existsSync(join(folder, name));
}
