import { globSync } from "tinyglobby";
import ts from "typescript";
import { CannotRun } from "../exit.ts";
import type { Disk } from "../files/disk.ts";
import { absolute } from "../paths.ts";
import { type Codebase, findStart, nearestRoot, readCodebase } from "../project/codebase.ts";
import { listedComponents } from "../project/component-paths.ts";

/** Options that read most code, for a folder that has no tsconfig. */
const STAND_IN = {
  compilerOptions: {
    target: "es2022",
    module: "preserve",
    jsx: "preserve",
    allowImportingTsExtensions: true,
    noEmit: true,
    skipLibCheck: true,
  },
  exclude: ["**/node_modules", "**/dist"],
};

/** The code to report on. Without a tsconfig, that is the folder's TypeScript files. */
export function readSubject(
  disk: Disk,
  cwd: string,
  project: string | undefined,
): { codebase: Codebase; notes: string[] } {
  if (project !== undefined || nearestRoot(disk, cwd) !== undefined) {
    return { codebase: readCodebase(disk, findStart(disk, cwd, project)), notes: [] };
  }
  const below = globSync("**/tsconfig*.json", { cwd, deep: 3, ignore: "**/node_modules" }).sort();
  if (below.length > 0) {
    throw new CannotRun(
      `no tsconfig.json here or above. Name one with -p, such as ${below.slice(0, 3).join(" or ")}.`,
    );
  }
  const root = absolute(cwd);
  const config = ts.parseJsonConfigFileContent(STAND_IN, ts.sys, root);
  const configPath = absolute(root, "tsconfig.json");
  const texts = new Map([[configPath, JSON.stringify(STAND_IN)]]);
  const standIn = { configPath, folder: root, config, texts };
  if (config.fileNames.length === 0 && listedComponents(standIn).length === 0) {
    throw new CannotRun(
      "no tsconfig.json here or above, and no TypeScript file. Name a project with -p, or start one with `typerung init`.",
    );
  }
  return {
    codebase: { root, projects: [standIn] },
    notes: [
      "There is no tsconfig.json, so the files were read with the compiler's default checks.",
    ],
  };
}
