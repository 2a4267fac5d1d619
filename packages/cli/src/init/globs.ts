import picomatch from "picomatch";

/** Patterns here are absolute, and have a tsconfig's wildcards: `*`, `?` and `**`. */

const matchers = new Map<string, (file: string) => boolean>();

/** Whether a pattern matches a file. Wildcards match names that start with a dot, as in ESLint. */
export function matches(pattern: string, file: string): boolean {
  if (!/[*?]/.test(pattern)) return pattern === file;
  // A folder such as `(shop)` or `[id]` is a plain name.
  const matcher =
    matchers.get(pattern) ?? picomatch(pattern.replace(/[()[\]{}!+@|]/g, "\\$&"), { dot: true });
  matchers.set(pattern, matcher);
  return matcher(file);
}

export function matchesAny(patterns: readonly string[], file: string): boolean {
  return patterns.some((pattern) => matches(pattern, file));
}

/** The part of a pattern before its first wildcard. */
export function fixedPartOf(pattern: string): string {
  return pattern.replace(/\/[^/]*[*?].*/, "");
}

/** In a tsconfig, a last part with neither a dot nor a wildcard names a folder. */
export function namesFolder(pattern: string): boolean {
  return /\/[^/.*?]+$/.test(pattern);
}
