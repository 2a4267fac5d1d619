import { existsSync } from "node:fs";
import { dirname } from "node:path";
import {
  type Component,
  hasScriptBlocks,
  languageOf,
  scriptBlocksOf,
} from "@typerung/analysis/project";
import { type Baseline, pathIn } from "@typerung/analysis/subjects/debt";
import { absolute, nearestWith } from "../paths.ts";

/**
 * The components that stay unrecorded once the `checked` ones are, as after a run with `-p`.
 * A package that has never had any gets no list.
 */
export function stillUnrecorded(
  { home, stored }: { readonly home: string; readonly stored: Baseline | undefined },
  checked: readonly string[],
  around: readonly Component[],
): string[] | undefined {
  const own = around.filter(
    ({ path }) => hasScriptBlocks(path) && nearestWith(["package.json"], dirname(path)) === home,
  );
  if (!stored?.unrecorded && own.length === 0 && !checked.some(hasScriptBlocks)) return undefined;
  const typed = own
    .filter(({ path, text }) => languageOf(scriptBlocksOf(path, text)) !== "js")
    .map(({ path }) => pathIn(home, path));
  const done = new Set(checked);
  const earlier = stored?.unrecorded?.filter((path) => existsSync(absolute(home, path)));
  return [...new Set(earlier ?? (stored ? typed : []))].filter((path) => !done.has(path)).sort();
}
