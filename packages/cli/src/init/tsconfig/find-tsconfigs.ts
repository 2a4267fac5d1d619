import { basename } from "node:path";
import { CannotRun } from "../../exit.ts";
import { absolute, isWithin } from "../../paths.ts";
import { toolFolderOf } from "../layout.ts";
import type { Setup } from "../setup.ts";
import { hasInputs } from "./inputs.ts";
import { readTsconfig, type Tsconfig } from "../read-tsconfig.ts";

export interface Tsconfigs {
  /** The projects to set up, which are those that `typerung fix` works on. */
  readonly projects: readonly Tsconfig[];
  /** Every readable tsconfig below the root, each after those that it extends. */
  readonly all: readonly Tsconfig[];
}

export function findTsconfigs({ plan, layout }: Setup): Tsconfigs {
  const found = new Map<string, Tsconfig>();
  const visit = (path: string): void => {
    if (found.has(path)) return;
    const config = readTsconfig(plan, path);
    found.set(path, config);
    config.references.forEach(visit);
  };
  const entries = layout.packages.map((folder) => absolute(folder, "tsconfig.json"));
  const starts = layout.configPath ? [layout.configPath] : entries;
  starts.filter((path) => plan.textOf(path) !== undefined).forEach(visit);
  const projects = [...found.values()].filter(
    (config) =>
      hasInputs(config) &&
      isWithin(layout.root, config.path) &&
      (config.path === layout.configPath || !toolFolderOf(layout, config.path)),
  );

  for (const path of layout.files.filter((file) => /\/tsconfig[^/]*\.json$/.test(file))) {
    try {
      visit(path);
    } catch (error) {
      // A template or a test's fixture need not be readable.
      if (!(error instanceof CannotRun)) throw error;
    }
  }
  const all = [...found.values()].sort((a, b) => a.chain.length - b.chain.length);
  return { projects, all };
}

/** The tsconfigs that someone may compile, as opposed to bases that are only extended. */
export function compiledConfigs({ projects, all }: Tsconfigs): Tsconfig[] {
  const bases = new Set(all.flatMap(({ chain }) => chain.slice(0, -1)));
  const isBase = ({ path, include, files }: Tsconfig): boolean =>
    bases.has(path) && basename(path) !== "tsconfig.json" && !include && !files;
  return all.filter(
    (config) => projects.includes(config) || (hasInputs(config) && !isBase(config)),
  );
}
