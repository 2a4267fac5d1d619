import type { Linter } from "eslint";
import { allRules } from "../rules/index.ts";

export type RuleSet = "recommended" | "strict";

type Entry = "error" | ["error", object];

const TOP_LEVEL = 11;

/** A set's rules and options, as each rule's `meta.docs` gives them. */
export function ruleEntries(set: RuleSet): Record<string, Entry> {
  const entries = allRules.flatMap(({ name, meta: { docs } }): [string, Entry][] => {
    if (set === "recommended" && !docs?.recommended) return [];
    const options = set === "strict" ? docs?.strictOptions : undefined;
    return [[`typerung/${name}`, options ? ["error", options] : "error"]];
  });
  return Object.fromEntries(entries);
}

export function rulesUpTo(level: number): Linter.RulesRecord {
  if (!Number.isInteger(level) || level < 0 || level > TOP_LEVEL) {
    const given = typeof level === "string" ? JSON.stringify(level) : String(level);
    throw new RangeError(`upToLevel takes a whole number from 0 to ${TOP_LEVEL}, not ${given}.`);
  }
  return Object.fromEntries(
    allRules
      .filter(({ meta: { docs } }) => docs && docs.level <= level)
      .map(({ name }) => [`typerung/${name}`, "error"]),
  );
}
