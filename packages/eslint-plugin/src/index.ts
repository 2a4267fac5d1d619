import type { ESLint, Linter, Rule as ESLintRule } from "eslint";
import manifest from "../package.json" with { type: "json" };
import { oldComments } from "./configs/old-comments.ts";
import { type RuleSet, ruleEntries, rulesUpTo } from "./configs/rule-sets.ts";
import { typedLinting, typescriptEslintRules } from "./configs/typescript-eslint.ts";
import { eslintRule } from "./hosts/eslint/rule.ts";
import { allRules } from "./rules/index.ts";

// An alias, since an interface would not fit the index signature that ESLint asks for.
export type Configs = {
  /** A whole config for TypeScript files: the parser, type information and the recommended rules. */
  recommended: Linter.Config[];
  /** Every rule with tighter options, and typescript-eslint's against `any`, `!` and lost promises. */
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
  processors: { oldComments: Linter.Processor };
  upToLevel: typeof upToLevel;
}

export const meta: Plugin["meta"] = {
  name: manifest.name,
  version: manifest.version,
  namespace: "typerung",
};

// typescript-eslint's rule type describes the same objects as ESLint's, with its own AST.
export const rules = Object.fromEntries<unknown>(
  allRules.map((rule) => [rule.name, eslintRule(rule)]),
) as Plugin["rules"];

const plugin = { meta, rules, processors: { oldComments }, upToLevel } as Plugin;

function ownRules(name: string, entries: Linter.RulesRecord): Linter.Config {
  return { name: `typerung/${name}`, plugins: { typerung: plugin }, rules: entries };
}

const setOf = (set: RuleSet): Linter.Config => ownRules(set, ruleEntries(set));

/** A whole config, like `recommended`, with every rule of the levels from 0 to `level`. */
export function upToLevel(level: number): Linter.Config[] {
  return [{ ...typedLinting, ...ownRules(`up-to-level-${level}`, rulesUpTo(level)) }];
}

export const configs: Configs = {
  recommended: [{ ...typedLinting, ...setOf("recommended") }],
  strict: [{ ...typedLinting, ...setOf("strict") }, typescriptEslintRules],
  recommendedOnly: [setOf("recommended")],
  strictOnly: [setOf("strict"), typescriptEslintRules],
};

plugin.configs = configs;

export default plugin;
