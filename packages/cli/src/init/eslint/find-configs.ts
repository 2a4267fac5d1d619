import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { absolute, foldersUpFrom } from "../../paths.ts";
import { readManifest } from "../../project/packages.ts";
import type { Setup } from "../setup.ts";
import type { Tsconfigs } from "../tsconfig/find-tsconfigs.ts";

/** In the order in which ESLint prefers them. */
const FLAT = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((end) => `eslint.config.${end}`);
const LEGACY = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map((end) => `.eslintrc${end}`);

export interface EslintConfigs {
  readonly flat: readonly string[];
  readonly legacy: readonly string[];
  /** Whether some project has neither. */
  readonly isLacking: boolean;
}

/** The ESLint config that governs each project. */
export function findEslintConfigs({ plan, layout }: Setup, { projects }: Tsconfigs): EslintConfigs {
  const firstOf = (names: readonly string[], folders: readonly string[]): string | undefined =>
    folders
      .flatMap((folder) => names.map((name) => absolute(folder, name)))
      .find((path) => existsSync(path));
  const flat = new Set<string>();
  const legacy = new Set<string>();
  let isLacking = false;
  const homes = projects.length > 0 ? projects.map(({ path }) => dirname(path)) : [layout.root];
  for (const folders of homes.map(foldersUpFrom)) {
    const config = firstOf(FLAT, folders);
    // One in a home folder is a personal default, not the project's.
    const own = folders.filter((folder) => existsSync(absolute(folder, "package.json")));
    const inManifest = own.find((folder) => readManifest(plan.disk, folder)?.["eslintConfig"]);
    const old = firstOf(LEGACY, own) ?? (inManifest && absolute(inManifest, "package.json"));
    if (config) flat.add(config);
    else if (old) legacy.add(old);
    else isLacking = true;
  }
  return { flat: [...flat], legacy: [...legacy], isLacking };
}
