import { dirname } from "node:path";
import { CannotRun } from "../../exit.ts";
import { absolute, foldersUpFrom } from "../../paths.ts";
import { DECLARATION_FILE, isBuildOutput, toolFolderOf, TYPESCRIPT_FILE } from "../layout.ts";
import type { Setup } from "../setup.ts";
import { compiledConfigs, type Tsconfigs } from "../tsconfig/find-tsconfigs.ts";
import { hasInputs, listedBy, outputFolders } from "../tsconfig/inputs.ts";
import type { Tsconfig } from "../read-tsconfig.ts";

/** Which TypeScript files the parser's project service can find a project for. */
export interface Coverage {
  /** The tsconfigs that the service looks into. */
  readonly projects: readonly Tsconfig[];
  /** Their files, without build output. */
  readonly covered: ReadonlySet<string>;
  /** Hand-written files that are certain to be in no project. */
  readonly strays: readonly string[];
  readonly outputFolders: readonly string[];
}

/** The service takes the nearest tsconfig.json of a file, and the projects which that references. */
export function coverageOf({ layout, checker }: Setup, configs: Tsconfigs): Coverage {
  const byPath = new Map(configs.all.map((config) => [config.path, config]));
  const present = new Set([...layout.files, ...byPath.keys()]);
  const reachOf = (entry: string): Tsconfig[] => {
    const paths = new Set([entry]);
    for (const path of paths) byPath.get(path)?.references.forEach((each) => paths.add(each));
    return [...paths].flatMap((path) => byPath.get(path) ?? []).filter(hasInputs);
  };
  const entries = [...present].filter((path) => /\/[tj]sconfig\.json$/.test(path));
  const reach = new Map(entries.map((entry) => [entry, reachOf(entry)]));
  const projects = [...new Set([...reach.values()].flat())];
  const sources = layout.files.filter((file) => TYPESCRIPT_FILE.test(file));

  const compiled = (config: Tsconfig): ReadonlySet<string> | undefined => {
    try {
      return configs.projects.includes(config) ? checker?.filesOf(config) : undefined;
    } catch (error) {
      if (error instanceof CannotRun) return undefined;
      throw error;
    }
  };
  const exact = new Map(projects.map((config) => [config, compiled(config)]));
  const listed = (config: Tsconfig): Set<string> =>
    new Set(sources.filter(listedBy(config)).filter((file) => !isShadowed(file, present)));
  const held = new Map(projects.map((config) => [config, exact.get(config) ?? listed(config)]));
  const entriesAbove = (file: string): string[] =>
    foldersUpFrom(dirname(file))
      .flatMap((folder) => [absolute(folder, "tsconfig.json"), absolute(folder, "jsconfig.json")])
      .filter((path) => present.has(path));

  const outputs = [...new Set(compiledConfigs(configs).flatMap(outputFolders))];
  const covered = new Set<string>();
  const strays: string[] = [];
  for (const file of sources) {
    const above = entriesAbove(file);
    const holds = (config: Tsconfig): boolean => held.get(config)?.has(file) ?? false;
    const isKnown = (entry: string): boolean =>
      byPath.has(entry) && (reach.get(entry) ?? []).every((config) => exact.get(config));
    const isOutput = outputs.some((folder) => file.startsWith(`${folder}/`));
    if (isBuildOutput(layout, file)) continue;
    if (reach.get(above[0] ?? "")?.some(holds)) covered.add(file);
    else if (DECLARATION_FILE.test(file) || isOutput || toolFolderOf(layout, file)) continue;
    else if (checker && above.every(isKnown) && !projects.some(holds)) strays.push(file);
  }
  return { projects, covered, strays, outputFolders: outputs };
}

/** `include` passes over a.d.ts and a.tsx where there is an a.ts. */
function isShadowed(file: string, present: ReadonlySet<string>): boolean {
  const rivals = [
    file.replace(/\.d(\.[cm]?ts)$/, "$1"),
    file.replace(/\.d\.ts$/, ".tsx"),
    file.replace(/\.tsx$/, ".ts"),
  ];
  return rivals.some((rival) => rival !== file && present.has(rival));
}
