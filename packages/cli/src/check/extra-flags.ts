import { nearMiss } from "@typerung/analysis/words";
import { EXTRA_FLAGS } from "@typerung/plugin/baseline/check-options";
import { isFlag, LEVEL_ZERO, STRICT_PARTS } from "@typerung/plugin/baseline/level-zero";
import ts from "typescript";
import { CannotRun } from "../exit.ts";

/** The flags beyond level 0, sorted. `source` says who named them. */
export function extraFlags(names: readonly string[], source: string): string[] {
  const extra = names.filter((name) => !isFlag(name) && !STRICT_PARTS.includes(name));
  for (const name of extra) {
    if (!EXTRA_FLAGS.has(name)) {
      const known = [...EXTRA_FLAGS.keys()];
      const meant = nearMiss(name, [...known, ...Object.keys(LEVEL_ZERO)]);
      const hint = meant ? `Did you mean ${meant}?` : `It takes ${known.join(", ")}.`;
      throw new CannotRun(`${source} names "${name}", which check does not know. ${hint}`);
    }
    if (ts.parseCommandLine([`--${name}`]).errors.length > 0) {
      throw new CannotRun(`${source} names ${name}, which TypeScript ${ts.version} does not have.`);
    }
  }
  return [...new Set(extra)].sort();
}
