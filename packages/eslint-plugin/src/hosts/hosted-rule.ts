import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type { Rule, RuleDocs } from "../rule/create-rule.ts";
import { badBaselineSetting, badTypesReadByTools } from "../rule/settings.ts";
import { heldFix } from "./hold-fixes.ts";

export type Context = Readonly<TSESLint.RuleContext<string, unknown[]>>;

/** A rule in the form that ESLint and oxlint load. */
export type HostedRule = Rule & TSESLint.RuleModule<string, unknown[], RuleDocs>;

/** A rule that the linter has turned on for the file that it is at. */
export interface Enabled {
  readonly rule: Rule;
  readonly context: Context;
}

/** What one linter does in its own way. */
export interface Host {
  /** What it may say about the set-up, by message ID. */
  readonly messages: Readonly<Record<string, string>>;
  /** Called for each of `all` in turn. Those that run last come last. */
  readonly lint: (one: Enabled, all: readonly Enabled[], root: TSESTree.Program) => void;
}

const SHARED_MESSAGES = {
  badBaselineSetting,
  badTypesReadByTools,
  heldFix,
  unusableBaseline: "{{cause}}",
};

/** The file that a linter is setting up. It creates all rules, and only then visits the file. */
let upcoming: { readonly filename: string; readonly all: Map<string, Enabled> } | undefined;

export function hostedRule(host: Host, rule: Rule): HostedRule {
  const messages = { ...rule.meta.messages, ...host.messages, ...SHARED_MESSAGES };
  return {
    ...rule,
    meta: { ...rule.meta, messages },
    create(context) {
      const { filename } = context;
      if (upcoming?.filename !== filename) upcoming = { filename, all: new Map() };
      const one = { rule, context };
      const all = upcoming.all.set(context.id, one);
      return {
        [rule.runsLast ? "Program:exit" : "Program"](root: TSESTree.Program): void {
          upcoming = undefined;
          host.lint(one, [...all.values()], root);
        },
      };
    },
  };
}
