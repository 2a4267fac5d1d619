import { dirname } from "node:path";
import ts from "typescript";
import { continuedAt, indentUnitOf, lineEndOf, withLastItem } from "../../files/list-edit.ts";
import { BUNDLED_PLUGIN, SEPARATE_PLUGIN } from "../../tools/installed.ts";
import type { Additions } from "./additions.ts";
import { ConfigSource } from "./config-source.ts";
import { configObjects, importLine, type Style } from "./config-text.ts";

interface EditRequest {
  readonly path: string;
  readonly text: string;
  readonly additions: Additions;
  readonly pluginModule: string;
  /** Whether the config was seen to export an array when it was loaded. */
  readonly isArray: boolean;
}

/** Whether a config imports the plugin and refers to it. */
export function usesPlugin(path: string, text: string): boolean {
  const source = new ConfigSource(path, text);
  return [BUNDLED_PLUGIN, SEPARATE_PLUGIN].some((module) =>
    source.isUsed(source.localName(module)),
  );
}

/** The config with the plugin added last, or `undefined` if its shape allows no safe edit. */
export function withPlugin({
  path,
  text,
  additions,
  pluginModule,
  isArray,
}: EditRequest): string | undefined {
  const source = new ConfigSource(path, text);
  const { exported } = source;
  if (!exported) return undefined;
  const imported = source.localName(pluginModule);
  const style: Style = {
    folder: dirname(path),
    isCommonJs: exported.isCommonJs,
    quote: quoteIn(source.file) === "'" ? "'" : '"',
    semicolon: source.file.statements.some((each) => each.getText().endsWith(";")) ? ";" : "",
    indent: indentUnitOf(text),
    plugin: imported ?? source.freeName("typerung", "typerungPlugin"),
  };
  const imports = imported ? [] : [importLine(style, style.plugin, pluginModule)];
  const objects = configObjects(additions, style);

  const value = source.valueOf(exported.value);
  if (source.isHelperCall(value)) {
    const [only, second] = value.arguments;
    const inner = only && !second && ts.isArrayLiteralExpression(only) ? only : value;
    return withImports(source, appended(text, inner, objects), imports);
  }

  const known = source.localName("eslint/config", "defineConfig");
  const helper = known ?? source.freeName("defineConfig", "defineEslintConfig");
  const binding = helper === "defineConfig" ? `{ ${helper} }` : `{ defineConfig as ${helper} }`;
  if (!known) imports.unshift(importLine(style, binding, "eslint/config"));
  if (ts.isArrayLiteralExpression(value)) {
    const items = objects.map((object) => `...${helper}(${object})`);
    return withImports(source, appended(text, value, items), imports);
  }
  if (!isArray) return undefined;
  const [start, end] = [exported.value.getStart(), exported.value.end];
  const rest = continuedAt(text, start, objects.join(", "));
  const wrapped = `${text.slice(0, start)}${helper}(${text.slice(start, end)}, ${rest})${text.slice(end)}`;
  return withImports(source, wrapped, imports);
}

function appended(
  text: string,
  node: ts.ArrayLiteralExpression | ts.CallExpression,
  added: readonly string[],
): string {
  const elements = ts.isCallExpression(node) ? node.arguments : node.elements;
  const items = elements.map((element) => ({ start: element.getStart(), end: element.end }));
  const list = { open: elements.pos - 1, close: node.end - 1, items };
  return withLastItem(text, list, (layout) => added.join(layout === "block" ? ",\n" : ", "));
}

/** `text` differs from the source only further down than its imports. */
function withImports(
  { file, leadingImports }: ConfigSource,
  text: string,
  lines: readonly string[],
): string {
  const lineEnd = lineEndOf(text);
  const last = leadingImports.at(-1);
  if (last) {
    const at = ts.getTrailingCommentRanges(text, last.end)?.at(-1)?.end ?? last.end;
    return text.slice(0, at) + lines.map((line) => lineEnd + line).join("") + text.slice(at);
  }
  // A JSDoc comment belongs to the statement below it, and `// @ts-check` to the top of the file.
  const doc = ts.getLeadingCommentRanges(text, 0)?.at(-1);
  const at = doc && text.startsWith("/**", doc.pos) ? doc.pos : file.getStart();
  return text.slice(0, at) + [...lines, "", ""].join(lineEnd) + text.slice(at);
}

function quoteIn(node: ts.Node): string | undefined {
  return ts.isStringLiteral(node) ? node.getText()[0] : node.forEachChild(quoteIn);
}
