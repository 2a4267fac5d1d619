import {
  cellIn,
  type Combination,
  combinationOf,
  hasFixedLength,
  type Matrix,
  spell,
} from "@typerung/analysis/subjects/matrices";
import { commentsBetween } from "@typerung/analysis/syntax";
import { hasFixedParameters } from "@typerung/analysis/types";
import ts from "typescript";
import { applyEdits, type Edit, insertAfter, insertAt, replace } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { indentationAt, opensLine } from "../../../edits/lines.ts";
import { stringLiteral } from "../../../edits/literals.ts";

/** Turns repeated rows into missing ones, then adds or removes what is left over. */
export function rowEdits(
  checker: ts.TypeChecker,
  matrix: Matrix,
  missing: readonly Combination[],
  repeated: readonly number[],
): Edit[] | undefined {
  const { rows, labels } = matrix;
  const [first] = rows;
  const added = missing.slice(repeated.length);
  if (missing.length !== repeated.length && hasFixedLength(checker, matrix)) return undefined;
  // Nobody but the author can name a new row, or tell which overload it should call.
  if (added.length > 0 && [...labels.values()].includes(undefined)) return undefined;
  if (ts.isCallExpression(first) && !hasFixedParameters(checker, first)) return undefined;

  const rowsByPrefix = lastRowsByPrefix(matrix);
  const edits = [
    ...repeated.flatMap((row, at) => {
      const hole = missing[at];
      return hole ? cellEdits(matrix, row, hole) : removal(matrix, row);
    }),
    ...added.map((hole) => {
      const prefixes = hole.map((_, length) => hole.slice(0, length).join());
      const row = prefixes.flatMap((prefix) => rowsByPrefix.get(prefix) ?? []).at(-1) ?? 0;
      return copyBelow(rows[row] ?? first, cellEdits(matrix, row, hole));
    }),
  ];
  return edits.every((edit) => edit !== undefined) ? edits : undefined;
}

/** For the values of the outer axes, the last row that has them. A new row goes below it. */
function lastRowsByPrefix(matrix: Matrix): Map<string, number> {
  const repeated = new Set(matrix.repeated);
  const entries = matrix.rows.flatMap((_, row) => {
    const picks = repeated.has(row) ? [] : combinationOf(matrix, row);
    return picks.map((_pick, length) => [picks.slice(0, length).join(), row] as const);
  });
  return new Map(entries);
}

function cellEdits(matrix: Matrix, row: number, combination: Combination): Edit[] {
  const style = styleOf(matrix.list.getSourceFile());
  return matrix.columns.flatMap((column) => {
    const cell = column.cells[row];
    const template = matrix.labels.get(column);
    const label = template && spell(template, (axis) => cellIn(matrix, combination, axis));
    if (cell && label !== undefined) return replace(cell, stringLiteral(label, style));
    const value = matrix.axes.includes(column) && cellIn(matrix, combination, column)?.getText();
    if (!cell || !value || value === cell.getText()) return [];
    return ts.isShorthandPropertyAssignment(cell.parent)
      ? insertAfter(cell, `: ${value}`)
      : replace(cell, value);
  });
}

function copyBelow(row: ts.Node, edits: readonly Edit[]): Edit {
  const start = row.getStart();
  const text = applyEdits(
    row.getText(),
    edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start })),
  );
  return itemAfter(row, text);
}

/** Adds an item to a list, on a line of its own if the one before it has one. */
export function itemAfter(row: ts.Node, text: string): Edit {
  const file = row.getSourceFile();
  const start = row.getStart();
  const newLine = styleOf(file).eol + indentationAt(file, start);
  if (!opensLine(file, start)) return insertAfter(row, `, ${text}`);
  // A comment at the end of the line stays with its own row.
  const restOfLine = /,[ \t]*\/\/.*/y;
  restOfLine.lastIndex = row.end;
  return restOfLine.test(file.text)
    ? insertAt(restOfLine.lastIndex, `${newLine}${text},`)
    : insertAfter(row, `,${newLine}${text}`);
}

function removal({ rows, list }: Matrix, row: number): Edit | undefined {
  const [start, end] = [rows[row - 1]?.end, rows[row]?.end];
  if (start === undefined || end === undefined) return undefined;
  return commentsBetween(list.getSourceFile(), start, end).length > 0
    ? undefined
    : { start, end, text: "" };
}
