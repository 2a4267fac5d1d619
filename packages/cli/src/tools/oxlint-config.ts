import { existsSync, readFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import ignore from "ignore";
import picomatch from "picomatch";
import { CannotRun } from "../exit.ts";
import { parseJsonObject } from "../files/json-edit.ts";
import { shown } from "../output/wording.ts";
import { absolute, forwardSlashes, isWithin } from "../paths.ts";
import { type FileEntry, type LinterConfig, nearestFile } from "./linter-config.ts";

export const OXLINT_CONFIGS = [
  ".oxlintrc.json",
  ".oxlintrc.jsonc",
  "oxlint.config.ts",
  "oxlint.config.mts",
];

interface Layer {
  readonly jsPlugins?: readonly (string | { name: string; specifier: string })[] | null;
  readonly rules?: Readonly<Record<string, unknown>>;
}

interface Override extends Layer {
  readonly files: readonly string[];
  readonly excludeFiles?: readonly string[];
}

interface Config extends Layer {
  /** Paths in JSON, and objects in a module. */
  readonly extends?: readonly (string | Config)[];
  readonly overrides?: readonly Override[];
  readonly ignorePatterns?: readonly string[];
  readonly settings?: Readonly<Record<string, unknown>>;
}

type Reader = (path: string) => FileEntry | undefined;

/** The oxlint config that covers a folder. As in oxlint, each file follows the nearest one alone. */
export function oxlintConfigAt(folder: string): LinterConfig | undefined {
  const configFile = nearestFile(OXLINT_CONFIGS, folder);
  if (configFile === undefined) return undefined;
  const readers = new Map<string, Reader>();
  return {
    configFile,
    async entryOf(path) {
      const nearest = nearestFile(OXLINT_CONFIGS, dirname(path));
      if (nearest === undefined) return undefined;
      const read = readers.get(nearest) ?? (await readerOf(nearest));
      readers.set(nearest, read);
      return read(path);
    },
  };
}

async function readerOf(configFile: string): Promise<Reader> {
  const cwd = dirname(configFile);
  const config = /\.jsonc?$/.test(configFile) ? readJson(configFile) : await run(configFile);
  const chain = withBases(config, [configFile]);
  const ignored = ignore({ ignorecase: false }).add(config.ignorePatterns ?? []);
  const overrides = chain
    .flatMap((each) => each.overrides ?? [])
    .map((layer) => ({
      layer,
      includes: matcher(layer.files),
      excludes: matcher(layer.excludeFiles ?? []),
    }));
  const namespace = namespaceIn([...chain, ...overrides.map(({ layer }) => layer)]);
  return (path) => {
    const route = forwardSlashes(relative(cwd, path));
    if (isWithin(cwd, path) && ignored.ignores(route)) return undefined;
    const matching = overrides.filter(
      ({ includes, excludes }) => includes(route) && !excludes(route),
    );
    const layers = [...chain, ...matching.map(({ layer }) => layer)];
    const rules = Object.fromEntries(layers.flatMap((layer) => Object.entries(layer.rules ?? {})));
    return { namespace, rules, settings: config.settings, cwd, isOxlint: true };
  };
}

function readJson(path: string): Config {
  return parseJsonObject(path, readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
}

async function run(path: string): Promise<Config> {
  const { createJiti } = await import("jiti");
  return createJiti(path, { fsCache: false }).import<Config>(path, { default: true });
}

/** A config after all that it extends. `trail` holds its path, and then those of its heirs. */
function withBases(config: Config, trail: readonly [string, ...string[]]): Config[] {
  const bases = (config.extends ?? []).flatMap((base) => {
    if (typeof base !== "string") return withBases(base, trail);
    // oxlint passes over the names of ESLint's shared configs.
    if (/^(?:eslint|plugin):|^[^.]*$/.test(base)) return [];
    const path = absolute(dirname(trail[0]), base);
    if (trail.includes(path)) throw new CannotRun(`${shown(path)} extends itself.`);
    if (!existsSync(path)) throw new CannotRun(`it extends ${shown(path)}, which is missing.`);
    return withBases(readJson(path), [path, ...trail]);
  });
  return [...bases, config];
}

/** A pattern without a slash matches at any depth. */
function matcher(patterns: readonly string[]): (route: string) => boolean {
  const rooted = patterns.map((each) => (each.includes("/") ? each : `**/${each}`));
  return picomatch(rooted, { dot: true });
}

function namespaceIn(layers: readonly Layer[]): string | undefined {
  const plugin = layers
    .flatMap(({ jsPlugins }) => jsPlugins ?? [])
    .find((each) => (typeof each === "string" ? each : each.specifier).includes("typerung"));
  if (typeof plugin === "object") return plugin.name;
  // Our own JSON configs name the plugin by a relative path.
  const hasRules = layers.some(({ rules = {} }) =>
    Object.keys(rules).some((id) => id.startsWith("typerung/")),
  );
  return plugin !== undefined || hasRules ? "typerung" : undefined;
}
