import { dirname } from "node:path";
import { fixedPartOf, matches, matchesAny, namesFolder } from "../globs.ts";
import type { Tsconfig } from "../read-tsconfig.ts";

/** Whether a tsconfig has code of its own, unlike one that only holds references. */
export function hasInputs(config: Tsconfig): boolean {
  return includePatterns(config).length > 0 || (config.files ?? []).length > 0;
}

export function includePatterns({ path, include, files }: Tsconfig): string[] {
  const folder = dirname(path);
  return (include ?? (files ? [] : [folder])).map((pattern) =>
    pattern === folder || namesFolder(pattern) ? `${pattern}/**/*` : pattern,
  );
}

export function excludePatterns(config: Tsconfig): string[] {
  return (config.exclude ?? outputFolders(config)).map((pattern) =>
    /\.[cm]?[jt]sx?$|\*$/.test(pattern)
      ? pattern.replace(/\/\*(?:\*\/\*)?$/, "/**")
      : `${pattern}/**`,
  );
}

export function outputFolders({ options }: Tsconfig): string[] {
  return ["outDir", "declarationDir"]
    .map((name) => options.get(name)?.value)
    .filter((value) => typeof value === "string");
}

/** Tells whether `files` or `include` names a file, whatever its extension. */
export function listedBy(config: Tsconfig): (file: string) => boolean {
  const files = new Set(config.files);
  const included = includePatterns(config);
  const excluded = excludePatterns(config);
  const reaches = (pattern: string, file: string): boolean =>
    matches(pattern, file) && !file.slice(fixedPartOf(pattern).length).includes("/.");
  return (file) =>
    files.has(file) ||
    (included.some((pattern) => reaches(pattern, file)) && !matchesAny(excluded, file));
}
