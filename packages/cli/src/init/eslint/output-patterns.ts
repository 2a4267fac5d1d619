import { posix } from "node:path";
import { matches, matchesAny } from "../globs.ts";
import {
  isBuildOutput,
  JAVASCRIPT_FILE,
  type Layout,
  toolFolderOf,
  TYPESCRIPT_FILE,
} from "../layout.ts";
import { lintableFiles } from "./additions.ts";
import type { Coverage } from "./coverage.ts";
import { patternsFor, withoutRepeats } from "./file-scope.ts";

/** The `ignores` of a new config: the build output that exists, and what a first build will make. */
export function outputPatterns(layout: Layout, coverage: Coverage): string[] {
  const { root } = layout;
  const files = lintableFiles(layout, root);
  const own = files.filter((file) => !isBuildOutput(layout, file));
  const sparing = (kept: readonly string[]) => (pattern: string) =>
    pattern.startsWith(`${root}/`) && !kept.some((file) => matches(pattern, file));

  const folders = [
    `${root}/**/dist`,
    // One pattern stands for .next, .turbo and the dozens of others that a .gitignore lists.
    `${root}/**/.*`,
    ...coverage.outputFolders,
    ...files.flatMap((file) => toolFolderOf(layout, file) ?? []),
  ];
  const named = [...new Set(folders)]
    .map((folder) => `${folder}/**/*`)
    .filter(sparing([...coverage.covered]));
  const patterns = [...named, ...layout.gitignore.patterns.flatMap(ifCode).filter(sparing(own))];
  const missed = files.filter((file) => isBuildOutput(layout, file) && !matchesAny(patterns, file));
  return withoutRepeats([...patterns, ...patternsFor(missed, own, root)]).map((pattern) =>
    pattern.replace(/\/\*\*\/\*$/, "/**"),
  );
}

/** An entry of a .gitignore, unless it is for logs, secrets and the like, which ESLint passes over. */
function ifCode(pattern: string): string[] {
  const entry = pattern.replace(/\/\*\*?$/, "");
  if (TYPESCRIPT_FILE.test(entry) || JAVASCRIPT_FILE.test(entry)) return [entry];
  const isFolder = !/.\.|[*?]/.test(posix.basename(entry));
  return isFolder && !entry.includes("/node_modules") ? [`${entry}/**/*`] : [];
}
