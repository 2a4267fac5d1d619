import { hasScriptBlocks } from "@typerung/analysis/project";
import { allRules } from "@typerung/plugin/rules/index";
import { CannotRun, causeOf } from "../exit.ts";
import { diverted } from "../output/diverted.ts";
import { printAside } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import { eslintConfigAt } from "../tools/eslint-config.ts";
import type { FileEntry, LinterConfig } from "../tools/linter-config.ts";
import { oxlintConfigAt } from "../tools/oxlint-config.ts";
import { unignored } from "./gitignore.ts";
import { type Allowances, suppressionsReader } from "./suppressions.ts";
import type { Project } from "./tsconfig.ts";

/** How Typerung's rules are set up for one file. */
export interface FileConfig {
  /** The prefix of the rules' names in the user's config and comments. */
  readonly namespace: string;
  /** The options of each rule that the config mentions, or "off". */
  readonly rules: ReadonlyMap<string, readonly unknown[] | "off">;
  readonly settings: Readonly<Record<string, unknown>>;
  /** The rules that only warn, by name. */
  readonly warnings: ReadonlySet<string>;
  /** Whose comments in the file count. */
  readonly comments: "eslint" | "oxlint" | "none";
  readonly suppressions?: Allowances | undefined;
  /** The folder of the config, against which paths in settings resolve. */
  readonly cwd: string;
  /** Whether the rules are the user's choice, rather than the recommended ones for want of any. */
  readonly isSetUp: boolean;
}

/** The config of each file that is linted. An ignored file has none. */
export type LintConfig = ReadonlyMap<string, FileConfig>;

type Entries = readonly (readonly [path: string, entry: FileEntry])[];

/**
 * Asks the project's linter configs how they treat each file, and follows the one that has the
 * plugin. Where none has, all files get the recommended rules, and .gitignore holds, as do
 * ESLint's ignores, or else oxlint's.
 */
export async function readLintConfig(
  project: Project,
  paths: readonly string[],
): Promise<LintConfig> {
  let withoutPlugin: Entries | undefined;
  for (const configAt of [oxlintConfigAt, eslintConfigAt]) {
    const config = configAt(project.folder);
    const entries = config && (await entriesOf(config, paths));
    if (entries?.some(([, { namespace }]) => namespace !== undefined)) {
      const suppressionsOf = configAt === eslintConfigAt ? suppressionsReader() : undefined;
      return new Map(
        entries.map(([path, entry]) => [
          path,
          { ...configured(entry), suppressions: suppressionsOf?.(path) },
        ]),
      );
    }
    withoutPlugin = entries ?? withoutPlugin;
  }
  if (!withoutPlugin) return defaultLintConfig(project, paths);
  const kept = new Set(unignored(project.folder, paths));
  return new Map(
    withoutPlugin
      .filter(([path]) => kept.has(path))
      .map(([path, entry]) => [path, recommended(entry)]),
  );
}

export function defaultLintConfig(project: Project, paths: readonly string[]): LintConfig {
  return new Map(
    unignored(project.folder, paths).map((path) => [path, recommended({ cwd: project.folder })]),
  );
}

const passedOver = new Set<string>();

async function entriesOf(
  config: LinterConfig,
  paths: readonly string[],
): Promise<Entries | undefined> {
  const entries: [string, FileEntry][] = [];
  try {
    for (const path of paths) {
      const entry = await diverted(() => entryFor(config, path));
      if (entry) entries.push([path, entry]);
    }
    return entries;
  } catch (error) {
    const fault = `${shown(config.configFile)} does not load: ${causeOf(error)}`;
    if (!config.isLeftover) throw new CannotRun(fault);
    if (!passedOver.has(config.configFile)) {
      printAside(`typerung: ESLint is not installed, so its config is passed over. ${fault}`);
    }
    passedOver.add(config.configFile);
    return undefined;
  }
}

/** Where the config runs no rule of ours on components, they get those of a module beside them. */
async function entryFor(config: LinterConfig, path: string): Promise<FileEntry | undefined> {
  const own = await config.entryOf(path);
  if (!own || !hasScriptBlocks(path)) return own;
  if ([...configured(own).rules.values()].some((options) => options !== "off")) return own;
  const beside = await config.entryOf(`${path}.ts`);
  return beside ? { ...beside, rules: { ...beside.rules, ...own.rules } } : own;
}

function configured(config: FileEntry): FileConfig {
  const { namespace, cwd } = config;
  const rules = allRules.flatMap(({ name }): [string, readonly unknown[] | "off"][] => {
    if (namespace === undefined) return [[name, "off"]];
    const entry = config.rules?.[`${namespace}/${name}`];
    return entry === undefined ? [] : [[name, optionsOf(entry)]];
  });
  return {
    namespace: namespace ?? "typerung",
    rules: new Map(rules),
    settings: config.settings ?? {},
    warnings: new Set(
      rules
        .map(([name]) => name)
        .filter((name) => isWarning(config.rules?.[`${namespace}/${name}`])),
    ),
    comments: config.noInlineConfig ? "none" : config.isOxlint && namespace ? "oxlint" : "eslint",
    cwd,
    isSetUp: true,
  };
}

function recommended(config: FileEntry): FileConfig {
  const names = allRules.filter(({ meta }) => meta.docs?.recommended).map(({ name }) => name);
  const rules = new Map(names.map((name) => [name, []]));
  return { ...configured(config), rules, isSetUp: false };
}

export function isWarning(entry: unknown): boolean {
  const [severity] = [entry].flat();
  return severity === 1 || severity === "warn";
}

/** The options in an entry such as `["error", { … }]`. */
export function optionsOf(entry: unknown): readonly unknown[] | "off" {
  const [severity, ...options] = [entry].flat();
  return severity === 0 || severity === "off" || severity === "allow" ? "off" : options;
}
