import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { COMPILER_OPTIONS, type CorpusPackage } from "./packages.ts";

/** Everything that the corpus needs or makes lies here. Git ignores it. */
export const CORPUS_ROOT = fileURLToPath(new URL("../../../../.corpus/", import.meta.url));

/** Installs a package unless it is there, and returns the folder of that install. */
export function install({ name, version, folder, extraDependencies }: CorpusPackage): string {
  const home = join(CORPUS_ROOT, "installed", `${folder}-${version}`);
  if (existsSync(join(home, "node_modules", ".package-lock.json"))) return home;
  const dependencies = { [name]: version, "@types/node": "22.19.1", ...extraDependencies };
  mkdirSync(home, { recursive: true });
  writeJson(join(home, "package.json"), { private: true, dependencies });
  const flags = ["--ignore-scripts", "--legacy-peer-deps", "--no-audit", "--no-fund"];
  execFileSync("npm", ["install", ...flags, "--loglevel=error"], { cwd: home, stdio: "inherit" });
  return home;
}

/** The folder that holds the package's published `src`. */
function publishedFolder(item: CorpusPackage): string {
  return join(install(item), "node_modules", item.name);
}

/** Makes a fresh project of the package's source, safe to rewrite, and returns its folder. */
export function freshCopy(item: CorpusPackage, purpose = "fixed"): string {
  const published = publishedFolder(item);
  const copy = join(CORPUS_ROOT, purpose, item.folder);
  rmSync(copy, { recursive: true, force: true });
  cpSync(join(published, "src"), join(copy, "src"), { recursive: true });
  symlinkSync(join(install(item), "node_modules"), join(copy, "node_modules"), "junction");
  // The project service would take a tsconfig.json inside the source over ours.
  rmSync(join(copy, "src", "tsconfig.json"), { force: true });

  const manifest = readFileSync(join(published, "package.json"), "utf8");
  const { type, imports } = JSON.parse(manifest) as { type?: string; imports?: object };
  writeJson(join(copy, "package.json"), { private: true, type, imports });
  writeJson(join(copy, "tsconfig.json"), {
    compilerOptions: { ...COMPILER_OPTIONS, ...item.compilerOptions },
    include: ["src"],
    exclude: item.exclude ?? [],
  });
  // Otherwise the CLI finds this repository's config, which ignores the corpus.
  writeFileSync(
    join(copy, "eslint.config.mjs"),
    "export default [{ linterOptions: { noInlineConfig: true } }];\n",
  );
  if (item.vitestConfig) writeFileSync(join(copy, "vitest.config.mjs"), item.vitestConfig);
  return copy;
}

export function writeJson(path: string, value: unknown): void {
  writeFileSync(path, `${JSON.stringify(value, undefined, 2)}\n`);
}
