import { resolve } from "node:path";
import type ts from "typescript";
import { type PnpApi, pnpApiAt, pnpFolderOf } from "./pnp.ts";

/** A path through the last node_modules: the folder above it, a scope, a package, and the rest. */
const THROUGH = /^(.*)\/node_modules(?:\/(@[^/]+))?(?:\/([^/]+)(.*))?\/?$/;

interface Owner {
  readonly api: PnpApi;
  readonly dependencies: readonly string[];
}

/**
 * Shows a compiler each package's dependencies in a node_modules of that package, as links. Yarn
 * teaches Plug'n'Play only to the copies of TypeScript that it installs under that name.
 */
export function showPnpPackages(system: ts.System): void {
  const disk = { ...system };
  const owners = new Map<string, Owner | undefined>();
  const ownerAt = (folder: string): Owner | undefined => {
    if (!owners.has(folder)) owners.set(folder, packageIn(resolve(folder)));
    return owners.get(folder);
  };

  const followed = (path: string): string => {
    const [, folder, scope, name, rest = ""] = THROUGH.exec(path) ?? [];
    const owner = folder === undefined || name === undefined ? undefined : ownerAt(folder);
    const wanted = [scope, name].filter(Boolean).join("/");
    if (folder === undefined || !owner?.dependencies.includes(wanted)) return path;
    const home = pnpFolderOf(owner.api, resolve(folder), wanted);
    if (home === undefined) return path;
    // A workspace with peers has an alias for each user, and its files must keep their one name.
    const real = home.includes("node_modules") ? home : (owner.api.resolveVirtual?.(home) ?? home);
    return resolve(real).replaceAll("\\", "/") + rest;
  };

  /** The entries of a node_modules, or of a scope in it. */
  const entriesOf = (path: string): string[] => {
    const [, folder, scope, name] = THROUGH.exec(path) ?? [];
    if (folder === undefined || name !== undefined) return [];
    const prefix = scope === undefined ? "" : `${scope}/`;
    return (ownerAt(folder)?.dependencies ?? [])
      .filter((each) => each.startsWith(prefix))
      .map((each) => each.slice(prefix.length).replace(/\/.*/, ""));
  };

  system.fileExists = (path) => disk.fileExists(followed(path));
  system.readFile = (path, encoding) => disk.readFile(followed(path), encoding);
  system.realpath = (path) => disk.realpath?.(followed(path)) ?? followed(path);
  system.directoryExists = (path) =>
    entriesOf(path).length > 0 || disk.directoryExists(followed(path));
  system.getDirectories = (path) => [
    ...new Set([...entriesOf(path), ...disk.getDirectories(followed(path))]),
  ];
}

function packageIn(folder: string): Owner | undefined {
  const api = pnpApiAt(folder);
  const locator = api?.findPackageLocator(`${folder}/`);
  const found = locator && api?.getPackageInformation(locator);
  if (!api || !found || resolve(found.packageLocation) !== folder) return undefined;
  // A peer that nobody provides is listed with null.
  const provided = [...found.packageDependencies].filter(([, reference]) => reference !== null);
  return { api, dependencies: provided.map(([name]) => name) };
}
