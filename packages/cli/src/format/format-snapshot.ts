import { groupBy } from "@typerung/analysis/base";
import { shown } from "../output/wording.ts";
import type { CompilerError } from "../project/diagnose.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";
import type { Reformatter } from "./formatting.ts";

export interface Formatted {
  readonly snapshot: Snapshot;
  /** The files that stay unformatted, each with its reason. */
  readonly notes: readonly string[];
}

/**
 * Formats each changed file, unless that adds an error, as by moving code from under a directive.
 * `visit` gets each build just after it is checked, in the snapshot where all are formatted.
 */
export function formatSnapshot(
  formatting: Reformatter,
  before: Snapshot,
  builds: readonly Build[],
  visit: (build: Build, formatted: Snapshot) => void,
): Formatted {
  const texts = formatting.changesTo(before.draft);
  if (texts.size === 0) return { snapshot: before, notes: [] };
  const after = before.with(texts);
  const notes: string[] = [];
  for (const build of builds) {
    for (const path of texts.keys()) {
      const error = before.checkedPaths(build).has(path) && addedError(before, after, build, path);
      if (!error) continue;
      texts.delete(path);
      const [message] = error.message.split("\n", 1);
      notes.push(`Did not format ${shown(path)}: that would add TS${error.code} ${message}`);
    }
    visit(build, after);
  }
  return { snapshot: notes.length > 0 ? before.with(texts) : after, notes };
}

/** Formatting moves every error and changes no type, so errors are told apart by their codes. */
function addedError(
  before: Snapshot,
  after: Snapshot,
  build: Build,
  path: string,
): CompilerError | undefined {
  const errors = after.errorsIn(build, path);
  if (errors.length === 0) return undefined;
  const old = groupBy(before.errorsIn(build, path), ({ code }) => code);
  return errors.find(({ code }) => !old.get(code)?.pop());
}
