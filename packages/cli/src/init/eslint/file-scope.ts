import { dirname, extname } from "node:path";
import { foldersUpFrom, isWithin, routeTo } from "../../paths.ts";
import { fixedPartOf, matches, matchesAny } from "../globs.ts";
import { type Layout, packageOf } from "../layout.ts";
import { excludePatterns, includePatterns } from "../tsconfig/inputs.ts";
import type { Tsconfig } from "../read-tsconfig.ts";

/** The `files` and `ignores` of a config object, as absolute patterns. */
export interface FileScope {
  readonly files: readonly string[];
  readonly ignores: readonly string[];
  /** What a pattern that ends in a wildcard is narrowed to. */
  readonly extensions: readonly string[];
}

export interface ScopeRequest {
  readonly layout: Layout;
  /** The folder of the ESLint config. */
  readonly folder: string;
  readonly projects: readonly Tsconfig[];
  readonly wanted: readonly string[];
  readonly unwanted: readonly string[];
  readonly extensions: readonly string[];
}

/**
 * Patterns that match each wanted file and no unwanted one. They follow the tsconfigs' own
 * `include` and `exclude`, so that files which are added later fall on the right side too.
 */
export function scopeOf(request: ScopeRequest): FileScope {
  const { layout, folder, projects, wanted, extensions } = request;
  const hasExtension = (path: string): boolean => extensions.includes(extensionOf(path));
  const unwanted = request.unwanted.filter(hasExtension);
  const matchesSome = (pattern: string, among: readonly string[]): boolean =>
    among.some((file) => matches(pattern, file));
  const clipped = (pattern: string): string[] => {
    const fixed = fixedPartOf(pattern);
    if (isWithin(folder, fixed)) return [pattern];
    const rest = pattern.slice(fixed.length);
    return isWithin(fixed, folder) && rest.startsWith("/**") ? [folder + rest] : [];
  };
  const candidates = projects
    .flatMap(includePatterns)
    .flatMap(clipped)
    .filter((pattern) => pattern.endsWith("*") || hasExtension(pattern));
  const inUse = new Set(candidates.filter((each) => matchesSome(each, wanted)).map(fixedPartOf));
  const included = candidates.filter((pattern) =>
    wanted.length > 0 ? inUse.has(fixedPartOf(pattern)) : pattern.includes("*"),
  );
  const imported = wanted
    .filter((file) => !matchesAny(included, file))
    .map((file) => {
      const home = [packageOf(layout, file), folder].sort().at(-1) ?? folder;
      const [top, ...rest] = routeTo(home, file).split("/");
      return rest.length > 0 ? `${home}/${top}/**/*` : file;
    });
  const files = withoutRepeats(acrossPackages(layout, [...included, ...imported], unwanted));

  // A tsconfig's wildcards pass over dot folders, where tools put files; ESLint's do not.
  const dotFolders = layout.packages
    .filter((home) => files.some((pattern) => pattern.startsWith(`${home}/**/`)))
    .map((home) => `${home}/.*/**`);
  const excluded = [...projects.flatMap(excludePatterns), ...dotFolders]
    .flatMap(clipped)
    .filter((pattern) => !pattern.includes("/node_modules") && !matchesSome(pattern, wanted))
    .filter((pattern) => files.some((each) => mayOverlap(each, pattern)));
  const leftOver = unwanted.filter(
    (file) => matchesAny(files, file) && !matchesAny(excluded, file),
  );
  const ignores = [...excluded, ...patternsFor(leftOver, wanted, folder)];
  return { files, ignores: withoutRepeats(acrossPackages(layout, ignores, wanted)), extensions };
}

export function extensionOf(path: string): string {
  return extname(path).slice(1);
}

/** Names each file by its topmost folder that holds none of the `others`, or else by itself. */
export function patternsFor(
  files: readonly string[],
  others: readonly string[],
  top: string,
): string[] {
  const taken = new Set(others.flatMap((file) => foldersUpFrom(dirname(file))));
  const patterns = files.map((file) => {
    const free = foldersUpFrom(dirname(file)).findLast(
      (folder) => folder.length > top.length && !taken.has(folder),
    );
    return free ? `${free}/**` : file;
  });
  return [...new Set(patterns)];
}

/** Writes one pattern for what several packages have in common, if it matches nothing forbidden. */
function acrossPackages(
  layout: Layout,
  patterns: readonly string[],
  forbidden: readonly string[],
): string[] {
  const widened = patterns.map((pattern) => {
    const home = packageOf(layout, pattern);
    return home === layout.root ? pattern : `${dirname(home)}/*${pattern.slice(home.length)}`;
  });
  const allowed = new Set(
    [...new Set(widened)].filter(
      (wide) =>
        new Set(patterns.filter((_, index) => widened[index] === wide)).size > 1 &&
        !forbidden.some((file) => matches(wide, file)),
    ),
  );
  return patterns.map((pattern, index) => {
    const wide = widened[index] ?? pattern;
    return allowed.has(wide) ? wide : pattern;
  });
}

/** Drops each pattern that lies below a whole folder which another one takes. */
export function withoutRepeats(patterns: readonly string[]): string[] {
  const distinct = [...new Set(patterns)];
  const wholes = distinct.filter((pattern) => /\/\*\*(?:\/\*)?$/.test(pattern));
  return distinct.filter(
    (pattern) =>
      !wholes.some(
        (whole) => whole !== pattern && matches(whole, pattern) && !matches(pattern, whole),
      ),
  );
}

function mayOverlap(a: string, b: string): boolean {
  const [first, second] = [a.split("/"), b.split("/")];
  for (const [index, part] of first.entries()) {
    const other = second[index];
    if (part === "**" || other === "**") return true;
    if (other === undefined || !(matches(part, other) || matches(other, part))) return false;
  }
  return true;
}
