import { dirname } from "node:path";
import ts from "typescript";
import { continuedAt, indentUnitOf } from "../../files/list-edit.ts";
import { BUNDLED_PLUGIN, SEPARATE_PLUGIN } from "../../tools/installed.ts";
import { ConfigSource } from "../config-source.ts";
import { appended, punctuationOf, withImports } from "../source-edit.ts";
import type { Additions } from "./additions.ts";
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
    ...punctuationOf(source),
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
