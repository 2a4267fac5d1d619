import { chosenParser, chosenPlugin } from "@typerung/toolchain/typescript-eslint";
import type { ESLint, Linter } from "eslint";

const files = ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"];

export const typedLinting: Linter.Config = {
  files,
  languageOptions: {
    // A getter, so that a config with a parser of its own never loads this one.
    get parser(): Linter.Parser {
      return chosenParser();
    },
    parserOptions: { projectService: true },
  },
};

const BORROWED_RULES = [
  "no-explicit-any",
  "no-floating-promises",
  "no-misused-promises",
  "no-non-null-assertion",
  "no-unsafe-argument",
  "no-unsafe-assignment",
  "no-unsafe-call",
  "no-unsafe-member-access",
  "no-unsafe-return",
];

/** typescript-eslint's own rules against `any`, `!`, and floating or misused promises. */
export const typescriptEslintRules: Linter.Config = {
  name: "typerung/strict/typescript-eslint",
  files,
  plugins: {
    // A getter, so that users of `recommended` never pay for loading it.
    get "@typescript-eslint"(): ESLint.Plugin {
      return chosenPlugin();
    },
  },
  rules: Object.fromEntries(BORROWED_RULES.map((name) => [`@typescript-eslint/${name}`, "error"])),
};
