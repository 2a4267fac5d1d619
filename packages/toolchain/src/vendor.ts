import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { OWN_FOLDER } from "./installed.ts";

/** The all-in-one package has one compiler for both bundles, and the source uses the last build's. */
const FOLDERS = ["vendor", "../../eslint-plugin/dist/vendor", "../../cli/dist/vendor"];

const ownRequire = createRequire(import.meta.url);

/** Loads a file that the build put in `dist/vendor`. */
export function vendored(name: string): unknown {
  const path = FOLDERS.map((folder) => join(OWN_FOLDER, folder, name)).find(existsSync);
  if (path === undefined) throw new Error(`Typerung's vendor/${name} is missing. Reinstall it.`);
  return ownRequire(path);
}

/** Loads a bundle of other makers' code, and answers its `require` of each peer with a given copy. */
export function vendoredWith(
  name: string,
  peers: Readonly<Record<string, (specifier: string) => unknown>>,
): unknown {
  const instantiate = vendored(name) as (require: (specifier: string) => unknown) => unknown;
  const answer = (specifier: string): unknown =>
    (peers[specifier.replace(/\/.*/, "")] ?? ownRequire)(specifier);
  return instantiate(Object.assign(answer, ownRequire));
}
