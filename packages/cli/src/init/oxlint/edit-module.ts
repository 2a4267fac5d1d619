import { stringLiteral } from "@typerung/plugin/edits/literals";
import ts from "typescript";
import { ConfigSource } from "../config-source.ts";
import { appended, punctuationOf, withImports } from "../source-edit.ts";

/** An oxlint.config.ts with the plugin added, or `undefined` if its shape allows no safe edit. */
export function moduleWithPlugin(
  path: string,
  text: string,
  plugin: string,
  ignored: readonly string[],
): string | undefined {
  const source = new ConfigSource(path, text);
  const style = punctuationOf(source);
  const name = source.freeName("typerung", "typerungPlugin");
  const specifier = stringLiteral(plugin, style);
  const steps: (readonly [keys: readonly string[], item: string])[] = [
    [["extends"], `${name}.configs.recommended`],
    [["jsPlugins"], specifier],
    [["settings", "typerung"], "baseline: true"],
    ...ignored.map((pattern) => [["ignorePatterns"], stringLiteral(pattern, style)] as const),
  ];
  const edited = steps.reduce<string | undefined>(
    (before, [keys, item]) => before && withItem(new ConfigSource(path, before), keys, item),
    text,
  );
  return (
    edited && withImports(source, edited, [`import ${name} from ${specifier}${style.semicolon}`])
  );
}

/** Adds to the array under one key, or to the object under several, and makes what is missing. */
function withItem(source: ConfigSource, keys: readonly string[], item: string): string | undefined {
  const { text } = source.file;
  const isArray = keys.length === 1;
  let node = configIn(source);
  for (const [index, key] of keys.entries()) {
    // A spread may hold the key.
    if (!node || !ts.isObjectLiteralExpression(node) || node.properties.some(ts.isSpreadAssignment))
      return undefined;
    const found = node.properties.find(({ name }) => name?.getText().replace(/["']/g, "") === key);
    if (!found) {
      const inner = keys.slice(index + 1).reduceRight((rest, each) => `${each}: { ${rest} }`, item);
      return appended(text, node, [isArray ? `${key}: [${item}]` : `${key}: { ${inner} }`]);
    }
    node = ts.isPropertyAssignment(found) ? source.valueOf(found.initializer) : undefined;
  }
  return node && (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node))
    ? appended(text, node, [item])
    : undefined;
}

function configIn(source: ConfigSource): ts.Expression | undefined {
  const value = source.exported && source.valueOf(source.exported.value);
  if (!value || !ts.isCallExpression(value)) return value;
  const [config] = value.arguments;
  const isHelper = value.expression.getText() === source.localName("oxlint", "defineConfig");
  return isHelper && config ? source.valueOf(config) : undefined;
}
