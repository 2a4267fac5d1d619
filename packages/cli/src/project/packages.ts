import { dirname } from "node:path";
import { globSync } from "tinyglobby";
import { parse as parseYaml } from "yaml";
import { CannotRun, causeOf } from "../exit.ts";
import type { Disk } from "../files/disk.ts";
import { absolute } from "../paths.ts";
import { shown } from "../output/wording.ts";

/** A package.json. Only the fields that we look into have a type. */
export interface Manifest {
  readonly [field: string]: unknown;
  readonly name?: string;
  readonly workspaces?: readonly string[] | { readonly packages?: readonly string[] };
}

export function readManifest(disk: Disk, folder: string): Manifest | undefined {
  return readData(disk, absolute(folder, "package.json"), JSON.parse) as Manifest | undefined;
}

/** The names of all that a package depends on, for any purpose. */
export function dependenciesOf(manifest: Manifest | undefined): string[] {
  return ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"].flatMap(
    (field) => Object.keys(manifest?.[field] ?? {}),
  );
}

/** The package folders of the npm, Yarn, Bun or pnpm workspace whose root is `folder`. */
export function workspacePackages(disk: Disk, folder: string): string[] {
  const declared =
    readData(disk, absolute(folder, "pnpm-workspace.yaml"), parseYaml) ??
    readManifest(disk, folder)?.workspaces;
  const listed: unknown = Array.isArray(declared)
    ? declared
    : (declared as { packages?: unknown } | undefined)?.packages;
  if (!Array.isArray(listed)) return [];
  const patterns = listed.map((pattern) => `${String(pattern).replace(/\/$/, "")}/package.json`);
  return globSync(patterns, { cwd: folder, ignore: "**/node_modules", expandDirectories: false })
    .map((manifest) => absolute(folder, dirname(manifest)))
    .sort();
}

function readData(disk: Disk, path: string, parse: (text: string) => unknown): unknown {
  const stored = disk.read(path);
  try {
    return stored && parse(stored.text);
  } catch (error) {
    throw new CannotRun(`${shown(path)} does not parse: ${causeOf(error)}`);
  }
}
