import ts from "typescript";
import { COORDINATE_NAMES } from "../../words/index.ts";
import { isNumber, literalText, withoutConst } from "./grid.ts";
import type { Matrix } from "./matrix.ts";

/** The corners of a box and the cells around a cell are products only by their shape. */
export function isGeometry(checker: ts.TypeChecker, { axes, rows }: Matrix): boolean {
  const cells = axes.flatMap(({ values }) => values.map(withoutConst));
  const isNumeric = (cell: ts.Expression): boolean => {
    const { flags } = checker.getTypeAtLocation(cell);
    return (
      (flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.Any)) !== 0 &&
      !(flags & ts.TypeFlags.EnumLike)
    );
  };
  if (!cells.every(isNumeric)) return false;
  if (ts.isObjectLiteralExpression(rows[0]))
    return axes.every(({ key }) => COORDINATE_NAMES.test(key));
  // Without names, only a sweep of unlike constants, such as rates by batch sizes, is no shape.
  const isBox = axes.every(({ values }) => values.length === 2);
  return isBox || !cells.every(isNumber) || new Set(cells.map(literalText)).size < cells.length;
}
