import { basename, dirname } from "node:path";
import { globSync } from "tinyglobby";
import { CannotRun } from "../exit.ts";
import type { Disk } from "../files/disk.ts";
import { absolute, foldersUpFrom, isWithin, nearestWith, routeTo } from "../paths.ts";
import { Gitignore } from "../project/gitignore.ts";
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
  readonly gitignore: Gitignore;
}

export const EXTENSIONS: readonly string[] = ["ts", "tsx", "mts", "cts"];
export const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)$/;
export const JAVASCRIPT_FILE = /\.(?:[cm]?js|jsx)$/;
export const DECLARATION_FILE = /\.d\.(?:\w+\.)?[cm]?ts$/;

const OUTPUT_FOLDERS = ["dist", "build", "out", "coverage", "storybook-static"];

/** The folders that frameworks write and have the tsconfig include, and Yarn's runtime. */
const GENERATED = /\/\.(?:next|nuxt|svelte-kit|astro|react-router|expo)\/|\/\.pnp\.[^/]+$/;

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
  const found = globSync(
    [
      "**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs,vue,svelte,astro}",
      "**/{ts,js}config*.json",
      "**/.gitignore",
    ],
    { cwd: root, dot: true, followSymbolicLinks: false, ignore: ["**/node_modules", "**/.git"] },
  ).map((file) => absolute(root, file));
  const isList = (file: string): boolean => basename(file) === ".gitignore";
  return {
    ...target,
    packages: [...new Set([root, ...workspacePackages(disk, root)])],
    files: found.filter((file) => !isList(file)).sort(),
    gitignore: new Gitignore(disk, root, found.filter(isList)),
  };
}

/** The innermost package that holds a path. */
export function packageOf({ root, packages }: Layout, path: string): string {
  return packages.findLast((folder) => isWithin(folder, path)) ?? root;
}

/** Whether a tool wrote a file, even if a tsconfig includes it. */
export function isBuildOutput({ root, gitignore }: Layout, file: string): boolean {
  return gitignore.has(file) || GENERATED.test(file.slice(root.length));
}

/** The folder of build output or of a tool's own files that holds a file. */
export function toolFolderOf(layout: Layout, file: string): string | undefined {
  const home = packageOf(layout, file);
  return foldersUpFrom(dirname(file))
    .filter((folder) => folder.length > home.length)
    .findLast(
      (folder) =>
        basename(folder).startsWith(".") ||
        layout.gitignore.has(`${folder}/`) ||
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
      !isBuildOutput(layout, file) &&
      !toolFolderOf(layout, file),
  );
}
