import { cpSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY, type Sandbox } from "@typerung/contract/sandbox";

const FOLDERS = {
  typerung: ".",
  "eslint-plugin-typerung": "packages/eslint-plugin",
  "@typerung/cli": "packages/cli",
  "@typerung/runtime": "packages/runtime",
  "@typerung/tsconfig": "packages/tsconfig",
} as const;

export type Published = keyof typeof FOLDERS;

export const PUBLISHED = Object.keys(FOLDERS) as Published[];

/** Packs the published packages as they were last built, and gives each tarball's path. */
export function packAll(shelf: Sandbox): Record<Published, string> {
  // npm runs `prepare` even under --ignore-scripts, and that would rebuild under running tests.
  for (const name of ["package.json", "README.md", "LICENSE", "packages", "tsconfig", "oxlint"]) {
    cpSync(join(REPOSITORY, name), shelf.path(`repository/${name}`), {
      recursive: true,
      filter: (path) =>
        !/\/packages\/[^/]+\/(?:node_modules|src|test|projects)$/.test(path.replaceAll("\\", "/")),
    });
  }
  shelf.write({
    "repository/package.json": shelf
      .read("repository/package.json")
      .replace(/^ *"prepare":.*\n/m, ""),
  });
  const folders = Object.values(FOLDERS).map((folder) => shelf.path(`repository/${folder}`));
  const run = shelf.run("npm", ["pack", "--json", "--ignore-scripts", ...folders]);
  if (run.status !== 0) throw new Error(run.output);
  const packed = JSON.parse(run.stdout) as { name: Published; filename: string }[];
  return Object.fromEntries(
    packed.map(({ name, filename }) => [name, shelf.path(filename)]),
  ) as Record<Published, string>;
}
