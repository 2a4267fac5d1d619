import { createRequire } from "node:module";
import { resolve } from "node:path";
import * as parser from "@typescript-eslint/parser";
import type { ESLint, Linter } from "eslint";

const files = ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"];

export const typedLinting: Linter.Config = {
  files,
  languageOptions: { parser, parserOptions: { projectService: true } },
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
      return loadPlugin();
    },
  },
  rules: Object.fromEntries(BORROWED_RULES.map((name) => [`@typescript-eslint/${name}`, "error"])),
};

/** ESLint rejects two copies of one plugin, so the project's own copy comes before ours. */
function loadPlugin(): ESLint.Plugin {
  const name = "@typescript-eslint/eslint-plugin";
  const project = resolve("package.json");
  const umbrella = locate("typescript-eslint", project);
  const path = locate(name, umbrella ?? project) ?? name;
  return createRequire(import.meta.url)(path) as ESLint.Plugin;
}

function locate(name: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(name);
  } catch {
    return undefined;
  }
}
