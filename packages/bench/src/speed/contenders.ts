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
  recommended: "...typerung.configs.recommended",
  recommendedTypeChecked: `${FLOOR}, ...tseslint.configs.recommendedTypeChecked`,
  both: `${FLOOR}, ...tseslint.configs.recommendedTypeChecked, ...typerung.configs.recommendedOnly`,
};

export type Contender = keyof typeof CONTENDERS;

/** Writes a contender's config into a project, and returns its path. */
export function writeConfig(folder: string, contender: Contender): string {
  const entries = CONTENDERS[contender];
  const imports = Object.entries(MODULES)
    .filter(([name]) => entries.includes(name))
    .map(
      ([name, from]) =>
        `import ${name} from ${JSON.stringify(pathToFileURL(fromRoot.resolve(from)))};\n`,
    );
  const path = join(folder, `eslint.${contender}.mjs`);
  writeFileSync(path, `${imports.join("")}export default [${entries}];\n`);
  return path;
}
