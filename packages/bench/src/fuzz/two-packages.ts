import { posix } from "node:path";
import type { Files, Project } from "@typerung/contract/memory-project";
import { type Contents, Sandbox } from "@typerung/contract/sandbox";
import type { Dice } from "./programs/dice.ts";
import { NOT_RUN, type Program } from "./programs/program.ts";

const RELATIVE_IMPORT = /(?<=["'])\.\.?\/[^"']*\.js(?=["'])/g;

/** The ways in which `app` gets at a module `#` of `core`, and what each needs. */
const LINKS = [
  { specifier: "core/#", manifest: { exports: { "./*": "./src/*.ts" } }, options: {} },
  {
    specifier: "core/#",
    manifest: { exports: { "./*": { types: "./dist/*.d.ts", default: "./dist/*.js" } } },
    options: {},
  },
  { specifier: "@core/#", manifest: {}, options: { paths: { "@core/*": ["../core/src/*"] } } },
  { specifier: "../../core/src/#.js", manifest: {}, options: {} },
] as const;

/** A program on disk as a workspace, where one file is a package that depends on the others. */
export interface TwoPackages {
  /** The file that is a package of its own. */
  readonly dependant: string;
  /** What a linter of one file compiles. For `core`, that leaves the dependant out. */
  readonly projectOf: (files: Files, path: string) => Project;
  readonly remove: () => void;
}

/** There is none unless the program has a file that imports others, and that none imports. */
export function twoPackages(
  dice: Dice,
  { files, compilerOptions }: Program,
): TwoPackages | undefined {
  const paths = Object.keys(files);
  const moduleOf = (importer: string, specifier: string): string =>
    posix.join(posix.dirname(importer), specifier).replace(/\.js$/, "");
  const importsOf = (path: string): string[] =>
    (files[path]?.match(RELATIVE_IMPORT) ?? []).map((each) => `${moduleOf(path, each)}.ts`);
  const imported = paths.flatMap(importsOf);
  const dependant = paths.find((path) => importsOf(path).length > 0 && !imported.includes(path));
  if (dependant === undefined || paths.includes(NOT_RUN)) return undefined;

  const { specifier, manifest, options } = dice.pick(LINKS);
  const coreOf = (all: Files): [string, string][] =>
    Object.entries(all).filter(([path]) => path !== dependant);
  const contents: Contents = {
    "package.json": { private: true, workspaces: ["core", "app"] },
    "core/package.json": { name: "core", private: true, ...manifest },
    "core/src/tsconfig.json": {},
    ...Object.fromEntries(coreOf(files).map(([path, text]) => [`core/src/${path}`, text])),
    "app/package.json": { name: "app", private: true, dependencies: { core: "*" } },
    "app/tsconfig.json": { compilerOptions: options },
    "app/src/main.ts": (files[dependant] ?? "").replace(RELATIVE_IMPORT, (each) =>
      specifier.replace("#", moduleOf(dependant, each)),
    ),
  };
  const box = new Sandbox(contents);
  const folder = `${box.path("core/src").replaceAll("\\", "/")}/`;
  return {
    dependant,
    projectOf: (all, path) =>
      path === dependant
        ? { files: all, compilerOptions }
        : { files: Object.fromEntries(coreOf(all)), compilerOptions, folder },
    remove: () => box.remove(),
  };
}
