import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { createTwoFilesPatch } from "diff";

export interface Change {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/** The text of every TypeScript file under a project's `src`, by path. */
export function readSources(folder: string): Map<string, string> {
  return new Map(
    readdirSync(join(folder, "src"), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && /\.[cm]?tsx?$/.test(entry.name))
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [relative(folder, path), readFileSync(path, "utf8")]),
  );
}

/** The files that are new or differ since `before` was read. */
export function changesSince(before: ReadonlyMap<string, string>, folder: string): Change[] {
  return [...readSources(folder)]
    .map(([path, after]) => ({ path, before: before.get(path) ?? "", after }))
    .filter((change) => change.before !== change.after);
}

export function unifiedDiff(changes: readonly Change[]): string {
  return changes
    .map(({ path, before, after }) => createTwoFilesPatch(`a/${path}`, `b/${path}`, before, after))
    .join("");
}
