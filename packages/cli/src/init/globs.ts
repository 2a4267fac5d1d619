/** Patterns here are absolute, and have a tsconfig's wildcards: `*`, `?` and `**`. */

const compiled = new Map<string, RegExp>();

/** Whether a pattern matches a file. Wildcards match names that start with a dot, as in ESLint. */
export function matches(pattern: string, file: string): boolean {
  const known = compiled.get(pattern);
  if (known) return known.test(file);
  const source = pattern.replace(/\/\*\*(?=\/|$)|[*?]|[.+^${}()|[\]\\]/g, (token) => {
    if (token === "/**") return "(?:/[^/]+)*";
    if (token === "*") return "[^/]*";
    return token === "?" ? "[^/]" : `\\${token}`;
  });
  const expression = new RegExp(`^${source}$`);
  compiled.set(pattern, expression);
  return expression.test(file);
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
