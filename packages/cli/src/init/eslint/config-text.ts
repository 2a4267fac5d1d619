import { routeTo } from "../../paths.ts";
import { stringLiteral } from "@typerung/plugin/edits/literals";
import type { Additions } from "./additions.ts";
import type { FileScope } from "./file-scope.ts";

/** How the config file is written, and what it calls things. */
export interface Style {
  readonly folder: string;
  readonly isCommonJs: boolean;
  readonly quote: '"' | "'";
  readonly semicolon: string;
  readonly indent: string;
  readonly plugin: string;
}

export function plainStyle(folder: string, isCommonJs = false): Style {
  return { folder, isCommonJs, quote: '"', semicolon: ";", indent: "  ", plugin: "typerung" };
}

const LINE_WIDTH = 72;

/** The config objects to add, for `defineConfig` or `tseslint.config`. */
export function configObjects(additions: Additions, style: Style): string[] {
  const { rulesOnly, ownParser, whole, defaultProject, misfits, unparsable } = additions;
  const objects: string[] = [];
  if (unparsable.length > 0) {
    objects.push(
      object(style, [
        "// Typed linting cannot parse these until a tsconfig includes them.",
        list(style, "ignores", unparsable),
      ]),
    );
  }
  const types = (service: readonly string[]): string => {
    const allowed = object(style, [list(style, "allowDefaultProject", defaultProject)]);
    const parserOptions = object(style, [
      ...(defaultProject.length > 0 ? [`projectService: ${allowed},`] : service),
      `tsconfigRootDir: ${style.isCommonJs ? "__dirname" : "import.meta.dirname"},`,
    ]);
    return `languageOptions: ${object(style, [`parserOptions: ${parserOptions},`])},`;
  };
  if (rulesOnly) objects.push(object(style, scoped(style, rulesOnly, "recommendedOnly")));
  if (ownParser) {
    const entries = scoped(style, ownParser, "recommendedOnly");
    objects.push(object(style, [...entries, types(["projectService: true,"])]));
  }
  if (whole) {
    const entries = [...scoped(style, whole, "recommended"), types([])];
    if (additions.hasOldComments) entries.push(...oldCommentEntries(style));
    if (misfits.length > 0) {
      const rules = misfits.map(
        (rule) => `${stringLiteral(rule, style)}: ${stringLiteral("off", style)},`,
      );
      entries.push(
        "// These have not run on your TypeScript before, and would fail on it.",
        `rules: ${object(style, rules)},`,
      );
    }
    objects.push(object(style, entries));
  }
  return objects;
}

function oldCommentEntries({ plugin }: Style): string[] {
  return [
    "// Lets eslint-disable comments name rules that this config does not run.",
    `processor: ${plugin}.processors.oldComments,`,
  ];
}

export function importLine(style: Style, binding: string, module: string): string {
  const source = stringLiteral(module, style);
  return style.isCommonJs
    ? `const ${binding.replace(" as ", ": ")} = require(${source})${style.semicolon}`
    : `import ${binding} from ${source}${style.semicolon}`;
}

interface NewConfig {
  readonly pluginModule: string;
  readonly ignores: readonly string[];
  readonly hasJsx: boolean;
}

/** A whole eslint.config.js. */
export function newConfigText(
  additions: Additions,
  style: Style,
  { pluginModule, ignores, hasJsx }: NewConfig,
): string {
  const jsx = "{ languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } }";
  const objects = [
    ...(ignores.length > 0 ? [object(style, [list(style, "ignores", ignores)])] : []),
    ...(hasJsx ? [jsx] : []),
    ...(additions.hasOldComments ? [object(style, oldCommentEntries(style))] : []),
    ...configObjects({ ...additions, hasOldComments: false }, style),
  ];
  return [
    importLine(style, "{ defineConfig }", "eslint/config"),
    importLine(style, style.plugin, pluginModule),
    "",
    `export default defineConfig(${block(
      style,
      objects.map((each) => `${each},`),
    )});\n`,
  ].join("\n");
}

/** What to paste into a config that is left alone. */
export function linesToPaste(additions: Additions, style: Style, pluginModule: string): string {
  const lines = [
    importLine(style, "{ defineConfig }", "eslint/config"),
    importLine(style, style.plugin, pluginModule),
    "// At the end of the exported array:",
    `...defineConfig(${configObjects(additions, style).join(", ")}),`,
  ];
  return lines.join("\n").replace(/^/gm, "  ");
}

function scoped(style: Style, { files, ignores, extensions }: FileScope, config: string): string[] {
  const patterns = files.length > 0 ? files : [`${style.folder}/src/**/*`];
  return [
    "// Typerung's rules need types, so these patterns follow the tsconfig.",
    list(style, "files", patterns, extensions),
    ...(ignores.length > 0 ? [list(style, "ignores", ignores)] : []),
    `extends: ${style.plugin}.configs.${config},`,
    "settings: { typerung: { baseline: true } },",
  ];
}

/** Narrows a pattern that takes any extension. */
function narrowed(pattern: string, extensions: readonly string[]): string {
  const ending = extensions.length > 1 ? `.{${extensions.join()}}` : `.${extensions.join()}`;
  return pattern.replace(/\/\*\*$/, "/**/*").replace(/\.\*$|(?<=\*)$/, ending);
}

/** Folder names such as `[id]` and `(group)` would be syntax to ESLint. */
function globOf({ folder }: Style, pattern: string): string {
  return routeTo(folder, pattern).replace(/[()[\]{}]|^[!#]/g, "\\$&");
}

function list(
  style: Style,
  name: string,
  patterns: readonly string[],
  extensions?: readonly string[],
): string {
  const globs = patterns.map((pattern) => globOf(style, pattern));
  const items = globs.map((glob) =>
    stringLiteral(extensions ? narrowed(glob, extensions) : glob, style),
  );
  const line = `${name}: [${items.join(", ")}],`;
  if (line.length <= LINE_WIDTH) return line;
  return `${name}: [${block(
    style,
    items.map((item) => `${item},`),
  )}],`;
}

function object(style: Style, entries: readonly string[]): string {
  return `{${block(style, entries)}}`;
}

function block({ indent }: Style, entries: readonly string[]): string {
  return `${`\n${entries.join("\n")}`.replaceAll("\n", `\n${indent}`)}\n`;
}
