import { existsSync } from "node:fs";
import { dirname } from "node:path";
import {
  type Component,
  hasScriptBlocks,
  languageOf,
  scriptBlocksOf,
} from "@typerung/analysis/project";
import { absolute, nearestWith } from "../paths.ts";
import type { Baseline } from "./baseline/read.ts";
import { pathIn } from "./identity/debt.ts";

/** Whether a file is a component that went unread when the baseline was made, so that its debt is old. */
export function isUnrecorded(stored: Baseline | undefined, path: string): boolean {
  return !!stored && hasScriptBlocks(path) && (stored.unrecorded?.includes(path) ?? true);
}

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
