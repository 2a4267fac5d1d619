import { isJsonObject, type JsonObject, jsonObjectIn } from "@typerung/analysis/base";
import { applyEdits, type JSONPath, modify, type Node, parseTree } from "jsonc-parser";
import { CannotRun } from "../exit.ts";
import { shown } from "../output/wording.ts";
import {
  continuedAt,
  indentUnitOf,
  type Item,
  lineEndOf,
  type List,
  withFirstItem,
  withLastItem,
} from "./list-edit.ts";

export { isJsonObject, type JsonObject };

/** Reads an object from JSON that may have comments. A broken file stops the run. */
export function parseJsonObject(path: string, text: string): JsonObject {
  const value = jsonObjectIn(shown(path), text);
  if (typeof value === "string") throw new CannotRun(value);
  return value;
}

/**
 * Sets one value in JSON that may have comments, in the file's own indentation and line ends.
 * A new key goes last, as does an index that an array lacks. `undefined` removes the key.
 */
export function withJsonValue(text: string, path: JSONPath, value: unknown): string {
  if (value === undefined) return applyEdits(text, modify(text, path, undefined, {}));
  return withValue(text, path, value, withLastItem);
}

/** Like `withJsonValue`, but a new key goes first, as does the index -1. */
export function withLeadingJsonValue(text: string, path: JSONPath, value: unknown): string {
  return withValue(text, path, value, withFirstItem);
}

function withValue(text: string, path: JSONPath, value: unknown, add: typeof withLastItem): string {
  const unit = indentUnitOf(text);
  let node = parseTree(text, [], { allowTrailingComma: true });
  if (!node) {
    const gap = /[^\n]$/.test(text) ? "\n" : "";
    const whole = `${gap}${render(nested(path, value), unit)}\n`;
    return text + whole.replaceAll("\n", lineEndOf(text));
  }
  let depth = 0;
  for (const key of path) {
    if (node.type !== (typeof key === "number" ? "array" : "object")) break;
    const child = childOf(node, key);
    depth += 1;
    if (!child) {
      const label = typeof key === "number" ? "" : `${JSON.stringify(key)}: `;
      const rest = nested(path.slice(depth), value);
      const item: Item = (layout) => label + render(rest, layout === "block" ? unit : undefined);
      return add(text, listOf(node), item);
    }
    node = child;
  }
  const replacement = continuedAt(
    text,
    node.offset,
    render(nested(path.slice(depth), value), unit),
  );
  return text.slice(0, node.offset) + replacement + text.slice(node.offset + node.length);
}

/** Of two equal keys, the last one counts. */
function childOf({ children = [] }: Node, key: string | number): Node | undefined {
  if (typeof key === "number") return children[key];
  return children.findLast((property) => property.children?.[0]?.value === key)?.children?.[1];
}

function listOf({ offset, length, children = [] }: Node): List {
  const items = children.map((child) => ({
    start: child.offset,
    end: child.offset + child.length,
  }));
  return { open: offset, close: offset + length - 1, items };
}

function nested(path: JSONPath, value: unknown): unknown {
  return path.reduceRight(
    (inner, key) => (typeof key === "number" ? [inner] : { [key]: inner }),
    value,
  );
}

/** Arrays stay on one line, as people write them in config files. So does all without a `unit`. */
function render(value: unknown, unit: string | undefined): string {
  if (Array.isArray(value)) return `[${value.map((item) => render(item, undefined)).join(", ")}]`;
  if (!isJsonObject(value) || Object.keys(value).length === 0) return JSON.stringify(value);
  const entries = Object.entries(value).map(
    ([key, inner]) => `${JSON.stringify(key)}: ${render(inner, unit)}`,
  );
  if (unit === undefined) return `{ ${entries.join(", ")} }`;
  return `${`{\n${entries.join(",\n")}`.replaceAll("\n", `\n${unit}`)}\n}`;
}
