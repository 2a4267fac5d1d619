import type { Files } from "./memory-project.ts";
import { fix, lint, type Setup, withFix } from "./memory-lint.ts";

/** One way in which a user could end up applying some of a project's fixes. */
export interface Variant {
  readonly name: string;
  readonly files: Files;
}

/** The files that ESLint would be run on. */
export function lintedPaths(files: Files): string[] {
  return Object.keys(files).filter((path) => /(?<!node_modules\/.*)\.[cm]?tsx?$/.test(path));
}

const MOST_SINGLE_FIXES = 4;

/** Subsets and other orders of the fixes: each file alone, the files in reverse, one finding alone. */
export function partialFixes(setup: Setup, entry: string): Variant[] {
  const paths = lintedPaths(setup.files);
  const byFile =
    paths.length === 1
      ? []
      : [
          { name: "files in reverse order", files: fix(setup, paths.toReversed()) },
          ...paths.map((path) => ({ name: `${path} alone`, files: fix(setup, [path]) })),
        ];
  const lines = [
    ...new Set(lint(setup, entry).flatMap((message) => (message.fix ? [message.line] : []))),
  ];
  const byFinding = (lines.length === 1 ? [] : lines.slice(0, MOST_SINGLE_FIXES)).map((line) => ({
    name: `the fix on line ${line} alone`,
    files: fixOneLine(setup, entry, line, lines),
  }));
  return [...byFile, ...byFinding];
}

/** Findings share fixes, so the way to get one alone is to disable the others, as a user would. */
function fixOneLine(setup: Setup, path: string, line: number, lines: readonly number[]): Files {
  const text = (setup.files[path] ?? "")
    .split("\n")
    .map((content, index) =>
      index + 1 !== line && lines.includes(index + 1)
        ? content.replace(/^\s*/, "$&/* eslint-disable-line */ ")
        : content,
    )
    .join("\n");
  const files = { ...setup.files, [path]: text };
  const first = lint({ ...setup, files }, path).find((message) => message.fix)?.fix;
  return first ? withFix(files, path, first) : files;
}

/** The project after each suggestion for one file. */
export function suggestedFixes(setup: Setup, path: string): Variant[] {
  return lint(setup, path).flatMap(({ suggestions = [] }) =>
    suggestions.map((suggestion) => ({
      name: `the suggestion "${suggestion.desc}"`,
      files: withFix(setup.files, path, suggestion.fix),
    })),
  );
}
