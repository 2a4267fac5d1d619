import { allRules } from "@typerung/plugin/rules/index";
import type { Linter } from "eslint";
import { CannotRun, causeOf } from "../exit.ts";
import { diverted } from "../output/diverted.ts";
import { shown } from "../output/wording.ts";
import { openEslintConfig } from "../tools/eslint-config.ts";
import type { Project } from "./tsconfig.ts";

/** How Typerung's rules are set up for one file. */
export interface FileConfig {
  /** The prefix of the rules' names in the user's config and comments. */
  readonly namespace: string;
  /** The options of each rule that the config mentions, or "off". */
  readonly rules: ReadonlyMap<string, readonly unknown[] | "off">;
  readonly settings: Readonly<Record<string, unknown>>;
  readonly allowsInlineConfig: boolean;
  /** The folder of the ESLint config, against which paths in settings resolve. */
  readonly cwd: string;
  /** Whether the rules are the user's choice, rather than the recommended ones for want of any. */
  readonly isSetUp: boolean;
}

/** The config of each file that is linted. An ignored file has none. */
export type LintConfig = ReadonlyMap<string, FileConfig>;

/**
 * Asks the project's ESLint how it treats each file. Where no file has the plugin, they all get
 * the recommended rules, and the config's ignores still hold.
 */
export async function readLintConfig(
  project: Project,
  paths: readonly string[],
): Promise<LintConfig> {
  const found = openEslintConfig(project.folder);
  if (!found) return defaultLintConfig(project, paths);

  const { configFile, cwd } = found;
  const configs: [string, Linter.Config][] = [];
  try {
    for (const path of paths) {
      const config = await diverted(() => found.configOf(path));
      if (config) configs.push([path, config]);
    }
  } catch (error) {
    throw new CannotRun(`${shown(configFile)} does not load: ${causeOf(error)}`);
  }
  const usesPlugin = configs.some(([, config]) => namespaceIn(config) !== undefined);
  return new Map(
    configs.map(([path, config]) => [path, (usesPlugin ? configured : recommended)(config, cwd)]),
  );
}

export function defaultLintConfig(project: Project, paths: readonly string[]): LintConfig {
  return new Map(paths.map((path) => [path, recommended({}, project.folder)]));
}

function namespaceIn({ plugins = {} }: Linter.Config): string | undefined {
  return Object.keys(plugins).find((key) => plugins[key]?.meta?.name === "eslint-plugin-typerung");
}

function configured(config: Linter.Config, cwd: string): FileConfig {
  const namespace = namespaceIn(config);
  const rules = allRules.flatMap(({ name }): [string, readonly unknown[] | "off"][] => {
    if (namespace === undefined) return [[name, "off"]];
    const entry = config.rules?.[`${namespace}/${name}`];
    return entry === undefined ? [] : [[name, optionsOf(entry)]];
  });
  return {
    namespace: namespace ?? "typerung",
    rules: new Map(rules),
    settings: config.settings ?? {},
    allowsInlineConfig: !config.linterOptions?.noInlineConfig,
    cwd,
    isSetUp: true,
  };
}

function recommended(config: Linter.Config, cwd: string): FileConfig {
  const names = allRules.filter(({ meta }) => meta.docs?.recommended).map(({ name }) => name);
  const rules = new Map(names.map((name) => [name, []]));
  return { ...configured(config, cwd), rules, isSetUp: false };
}

/** The options in an entry such as `["error", { … }]`. */
export function optionsOf(entry: unknown): readonly unknown[] | "off" {
  const [severity, ...options] = [entry].flat();
  return severity === 0 || severity === "off" ? "off" : options;
}
