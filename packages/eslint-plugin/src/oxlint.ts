import manifest from "../package.json" with { type: "json" };
import { ruleEntries } from "./configs/rule-sets.ts";
import { oxlintRule } from "./hosts/oxlint/rule.ts";
import { allRules } from "./rules/index.ts";

/** For `extends` in oxlint.config.ts. The build writes each as JSON too, for .oxlintrc.json. */
export interface Config {
  /** Extending a config that has no such list would turn oxlint's default plugins back on. */
  plugins: [];
  rules: Record<string, "error" | ["error", object]>;
}

export interface Plugin {
  meta: { name: string; version: string };
  rules: Record<string, object>;
  configs: { recommended: Config; strict: Config };
}

const plugin: Plugin = {
  meta: { name: "typerung", version: manifest.version },
  rules: Object.fromEntries(allRules.map((rule) => [rule.name, oxlintRule(rule)])),
  configs: {
    recommended: { plugins: [], rules: ruleEntries("recommended") },
    strict: { plugins: [], rules: ruleEntries("strict") },
  },
};

export default plugin;
