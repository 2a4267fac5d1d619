import * as parser from "@typescript-eslint/parser";
import type { ESLint, Linter, Rule as ESLintRule } from "eslint";
import manifest from "../package.json" with { type: "json" };
import { allRules } from "./rules/index.ts";

// An alias, since an interface would not fit the index signature that ESLint asks for.
export type Configs = {
  /** A whole config for TypeScript files: the parser, type information and the recommended rules. */
  recommended: Linter.Config[];
  /** Like `recommended`, with every rule and tighter options. */
  strict: Linter.Config[];
  /** The rules of `recommended` alone, for a config that has typed linting set up. */
  recommendedOnly: Linter.Config[];
  /** The rules of `strict` alone, for a config that has typed linting set up. */
  strictOnly: Linter.Config[];
};

export interface Plugin extends ESLint.Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, ESLintRule.RuleModule>;
  configs: Configs;
}

export const meta: Plugin["meta"] = {
  name: manifest.name,
  version: manifest.version,
  namespace: "typerung",
};

// typescript-eslint's rule type describes the same objects as ESLint's, with its own AST.
export const rules = Object.fromEntries<unknown>(
  allRules.map((rule) => [rule.name, rule]),
) as Plugin["rules"];

const plugin = { meta, rules } as Plugin;

const typedLinting: Linter.Config = {
  files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
  languageOptions: { parser, parserOptions: { projectService: true } },
};

function rulesConfig(set: "recommended" | "strict"): Linter.Config {
  const entries = allRules.flatMap(({ name, meta: { docs } }): [string, Linter.RuleEntry][] => {
    if (set === "recommended" && !docs?.recommended) return [];
    const options = set === "strict" ? docs?.strictOptions : undefined;
    return [[`typerung/${name}`, options ? ["error", options] : "error"]];
  });
  return {
    name: `typerung/${set}`,
    plugins: { typerung: plugin },
    rules: Object.fromEntries(entries),
  };
}

function wholeConfig(set: "recommended" | "strict"): Linter.Config[] {
  return [{ ...typedLinting, ...rulesConfig(set) }];
}

export const configs: Plugin["configs"] = {
  recommended: wholeConfig("recommended"),
  strict: wholeConfig("strict"),
  recommendedOnly: [rulesConfig("recommended")],
  strictOnly: [rulesConfig("strict")],
};

plugin.configs = configs;

export default plugin;
