import ts from "typescript";
import { cachedBriefly, cachedPer, tsPath } from "../base/index.ts";
import { capitalized } from "../words/index.ts";
import { markupIn, scriptBlocksOf } from "./component-scripts.ts";
import { excessOfSize, skim } from "./file-limits.ts";

const EXTENSIONS = [".vue", ".svelte", ".astro"];
const FRAMEWORK = /"[^"]*\b(?:vue|nuxt|vitepress|quasar|svelte|sveltejs|astro)\b[^"]*"\s*:/;

/** What can be told of a component with no parser for it. */
export interface Component {
  readonly path: string;
  readonly text: string;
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
  return typeof config === "string" ? componentsAround(tsPath.dirname(config)) : [];
});

/** While no component changes this is the same list, so that what follows from it can be kept. */
const componentsAround = cachedBriefly(
  (folder: string, last: readonly Component[] = []): readonly Component[] => {
    const manifests = manifestsUpFrom(folder);
    const [own] = manifests;
    if (!own || !manifests.some(({ text }) => FRAMEWORK.test(text))) return [];
    const known = new Map(last.map((component) => [component.path, component]));
    // The pattern leaves out node_modules and dot folders.
    const all = ts.sys
      .readDirectory(own.folder, EXTENSIONS, undefined, ["**/*"])
      .flatMap((path) => componentAt(path, known.get(path)) ?? []);
    return all.length === last.length && all.every((each, at) => each === last[at]) ? last : all;
  },
);

function manifestsUpFrom(folder: string): { folder: string; text: string }[] {
  const text = ts.sys.readFile(`${folder}/package.json`);
  const parent = tsPath.dirname(folder);
  const above = parent === folder ? [] : manifestsUpFrom(parent);
  return text === undefined ? above : [{ folder, text }, ...above];
}

const IMPORT =
  /\b(?:import|export)\s+(?:type\s+)?(\*|[\p{ID_Continue}$]+\s*,\s*\*|[\p{ID_Continue}$]+|\{[^{}]*\bdefault\b)[^"';]*?\bfrom\s*["']([^"'\n]+)|\b(?:import\s*\(\s*|src=)["'`]([^"'`\n]+)/gu;

/** A component as it is on disk, which may be as it was `last` read. */
export function componentAt(path: string, last?: Component): Component | undefined {
  // All that is known of a file past the limits is what it imports.
  const text = excessOfSize(path)
    ? skim(path)
        .specifiers.map((specifier) => `import("${specifier}")`)
        .join("\n")
    : ts.sys.readFile(path);
  if (text === undefined) return undefined;
  if (text === last?.text) return last;
  const code = withoutStyles(text);
  return {
    path,
    text,
    words: wordsIn(code),
    wordsInMarkup: wordsInMarkup(markupIn(text, scriptBlocksOf(path, text))),
    imports: Array.from(code.matchAll(IMPORT), ([, clause, from, loaded]) => ({
      specifier: from ?? loaded ?? "",
      takes: clause === undefined || clause.endsWith("*") ? "all" : "default",
    })),
  };
}

/** The names that a component's markup may take from its scripts. */
export function wordsInMarkup(markup: string): Set<string> {
  return wordsIn(withoutStyles(markup).replace(/<script\b[^]*?(?:<\/script>|$)/g, ""));
}

function withoutStyles(text: string): string {
  return text.replace(/^<style\b[^]*?<\/style>/gm, (style) =>
    style.includes("v-bind(") ? style : "",
  );
}

/** Markup writes `vFocus` as `v-focus`, `UserCard` as `user-card`, and Svelte a store as `$store`. */
function wordsIn(text: string): Set<string> {
  const words = new Set(text.match(/[\p{ID_Continue}$]+/gu));
  for (const [, tag = ""] of text.matchAll(/<([a-z]\w*)/g)) words.add(capitalized(tag));
  for (const word of words) if (word.startsWith("$")) words.add(word.slice(1));
  for (const [dashed] of text.matchAll(/\b[a-z]\w*(?:-\w+)+/g)) {
    const camel = dashed.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    words.add(camel).add(capitalized(camel));
  }
  return words;
}
