import { posix } from "node:path";
import ts from "typescript";
import { cachedBriefly, cachedPer } from "../base/index.ts";
import { capitalized } from "../words/index.ts";

const EXTENSIONS = [".vue", ".svelte", ".astro"];
const FRAMEWORK = /"[^"]*\b(?:vue|nuxt|vitepress|quasar|svelte|sveltejs|astro)\b[^"]*"\s*:/;

/** What can be told of a component with no parser for it. */
export interface Component {
  readonly path: string;
  /** Every word in its scripts and markup. */
  readonly words: ReadonlySet<string>;
  readonly wordsInMarkup: ReadonlySet<string>;
  /** Modules whose exports it can use without spelling their names. */
  readonly imports: readonly { readonly specifier: string; readonly takes: "default" | "all" }[];
}

export function isComponentFile({ fileName }: Pick<ts.SourceFile, "fileName">): boolean {
  return EXTENSIONS.some((extension) => fileName.endsWith(extension));
}

/** The Vue, Svelte and Astro files in the package of a program's tsconfig, as they are on disk. */
export const componentsOf = cachedPer((program: ts.Program): readonly Component[] => {
  const config = program.getCompilerOptions()["configFilePath"];
  return typeof config === "string" ? componentsAround(posix.dirname(config)) : [];
});

const componentsAround = cachedBriefly((folder: string): readonly Component[] => {
  const manifests = manifestsUpFrom(folder);
  const [own] = manifests;
  if (!own || !manifests.some(({ text }) => FRAMEWORK.test(text))) return [];
  // The pattern leaves out node_modules and dot folders.
  return ts.sys.readDirectory(own.folder, EXTENSIONS, undefined, ["**/*"]).map(readComponent);
});

function manifestsUpFrom(folder: string): { folder: string; text: string }[] {
  const text = ts.sys.readFile(`${folder}/package.json`);
  const parent = posix.dirname(folder);
  const above = parent === folder ? [] : manifestsUpFrom(parent);
  return text === undefined ? above : [{ folder, text }, ...above];
}

const IMPORT =
  /\b(?:import|export)\s+(?:type\s+)?(\*|[\p{ID_Continue}$]+\s*,\s*\*|[\p{ID_Continue}$]+|\{[^{}]*\bdefault\b)[^"';]*?\bfrom\s*["']([^"'\n]+)|\b(?:import\s*\(\s*|src=)["'`]([^"'`\n]+)/gu;

function readComponent(path: string): Component {
  const text = (ts.sys.readFile(path) ?? "").replace(/^<style\b[^]*?<\/style>/gm, (style) =>
    style.includes("v-bind(") ? style : "",
  );
  return {
    path,
    words: wordsIn(text),
    wordsInMarkup: wordsIn(text.replace(/<script\b[^]*?<\/script>/g, "")),
    imports: Array.from(text.matchAll(IMPORT), ([, clause, from, loaded]) => ({
      specifier: from ?? loaded ?? "",
      takes: clause === undefined || clause.endsWith("*") ? "all" : "default",
    })),
  };
}

/** Markup writes `vFocus` as `v-focus`, `UserCard` as `user-card`, and Svelte a store as `$store`. */
function wordsIn(text: string): Set<string> {
  const words = new Set(text.match(/[\p{ID_Continue}$]+/gu));
  for (const word of words) if (word.startsWith("$")) words.add(word.slice(1));
  for (const [dashed] of text.matchAll(/\b[a-z]\w*(?:-\w+)+/g)) {
    const camel = dashed.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    words.add(camel).add(capitalized(camel));
  }
  return words;
}
