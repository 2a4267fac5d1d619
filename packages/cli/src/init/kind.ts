import type { Disk } from "../files/disk.ts";
import { dependenciesOf, type Manifest, readManifest } from "../project/packages.ts";
import { type Layout, packageOf, sourcesOf, TYPESCRIPT_FILE } from "./layout.ts";
import type { Tsconfig } from "./read-tsconfig.ts";

/** The kinds of project, each under the name of its preset. */
export const KINDS = {
  node: "a Node.js project",
  library: "a library",
  bundler: "a bundled app",
  react: "a React app",
  migrate: "a JavaScript project",
} as const;

export type Kind = keyof typeof KINDS;

const BUNDLERS =
  /^(?:vite|webpack|parcel|next|nuxt|astro|expo|react-scripts|@rspack\/core|@rsbuild\/core|@angular\/core|@sveltejs\/kit)$/;

export function kindOf(disk: Disk, layout: Layout, folder: string): Kind {
  const sources = sourcesOf(layout, folder);
  if (sources.length > 0 && !sources.some((file) => TYPESCRIPT_FILE.test(file))) return "migrate";
  const manifest = readManifest(disk, folder);
  if (isLibrary(manifest)) return "library";
  if (usesReact(manifest)) return "react";
  return usesBundler(manifest) ? "bundler" : "node";
}

/** A JavaScript project with `strict` turned off is about to migrate, and wants no flags yet. */
export function isStartingOut(disk: Disk, layout: Layout, { path, options }: Tsconfig): boolean {
  const isLax = options.get("strict")?.value === false;
  return isLax && kindOf(disk, layout, packageOf(layout, path)) === "migrate";
}

export function usesReact(manifest: Manifest | undefined): boolean {
  return dependenciesOf(manifest).includes("react");
}

export function usesBundler(manifest: Manifest | undefined): boolean {
  return dependenciesOf(manifest).some((name) => BUNDLERS.test(name));
}

/** `main` says nothing: `npm init` writes it for every package. */
function isLibrary(manifest: Manifest | undefined): boolean {
  return ["exports", "types", "typings"].some((field) => manifest?.[field] !== undefined);
}
