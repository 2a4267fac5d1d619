import { isAtLeast, type Tool } from "../tools/project-tools.ts";

/** How to recognise a formatter in a project, and how to have it rewrite files. */
export interface Formatter {
  readonly name: string;
  readonly packageName: string;
  /** Packages that bring it along, where the project does not depend on it directly. */
  readonly wrappers: readonly string[];
  readonly configFile: RegExp;
  /** The field of package.json that can hold its config. */
  readonly manifestField?: string;
  /** The files that it reads only from the folder that it is started in, unless they are named. */
  readonly ignoreFiles: readonly string[];
  /**
   * The arguments of each of its jobs, in order. They are apart, since a project can keep its
   * layout without keeping its imports sorted. `ignoreFiles` are those found, the nearest first.
   */
  readonly jobs: (tool: Tool, ignoreFiles: readonly string[]) => string[][];
}

const ignoring = (paths: readonly string[]): string[] =>
  paths.map((path) => `--ignore-path=${path}`);

const BIOME_OPTIONS = ["--write", "--no-errors-on-unmatched", "--colors=off"];

export const FORMATTERS: readonly Formatter[] = [
  {
    name: "Biome",
    packageName: "@biomejs/biome",
    wrappers: ["ultracite"],
    configFile: /^\.?biome\.jsonc?$/,
    ignoreFiles: [],
    jobs: () => [
      ["check", "--linter-enabled=false", "--formatter-enabled=false", ...BIOME_OPTIONS],
      ["format", ...BIOME_OPTIONS],
    ],
  },
  {
    name: "oxfmt",
    packageName: "oxfmt",
    wrappers: [],
    configFile: /^(?:\.oxfmtrc\.jsonc?|oxfmt\.config\.\w+)$/,
    ignoreFiles: [".prettierignore", ".gitignore"],
    jobs: (_, ignoreFiles) => [
      ["--write", "--no-error-on-unmatched-pattern", ...ignoring(ignoreFiles)],
    ],
  },
  {
    name: "Prettier",
    packageName: "prettier",
    wrappers: [],
    configFile: /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+)$/,
    manifestField: "prettier",
    ignoreFiles: [".prettierignore", ".gitignore"],
    jobs(tool: Tool, ignoreFiles: readonly string[]): string[][] {
      // Version 2 takes one such file, and does not read .gitignore.
      const read = isAtLeast(tool, "3")
        ? ignoreFiles
        : ignoreFiles.filter((path) => path.endsWith(".prettierignore")).slice(0, 1);
      return [["--write", "--ignore-unknown", ...ignoring(read)]];
    },
  },
];
