import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { lintedPaths } from "@typerung/contract/fix-variants";
import { fix, lint, type Setup } from "@typerung/contract/memory-lint";
import type { Files } from "@typerung/contract/memory-project";
import { REPOSITORY } from "@typerung/contract/sandbox";
import { surplus } from "@typerung/contract/surplus";
import typerung from "../../eslint-plugin/src/index.ts";

type Config = Setup["config"];

const FOLDER = join(REPOSITORY, "packages/examples/projects/every-rule/src");

/** The sources of the example that gets every kind of fix. */
export const EVERY_RULE: Files = {
  ...Object.fromEntries(
    readdirSync(FOLDER).map((name) => [name, readFileSync(join(FOLDER, name), "utf8")]),
  ),
  // Node's own types would be most of the cost of every pass.
  "process.d.ts": "declare const process: { env: Record<string, string | undefined> };",
};

export const COMPILER_OPTIONS = { noUncheckedIndexedAccess: true };

/** Every rule of Typerung, under its default options. */
export const OURS: Config = {
  plugins: { typerung },
  rules: typerung.upToLevel(11)[0]?.rules ?? {},
};

/** One config with the plugins, rules and settings of several. */
export function merged(...configs: readonly Config[]): Config {
  const all = (key: "plugins" | "rules" | "settings"): object =>
    Object.fromEntries(configs.flatMap((config) => Object.entries(config[key] ?? {})));
  return { plugins: all("plugins"), rules: all("rules"), settings: all("settings") } as Config;
}

export function fixed(files: Files, config: Config): Files {
  return fix({ files, config, compilerOptions: COMPILER_OPTIONS }, lintedPaths(files));
}

interface Finding {
  /** The file and the rule. */
  readonly key: string;
  readonly code: string;
  readonly hasFix: boolean;
}

export function findings(files: Files, config: Config): Finding[] {
  return lintedPaths(files).flatMap((path) =>
    lint({ files, config, compilerOptions: COMPILER_OPTIONS }, path).map((message) => ({
      key: `${path} ${message.ruleId ?? message.message}`,
      code: files[path]?.split("\n")[message.line - 1]?.trim() ?? "",
      hasFix: message.fix !== undefined,
    })),
  );
}

/** The findings that a change adds, each with its line of code. */
export function added(before: Files, after: Files, config: Config): string[] {
  return surplus(findings(before, config), findings(after, config), ({ key }) => key).map(
    ({ key, code }) => `${key}: ${code}`,
  );
}
