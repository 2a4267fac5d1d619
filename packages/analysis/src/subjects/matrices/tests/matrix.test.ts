import fc from "fast-check";
import ts from "typescript";
import { expect, it } from "vitest";
import { cellIn, readMatrix } from "../matrix.ts";

function matrixOf(rows) {
  const file = ts.createSourceFile("a.ts", JSON.stringify(rows), ts.ScriptTarget.Latest, true);
  return readMatrix(file.statements[0].expression, 6);
}

const productOf = (sizes) =>
  sizes.reduce(
    (rows, size, axis) =>
      rows.flatMap((row) => Array.from({ length: size }, (_, at) => [...row, `${axis}:${at}`])),
    [[]],
  );

const sizes = fc.array(fc.integer({ min: 3, max: 5 }), { minLength: 2, maxLength: 3 });

it("finds the loops of any product, whatever the order of its columns", () => {
  const property = fc.property(sizes, (lengths) => {
    const matrix = matrixOf(productOf(lengths).map((row) => row.toReversed()));
    expect(matrix.axes.map(({ values }) => values.length)).toEqual(lengths);
    expect(matrix).toMatchObject({ isInLoopOrder: true, missing: [], repeated: [] });
  });
  fc.assert(property, { seed: 5, numRuns: 30 });
});

it("names whichever row is taken out", () => {
  const property = fc.property(sizes, fc.nat(), (lengths, pick) => {
    const rows = productOf(lengths);
    const taken = rows.splice(pick % rows.length, 1);
    const matrix = matrixOf(rows);
    expect(
      matrix.missing.map((hole) =>
        matrix.columns.map((column) => cellIn(matrix, hole, column).text),
      ),
    ).toEqual(taken);
  });
  fc.assert(property, { seed: 5, numRuns: 50 });
});

it("reads ten thousand rows, and never lists a product far larger than the list", () => {
  expect(matrixOf(productOf([100, 100]).slice(1)).missing).toHaveLength(1);
  const sparse = Array.from({ length: 2000 }, (_, row) =>
    [997, 991, 983, 977].map((prime) => `${row % prime}`),
  );
  expect(matrixOf(sparse)).toBeUndefined();
});
