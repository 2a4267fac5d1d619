import { dirname } from "node:path";
import { installedAt, isAtLeast, load, OWN_FOLDER, type Tool } from "@typerung/toolchain/installed";
import { vendoredWith } from "@typerung/toolchain/vendor";
import type { ESLint, Linter } from "eslint";
import { isWithin } from "../paths.ts";
import { nearestFile } from "./nearest-file.ts";

/** A project's linter config, as ESLint would calculate it for each file. */
export interface ConfigReader {
  readonly configFile: string;
  /** The config's folder. */
  readonly cwd: string;
  /** An ignored file has none. */
  configOf(path: string): Promise<Linter.Config | undefined>;
}

type Engine = new (options: ESLint.Options) => ESLint;

const FLAT = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((ending) => `eslint.config.${ending}`);

let ownEngine: Engine | undefined;

/** The flat config that covers a folder. ESLint loads only once it is asked about a file. */
export function openEslintConfig(folder: string): ConfigReader | undefined {
  const configFile = nearestFile(FLAT, folder);
  if (configFile === undefined) return undefined;
  const cwd = dirname(configFile);
  let eslint: ESLint | undefined;
  return {
    configFile,
    cwd,
    async configOf(path) {
      // Without a match ESLint calls a file ignored, as it would all TypeScript in a JavaScript config.
      eslint ??= new (flatEngine(folder))({
        cwd,
        baseConfig: { files: ["**/*.{ts,tsx,mts,cts}"] },
      });
      // ESLint 10 seeks each file's own config, and throws if it has none.
      if (!isWithin(cwd, path) && nearestFile(FLAT, dirname(path)) === undefined) return undefined;
      return (await eslint.calculateConfigForFile(path)) as Linter.Config | undefined;
    },
  };
}

function flatEngine(folder: string): Engine {
  const theirs = projectEslint(folder);
  if (theirs && isAtLeast(theirs, "9"))
    return (load(theirs, "eslint") as { ESLint: Engine }).ESLint;
  // Ours rejects rule options and parsers that version 8 takes.
  if (theirs && isAtLeast(theirs, "8.57")) {
    return (load(theirs, "eslint/use-at-your-own-risk") as { FlatESLint: Engine }).FlatESLint;
  }
  ownEngine ??= (vendoredWith("eslint.cjs", {}) as { ESLint: Engine }).ESLint;
  return ownEngine;
}

function projectEslint(folder: string): Tool | undefined {
  return installedAt(folder, "eslint") ?? installedAt(OWN_FOLDER, "eslint");
}
