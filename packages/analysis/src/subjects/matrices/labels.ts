import ts from "typescript";
import { MOST_ROWS_TRIED } from "../../base/index.ts";
import { type Column, literalText, withoutConst } from "./grid.ts";

/** Text and axes, in order, such as `["run-", model, "-", seed]`. */
export type Template = readonly (string | Column)[];

/** The template that spells a column's text from the axes in every row, if there is one. */
export function templateOf(column: Column, axes: readonly Column[]): Template | undefined {
  const labels = column.cells.flatMap((cell) => (ts.isStringLiteralLike(cell) ? cell.text : []));
  if (labels.length < column.cells.length) return undefined;
  return labels
    .slice(0, MOST_ROWS_TRIED)
    .map((label, row) => split(label, axes, row))
    .find((template) =>
      labels.every((label, row) => spell(template, (axis) => axis.cells[row]) === label),
    );
}

/** The label of the row that has these cells. */
export function spell(
  template: Template,
  cellOf: (axis: Column) => ts.Expression | undefined,
): string | undefined {
  const pieces = template.map((piece) =>
    typeof piece === "string" ? piece : textOf(cellOf(piece)),
  );
  return pieces.includes(undefined) ? undefined : pieces.join("");
}

function textOf(cell: ts.Expression | undefined): string | undefined {
  return cell && literalText(withoutConst(cell));
}

function split(label: string, axes: readonly Column[], row: number): Template {
  const spellings = axes
    .map((axis) => ({ axis, text: textOf(axis.cells[row]) ?? "" }))
    .filter(({ text }) => text !== "")
    .sort((a, b) => b.text.length - a.text.length);
  const template: (string | Column)[] = [];
  let fixedFrom = 0;
  for (let at = 0; at < label.length; at++) {
    const found = spellings.find(({ text }) => label.startsWith(text, at));
    if (!found) continue;
    template.push(label.slice(fixedFrom, at), found.axis);
    fixedFrom = at + found.text.length;
    at = fixedFrom - 1;
  }
  return [...template, label.slice(fixedFrom)];
}
