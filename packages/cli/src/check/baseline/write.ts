import { groupBy } from "@typerung/analysis/base";
import { type Baseline, FORMAT_VERSION, keyOf } from "@typerung/analysis/subjects/debt";
import type { JSONPath } from "jsonc-parser";
import { indentUnitOf, lineEndOf } from "../../files/list-edit.ts";
import { compareText } from "../../project/problems.ts";
import { commentsIn } from "./comments.ts";

/** A value's text, or the members of an object. */
type Tree = string | readonly (readonly [key: string, value: Tree])[];

/**
 * One sorted line for each debt, and no total or date that two branches would both change. Prettier
 * leaves this layout alone. The indentation, line ends and comments of the `previous` text stay.
 */
export function baselineText(baseline: Baseline, previous = ""): string {
  const { typescript, flags, unrecorded, entries } = baseline;
  const files = sorted(groupBy(entries, ({ path }) => path)).map(([path, own]) => {
    const counts = sorted(groupBy(own, keyOf)).map(([key, all]) => [key, `${all.length}`] as const);
    return [path, counts] as const;
  });
  const tree: Tree = [
    ["version", `${unrecorded ? FORMAT_VERSION : 1}`],
    ["typescript", JSON.stringify(typescript)],
    ["flags", listText(flags)],
    ...(unrecorded?.length ? [["unrecorded", listText(unrecorded)] as const] : []),
    ["files", files],
  ];

  const comments = commentsIn(previous);
  const unit = indentUnitOf(previous);
  const print = (value: Tree, path: JSONPath): string => {
    if (typeof value === "string") return value;
    if (value.length === 0) return "{}";
    const margin = unit.repeat(path.length);
    const members = value.map(([key, inner]) =>
      [...comments([...path, key]), `${JSON.stringify(key)}: ${print(inner, [...path, key])}`]
        .map((line) => margin + unit + line)
        .join("\n"),
    );
    return `{\n${members.join(",\n")}\n${margin}}`;
  };
  const text = [print(tree, []), ...comments([]), ""].join("\n");
  return text.replaceAll("\n", lineEndOf(previous));
}

function listText(items: readonly string[]): string {
  return `[${items.map((item) => JSON.stringify(item)).join(", ")}]`;
}

function sorted<Value>(groups: ReadonlyMap<string, Value>): [string, Value][] {
  return [...groups].sort(([a], [b]) => compareText(a, b));
}
