import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const fromRoot = createRequire(new URL("../../../../package.json", import.meta.url));

/** A config imports only those that it names, so the floor does not pay for loading a plugin. */
const MODULES = {
  typedParser: "@typescript-eslint/parser",
  tseslint: "typescript-eslint",
  typerung: "typerung/eslint-plugin",
} as const;

const FLOOR = `{
  files: ["**/*.ts", "**/*.tsx"],
  languageOptions: { parser: typedParser, parserOptions: { projectService: true } },
}`;

/** The entries of each ESLint config that is timed. Typerung is the built package. */
const CONTENDERS = {
  floor: FLOOR,
  "switch-exhaustiveness-check": `${FLOOR}, {
    plugins: { ts: tseslint.plugin },
    rules: { "ts/switch-exhaustiveness-check": "error" },
  }`,
  recommended: "...typerung.configs.recommended",
  "recommended, less no-unbranded-id": `...typerung.configs.recommended,
    { rules: { "typerung/no-unbranded-id": "off" } }`,
  recommendedTypeChecked: `${FLOOR}, ...tseslint.configs.recommendedTypeChecked`,
};

export type Contender = keyof typeof CONTENDERS;

export const ALL_CONTENDERS = Object.keys(CONTENDERS) as readonly Contender[];

/** Writes a contender's config into a project, and returns its path. */
export function writeConfig(folder: string, contender: Contender): string {
  const entries = CONTENDERS[contender];
  const imports = Object.entries(MODULES)
    .filter(([name]) => entries.includes(name))
    .map(
      ([name, from]) =>
        `import ${name} from ${JSON.stringify(pathToFileURL(fromRoot.resolve(from)))};\n`,
    );
  const path = join(folder, `eslint.${contender.replace(/\W+/g, "-")}.mjs`);
  writeFileSync(path, `${imports.join("")}export default [${entries}];\n`);
  return path;
}
