import ts from "typescript";
import { groupBy } from "../../base/index.ts";
import { commentsBetween } from "../../syntax/index.ts";
import { nearMiss, SAYS_PARTIAL, SAYS_REPEATED, spellingPartsOf } from "../../words/index.ts";
import { type Column, literalText, withoutConst } from "./grid.ts";
import { cellIn, type Combination, combinationOf, type Matrix } from "./matrix.ts";
import { acceptsCell, expectedRowType } from "./typing.ts";

/** A cell that spoils an otherwise whole product, and the value that it was meant to be. */
export interface Slip {
  readonly cell: ts.Expression;
  readonly meant: ts.Expression;
}

/** The missing combinations that nothing shows to be left out on purpose. */
export function forgottenCombinations(checker: ts.TypeChecker, matrix: Matrix): Combination[] {
  if (matrix.missing.length === 0 || hasOutlier(matrix) || lacksOnlyDiagonal(matrix)) return [];
  const comments = commentsOn(matrix.list);
  if (comments.some((comment) => SAYS_PARTIAL.test(comment))) return [];
  const isMentioned = mentionedIn(comments, matrix);
  const rowType = expectedRowType(checker, matrix);
  return matrix.missing.filter(
    (combination) =>
      !isMentioned(combination) &&
      (!rowType?.isUnion() ||
        rowType.types.some((member) => fits(checker, member, matrix, combination))),
  );
}

/** The repeated rows that no label or comment sets apart. */
export function needlessRepeats(matrix: Matrix): readonly number[] {
  const areNamedApart =
    matrix.missing.length === 0 && [...matrix.labels.values()].includes(undefined);
  const isExplained =
    matrix.repeated.length > 0 &&
    commentsOn(matrix.list).some((comment) => SAYS_REPEATED.test(comment));
  return areNamedApart || isExplained || hasOutlier(matrix) ? [] : matrix.repeated;
}

/** A value that one row alone has, one slip away from the value that would complete the product. */
export function slipIn(matrix: Matrix): Slip | undefined {
  const { axes, rows, missing, repeated } = matrix;
  if (missing.length === 0 || repeated.length > 0) return undefined;
  for (const [at, axis] of axes.entries()) {
    if (sliceSize(matrix, axis) * (axis.values.length - 1) !== rows.length) continue;
    const lone = [...rowsByValue(axis).values()].filter((group) => group.length === 1).flat();
    for (const row of lone.toReversed()) {
      const own = combinationOf(matrix, row);
      const hole = missing.find((other) =>
        other.every((pick, index) => (pick === own[index]) !== (index === at)),
      );
      const [cell, meant] = [axis.cells[row], hole && cellIn(matrix, hole, axis)];
      if (!cell || !meant || !ts.isStringLiteralLike(cell) || !ts.isStringLiteralLike(meant))
        continue;
      if (nearMiss(cell.text, [meant.text])) return { cell, meant };
    }
  }
  return undefined;
}

function rowsByValue({ picks }: Column): Map<number | undefined, number[]> {
  return groupBy(picks.keys(), (row) => picks[row]);
}

/** How many rows each value of an axis has in the whole product. */
function sliceSize({ axes }: Matrix, axis: Column): number {
  return axes.reduce((size, other) => (other === axis ? size : size * other.values.length), 1);
}

/** A value in less than half of its combinations is an extra, such as a baseline, and no axis value. */
function hasOutlier(matrix: Matrix): boolean {
  return matrix.axes.some((axis) =>
    [...rowsByValue(axis).values()].some((rows) => rows.length * 2 < sliceSize(matrix, axis)),
  );
}

/** Pairs such as `from` and `to` leave out each value with itself. */
function lacksOnlyDiagonal(matrix: Matrix): boolean {
  const { axes, missing } = matrix;
  const pairs = axes.flatMap((a, at) => axes.slice(at + 1).map((b) => [a, b]));
  return pairs.some((pair) => {
    const shared = missing.map(
      (hole) => new Set(pair.map((axis) => wordFor(cellIn(matrix, hole, axis)))),
    );
    const values = new Set(shared.flatMap((words) => [...words]));
    return shared.every(({ size }) => size === 1) && values.size === pair[0]?.values.length;
  });
}

/** The comments in the list, and above the declaration that holds it. */
export function commentsOn(list: ts.Node): string[] {
  const holder = ts.findAncestor(
    list,
    (node) => ts.isStatement(node) || ts.isPropertyAssignment(node) || ts.isClassElement(node),
  );
  return commentsBetween(list.getSourceFile(), (holder ?? list).pos, list.end).map(
    ({ text }) => text,
  );
}

/** Tells whether one comment has all the values of a combination. */
function mentionedIn(
  comments: readonly string[],
  { axes }: Matrix,
): (combination: Combination) => boolean {
  const texts = comments.map(spacedWords);
  const mentions = axes.map(({ values }) =>
    values
      .map((cell) => spacedWords(wordFor(cell)))
      .map((word) => new Set(texts.filter((text) => text.includes(word)))),
  );
  return (combination) => {
    const [first = [], ...others] = combination.map((pick, axis) => mentions[axis]?.[pick]);
    return [...first].some((text) => others.every((each) => each?.has(text)));
  };
}

/** The words of a text, each between spaces, so that a search finds only whole ones. */
export function spacedWords(text: string): string {
  return ` ${spellingPartsOf(text.toLowerCase()).join(" ")} `;
}

function wordFor(cell: ts.Expression | undefined): string {
  if (!cell) return "";
  return ts.isPropertyAccessExpression(cell)
    ? cell.name.text
    : (literalText(withoutConst(cell)) ?? cell.getText());
}

function fits(
  checker: ts.TypeChecker,
  rowType: ts.Type,
  matrix: Matrix,
  combination: Combination,
): boolean {
  return matrix.axes.every((axis) => {
    const cell = cellIn(matrix, combination, axis);
    return cell !== undefined && acceptsCell(checker, rowType, axis, cell);
  });
}
