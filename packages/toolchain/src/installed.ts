import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { pnpApiAt, pnpFolderOf } from "./pnp.ts";

/** An installed package. */
export interface Tool {
  readonly version: string;
  /** Its package.json, from where the package can be imported by its own name. */
  readonly manifest: string;
}

/** Where this code is installed. From here, our optional peers resolve to the user's copies. */
export const OWN_FOLDER: string = dirname(fileURLToPath(import.meta.url));

/** A package as a file in `folder` finds it. NODE_PATH does not count: `tsc` ignores it. */
export function installedAt(folder: string, name: string): Tool | undefined {
  const home = packageFolder(resolve(folder), name);
  if (home === undefined) return undefined;
  const manifest = join(home, "package.json").replaceAll("\\", "/");
  return { version: versionIn(manifest), manifest };
}

/** The copy of a package that a tool itself loads. */
export function dependencyOf({ manifest }: Tool, name: string): Tool | undefined {
  return installedAt(dirname(realpathSync(manifest)), name);
}

/** Loads a tool. One that has an `exports` map must be asked for by name. */
export function load({ manifest }: Tool, specifier = "./"): unknown {
  return createRequire(realpathSync(manifest))(specifier);
}

export function isAtLeast({ version }: Pick<Tool, "version">, lowest: string): boolean {
  return version.localeCompare(lowest, "en", { numeric: true }) >= 0;
}

function packageFolder(folder: string, name: string): string | undefined {
  const pnp = pnpApiAt(folder);
  if (pnp) return pnpFolderOf(pnp, folder, name);
  const home = join(folder, "node_modules", name);
  if (existsSync(join(home, "package.json"))) return home;
  return dirname(folder) === folder ? undefined : packageFolder(dirname(folder), name);
}

function versionIn(manifest: string): string {
  try {
    const { version } = JSON.parse(readFileSync(manifest, "utf8").trim()) as { version?: unknown };
    return typeof version === "string" ? version : "0";
  } catch {
    return "0";
  }
}
