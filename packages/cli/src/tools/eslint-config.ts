import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { installedAt, isAtLeast, load, OWN_FOLDER, type Tool } from "@typerung/toolchain/installed";
import { vendoredWith } from "@typerung/toolchain/vendor";
import type { ESLint, Linter } from "eslint";
import { isWithin, nearestWith } from "../paths.ts";
import { type LinterConfig, nearestFile } from "./linter-config.ts";

type Engine = new (options: ESLint.Options) => ESLint;

export const FLAT = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((end) => `eslint.config.${end}`);
export const LEGACY = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map((end) => `.eslintrc${end}`);

let ownEngine: Engine | undefined;

/** The ESLint config that covers a folder, read by the project's ESLint if that can, or by ours. */
export function eslintConfigAt(folder: string): LinterConfig | undefined {
  const theirs = installedAt(folder, "eslint") ?? installedAt(OWN_FOLDER, "eslint");
  const configFile = nearestFile(FLAT, folder);
  if (configFile !== undefined) return flatConfig(configFile, theirs);
  const readsEslintrc = theirs && isAtLeast(theirs, "7") && !isAtLeast(theirs, "9");
  return readsEslintrc ? legacyConfig(folder, theirs) : undefined;
}

function flatConfig(configFile: string, theirs: Tool | undefined): LinterConfig {
  const cwd = dirname(configFile);
  // Without a match ESLint calls a file ignored, as it would all TypeScript in a JavaScript config.
  const baseConfig = { files: ["**/*.{ts,tsx,mts,cts,vue,svelte}"] };
  let eslint: ESLint | undefined;
  return {
    configFile,
    isLeftover: !theirs && !readFileSync(configFile, "utf8").includes("typerung"),
    async entryOf(path) {
      // ESLint 10 seeks each file's own config, and throws if it has none.
      if (!isWithin(cwd, path) && nearestFile(FLAT, dirname(path)) === undefined) return undefined;
      eslint ??= new (flatEngine(theirs))({ cwd, baseConfig });
      const config = (await eslint.calculateConfigForFile(path)) as Linter.Config | undefined;
      if (!config) return undefined;
      const { plugins = {}, rules, settings, linterOptions } = config;
      const namespace = Object.keys(plugins).find(
        (key) => plugins[key]?.meta?.name === "eslint-plugin-typerung",
      );
      return { namespace, rules, settings, noInlineConfig: linterOptions?.noInlineConfig, cwd };
    },
  };
}

function flatEngine(theirs: Tool | undefined): Engine {
  if (theirs && isAtLeast(theirs, "9")) return mainEngine(theirs);
  if (theirs && isAtLeast(theirs, "8.57")) {
    return (load(theirs, "eslint/use-at-your-own-risk") as { FlatESLint: Engine }).FlatESLint;
  }
  ownEngine ??= (vendoredWith("eslint.cjs", {}) as { ESLint: Engine }).ESLint;
  return ownEngine;
}

function mainEngine(eslint: Tool): Engine {
  return (load(eslint) as { ESLint: Engine }).ESLint;
}

/** An eslintrc cannot hold the plugin, but its ignores and settings count. */
function legacyConfig(folder: string, theirs: Tool): LinterConfig | undefined {
  const manifest = nearestFile(["package.json"], folder);
  const isInManifest = manifest && readFileSync(manifest, "utf8").includes('"eslintConfig"');
  const configFile = nearestFile(LEGACY, folder) ?? (isInManifest ? manifest : undefined);
  if (configFile === undefined) return undefined;
  // ESLint reads .eslintignore only in the folder that it runs in.
  const cwd = nearestWith([".eslintignore"], folder) ?? dirname(configFile);
  let eslint: ESLint | undefined;
  return {
    configFile,
    async entryOf(path) {
      if (!isWithin(dirname(configFile), path)) return { cwd };
      eslint ??= new (mainEngine(theirs))({ cwd });
      if (await eslint.isPathIgnored(path)) return undefined;
      return { settings: (await eslint.calculateConfigForFile(path))?.settings, cwd };
    },
  };
}
