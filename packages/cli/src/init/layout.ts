import { basename, dirname, relative } from "node:path";
import { globSync } from "tinyglobby";
import { CannotRun } from "../exit.ts";
import type { Disk } from "../files/disk.ts";
import { absolute, foldersUpFrom, forwardSlashes, isWithin, nearestWith } from "../paths.ts";
import { namedProject } from "../project/named-project.ts";
import { workspacePackages } from "../project/workspaces.ts";

/** What `init` was pointed at. */
export interface Target {
  readonly root: string;
  /** The tsconfig that `-p` named. */
  readonly configPath: string | undefined;
}

export interface Layout extends Target {
  /** The root, and then the packages of its workspace. */
  readonly packages: readonly string[];
  /** Every source file and tsconfig below the root, build output included. */
  readonly files: readonly string[];
}

export const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)$/;
export const JAVASCRIPT_FILE = /\.(?:[cm]?js|jsx)$/;
export const DECLARATION_FILE = /\.d\.(?:\w+\.)?[cm]?ts$/;

const OUTPUT_FOLDERS = ["dist", "build", "out", "coverage", "storybook-static"];

/** Resolves `-p`, or else looks for the nearest package or tsconfig.json. */
export function findTarget(cwd: string, project: string | undefined): Target {
  if (project === undefined) {
    const root = nearestWith(["package.json", "tsconfig.json", "pnpm-workspace.yaml"], cwd);
    if (root) return { root, configPath: undefined };
    throw new CannotRun("no package.json here or above. Run `typerung init` in your project.");
  }
  const { path: named, isFolder } = namedProject(cwd, project);
  if (isFolder) return { root: named, configPath: undefined };
  return {
    root: nearestWith(["package.json"], dirname(named)) ?? dirname(named),
    configPath: named,
  };
}

export function readLayout(disk: Disk, target: Target): Layout {
  const { root } = target;
  const files = globSync(
    ["**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,vue,svelte,astro}", "**/{ts,js}config*.json"],
    { cwd: root, dot: true, followSymbolicLinks: false, ignore: ["**/node_modules", "**/.git"] },
  );
  return {
    ...target,
    packages: [...new Set([root, ...workspacePackages(disk, root)])],
    files: files.map((file) => absolute(root, file)).sort(),
  };
}

/** The innermost package that holds a path. */
export function packageOf({ root, packages }: Layout, path: string): string {
  return packages.findLast((folder) => isWithin(folder, path)) ?? root;
}

export function routeTo(folder: string, path: string): string {
  return forwardSlashes(relative(folder, path));
}

/** The folder of build output or of a tool's own files that holds a file, judged by its name. */
export function toolFolderOf(layout: Layout, file: string): string | undefined {
  const home = packageOf(layout, file);
  return foldersUpFrom(dirname(file))
    .filter((folder) => folder.length > home.length)
    .findLast(
      (folder) =>
        basename(folder).startsWith(".") ||
        (dirname(folder) === home && OUTPUT_FOLDERS.includes(basename(folder))),
    );
}

/** The code of a package, without its build output, declarations and tools' config files. */
export function sourcesOf(layout: Layout, folder: string): string[] {
  return layout.files.filter(
    (file) =>
      file.startsWith(`${folder}/`) &&
      (TYPESCRIPT_FILE.test(file) || JAVASCRIPT_FILE.test(file)) &&
      !DECLARATION_FILE.test(file) &&
      !/^(?:\.|[^/]*\.config\.\w+$)/.test(routeTo(folder, file)) &&
      packageOf(layout, file) === folder &&
      !toolFolderOf(layout, file),
  );
}
