import type { ESLint, Linter } from "eslint";
import { chosenCompiler } from "./compiler.ts";
import { installedAt, load } from "./installed.ts";
import { pluginFolders, projectParser, typescriptEslintAt } from "./project-parser.ts";
import { vendoredWith } from "./vendor.ts";

export type Parser = Linter.Parser & { clearCaches(): void };

interface Bundle {
  readonly parser: Parser;
  readonly plugin: ESLint.Plugin;
}

let parser: Parser | undefined;
let bundle: Bundle | undefined;

/** The project's typescript-eslint parser, or else ours, on the compiler that the rules use. */
export function chosenParser(): Parser {
  if (parser) return parser;
  const theirs = projectParser()?.parser;
  parser = theirs ? (load(theirs, "@typescript-eslint/parser") as Parser) : ownBundle().parser;
  return parser;
}

/** ESLint rejects two copies of one plugin, so the copy in the cwd comes before any other. */
export function chosenPlugin(): ESLint.Plugin {
  const folders = projectParser() ? pluginFolders().toReversed() : [];
  const theirs = folders.map((folder) => typescriptEslintAt(folder, "eslint-plugin")).find(Boolean);
  return theirs
    ? (load(theirs, "@typescript-eslint/eslint-plugin") as ESLint.Plugin)
    : ownBundle().plugin;
}

function ownBundle(): Bundle {
  bundle ??= vendoredWith("typescript-eslint.cjs", {
    typescript() {
      const theirs = projectParser()?.typescript;
      return theirs ? load(theirs) : chosenCompiler();
    },
    eslint(specifier) {
      const eslint = pluginFolders()
        .map((folder) => installedAt(folder, "eslint"))
        .find(Boolean);
      if (!eslint)
        throw new Error("typescript-eslint's rules need ESLint, which is not installed.");
      return load(eslint, specifier);
    },
  }) as Bundle;
  return bundle;
}
