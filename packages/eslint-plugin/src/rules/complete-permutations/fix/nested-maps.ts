import { append } from "@typerung/analysis/base";
import {
  withoutConst,
  type Column,
  type Generation,
  literalText,
  type Matrix,
  type Template,
} from "@typerung/analysis/subjects/matrices";
import type { Comment } from "@typerung/analysis/syntax";
import ts from "typescript";
import { spansLines } from "../../../edits/lines.ts";
import { stringLiteral } from "../../../edits/literals.ts";
import { axisNames } from "./axis-names.ts";
import { enclosed, type Layout } from "./layout.ts";
import { rowAnnotation } from "./row-annotation.ts";

interface Plan extends Generation {
  readonly comments: readonly Comment[];
}

/** A `flatMap` for each axis but the last, and then a `map` that makes the row. */
export function nestedMaps(
  checker: ts.TypeChecker,
  matrix: Matrix,
  plan: Plan,
  layout: Layout,
): string | undefined {
  const { style } = layout;
  const names = axisNames(checker, matrix);
  const annotation = plan.typing === "const" ? "" : rowAnnotation(checker, matrix, names);
  if (annotation === undefined) return undefined;
  const loop = (depth: number, at: Layout): string => {
    const axis = matrix.axes[depth];
    if (!axis) return rowText(checker, matrix, plan, names, at);
    const isLast = depth === matrix.axes.length - 1;
    const call = `.${isLast ? "map" : "flatMap"}((${names.get(axis)})${isLast ? annotation : ""} =>`;
    const isExact = plan.exact.has(axis) || axis.values.some((cell) => withoutConst(cell) !== cell);
    const notes = commentsByValue(matrix, axis, depth === 0 ? plan.comments : []);
    const newLine = style.eol + at.margin + style.indent;
    const cells = axis.values.map((cell, index) =>
      [...(notes.get(index) ?? []), withoutConst(cell).getText()].join(newLine),
    );
    const values = enclosed("[]", cells, {
      ...at,
      column: at.column + call.length + (isExact ? "( as const)".length : 0),
    });
    const head = (isExact ? `(${values} as const)` : values) + call;
    if (isLast) {
      const column = head.includes("\n") ? at.margin.length + call.length : at.column + head.length;
      return `${head} ${loop(depth + 1, { ...at, column: column + " ()),".length })})`;
    }
    const margin = at.margin + style.indent;
    const body = loop(depth + 1, { style, margin, column: margin.length });
    return `${head}${newLine}${body}${style.trailingComma}${style.eol}${at.margin})`;
  };
  return loop(0, layout);
}

function rowText(
  checker: ts.TypeChecker,
  matrix: Matrix,
  { exact, typing }: Plan,
  names: ReadonlyMap<Column, string>,
  layout: Layout,
): string {
  const [first] = matrix.rows;
  const items = matrix.columns.flatMap((column) => {
    const [cell] = column.cells;
    if (!cell) return [];
    const template = matrix.labels.get(column);
    const isExactLiteral =
      exact.has(column) &&
      literalText(cell) !== undefined &&
      typing !== "const" &&
      !ts.isCallExpression(first);
    const value =
      names.get(column) ??
      (template
        ? templateText(checker, template, names)
        : cell.getText() + (isExactLiteral ? " as const" : ""));
    if (!ts.isObjectLiteralExpression(first)) return value;
    const property = cell.parent;
    if (!ts.isPropertyAssignment(property) && !ts.isShorthandPropertyAssignment(property))
      return `...${value}`;
    const key = property.name.getText();
    return key === value && ts.isIdentifier(property.name) ? key : `${key}: ${value}`;
  });
  if (ts.isCallExpression(first)) return first.expression.getText() + enclosed("()", items, layout);
  const text = ts.isArrayLiteralExpression(first)
    ? enclosed("[]", items, layout)
    : `(${enclosed("{}", items, layout)})`;
  return typing === "const" ? `${text} as const` : text;
}

function templateText(
  checker: ts.TypeChecker,
  template: Template,
  names: ReadonlyMap<Column, string>,
): string {
  // typescript-eslint's `strictTypeChecked` allows only strings in a template.
  const needsConversion = (cell: ts.Expression): boolean =>
    !ts.isStringLiteralLike(withoutConst(cell)) &&
    !checker.resolveName("String", cell, ts.SymbolFlags.Value, true);
  const asText = (axis: Column): string =>
    axis.values.some(needsConversion) ? `String(${names.get(axis)})` : `${names.get(axis)}`;
  const pieces = template.map((piece) =>
    typeof piece === "string"
      ? stringLiteral(piece, { quote: '"' })
          .slice(1, -1)
          .replace(/\\.|`|\$\{/g, (mark) =>
            mark === '\\"' ? '"' : mark.startsWith("\\") ? mark : `\\${mark}`,
          )
      : `\${${asText(piece)}}`,
  );
  return `\`${pieces.join("")}\``;
}

/** Each comment goes above the outermost axis's value in the row that it was about. */
function commentsByValue(
  { rows, list }: Matrix,
  axis: Column,
  comments: readonly Comment[],
): Map<number, string[]> {
  const file = list.getSourceFile();
  const byValue = new Map<number, string[]>();
  let row = 0;
  for (const { pos, text } of comments) {
    while (
      row < rows.length - 1 &&
      (rows[row]?.end ?? 0) <= pos &&
      spansLines(file, rows[row]?.end ?? 0, pos)
    )
      row++;
    append(byValue, axis.picks[row] ?? 0, text);
  }
  return byValue;
}
