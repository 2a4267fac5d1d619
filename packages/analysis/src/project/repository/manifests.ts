import ts from "typescript";
import { foldersUpFrom } from "../../base/index.ts";

/** A package.json, unchecked. */
export type Manifest = Readonly<Record<string, unknown>>;

export function manifestIn(folder: string): Manifest | undefined {
  const text = ts.sys.readFile(`${folder}/package.json`);
  if (text === undefined) return undefined;
  return (ts.parseConfigFileTextToJson("package.json", text).config ?? {}) as Manifest;
}

const WORKSPACE_FILES = ["pnpm-workspace.yaml", "nx.json", "lerna.json", "rush.json"];

/** The root of the outermost workspace around a folder, within its git repository. */
export function workspaceRootOf(folder: string): string | undefined {
  return foldersInRepository(folder).findLast(
    (each) =>
      WORKSPACE_FILES.some((name) => ts.sys.fileExists(`${each}/${name}`)) ||
      manifestIn(each)?.["workspaces"] !== undefined,
  );
}

/** The folder that holds all code that can import a folder's: its workspace, or its packages. */
export function repositoryRootOf(folder: string): string {
  const folders = foldersInRepository(folder);
  const packages = folders.filter((each) => ts.sys.fileExists(`${each}/package.json`));
  return workspaceRootOf(folder) ?? packages.find(isGitRoot) ?? packages[0] ?? folder;
}

function foldersInRepository(folder: string): string[] {
  const folders = foldersUpFrom(folder);
  // No search enters a dot folder or node_modules, so what lies in one is a repository of its own.
  const last = folders.findIndex(
    (each) => isGitRoot(each) || /\/(?:\.[^/]+|node_modules)$/.test(each),
  );
  return last === -1 ? folders : folders.slice(0, last + 1);
}

function isGitRoot(folder: string): boolean {
  return ts.sys.directoryExists(`${folder}/.git`) || ts.sys.fileExists(`${folder}/.git`);
}

/** The files that a manifest offers under a subpath such as `./parcels`, under any condition. */
export function targetsOf(manifest: Manifest, subpath: string): string[] {
  const { exports, types, typings, module, main } = manifest;
  const keys = typeof exports === "object" && exports ? Object.keys(exports) : [];
  if (!keys.some((key) => key.startsWith("."))) {
    return subpath === "."
      ? [...stringsIn([exports, types, typings, module, main]), "."]
      : [subpath];
  }
  return substitutions(exports as Manifest, subpath);
}

/** What a table of patterns, such as `paths` or `exports`, makes of a name. */
export function substitutions(table: Readonly<Record<string, unknown>>, name: string): string[] {
  return Object.entries(table).flatMap(([pattern, targets]) => {
    const [head = "", tail] = pattern.split("*");
    if (tail === undefined) return head === name ? stringsIn(targets) : [];
    if (!name.startsWith(head) || !name.endsWith(tail)) return [];
    const middle = name.slice(head.length, name.length - tail.length);
    return stringsIn(targets).map((target) => target.split("*").join(middle));
  });
}

function stringsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(stringsIn) : [];
}
