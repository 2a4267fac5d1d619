import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const fromRoot = createRequire(new URL("../../../../package.json", import.meta.url));

function importOf(name: string): string {
  return `(await import(${JSON.stringify(pathToFileURL(fromRoot.resolve(name)).href)})).default`;
}

/** The parser alone, so that the floor does not pay for loading a plugin. */
const TYPED_PARSER = `{
  files: ["**/*.ts", "**/*.tsx"],
  languageOptions: { parser: ${importOf("@typescript-eslint/parser")}, parserOptions: { projectService: true } },
}`;

/** The entries of each ESLint config that is timed. Typerung is the built package. */
const CONTENDERS = {
  floor: TYPED_PARSER,
  "switch-exhaustiveness-check": `${TYPED_PARSER}, {
    plugins: { ts: ${importOf("typescript-eslint")}.plugin },
    rules: { "ts/switch-exhaustiveness-check": "error" },
  }`,
  recommended: `...${importOf("typerung/eslint-plugin")}.configs.recommended`,
  recommendedTypeChecked: `${TYPED_PARSER}, ...${importOf("typescript-eslint")}.configs.recommendedTypeChecked`,
};

export type Contender = keyof typeof CONTENDERS;

export const ALL_CONTENDERS = Object.keys(CONTENDERS) as readonly Contender[];

/** Writes a contender's config into a project, and returns its path. */
export function writeConfig(folder: string, contender: Contender): string {
  const path = join(folder, `eslint.${contender}.mjs`);
  writeFileSync(path, `export default [${CONTENDERS[contender]}];\n`);
  return path;
}
