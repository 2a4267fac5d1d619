import fc from "fast-check";
import { expect, it } from "vitest";
import { permutations } from "../index.ts";

it("lists rows in the order of nested loops, with keys in the order of the axes", () => {
  expect(JSON.stringify(permutations({ size: ["s", "l"], n: [1, 2] }))).toBe(
    '[{"size":"s","n":1},{"size":"s","n":2},{"size":"l","n":1},{"size":"l","n":2}]',
  );
});

it("gives no row for an empty axis, and one for no axes", () => {
  expect(permutations({ a: [1], b: [] })).toEqual([]);
  expect(permutations({})).toEqual([{}]);
});

it("keeps arrays and undefined as values", () => {
  expect(permutations({ a: [[1, 2], undefined] })).toStrictEqual([{ a: [1, 2] }, { a: undefined }]);
});

it("treats __proto__ as any other axis", () => {
  const [row] = permutations({ ["__proto__"]: [{ admin: true }], b: [1] });
  expect(Object.keys(row)).toEqual(["__proto__", "b"]);
  expect(row.admin).toBeUndefined();
});

it("names an axis that is no array", () => {
  expect(() => permutations({ size: "sl" })).toThrow('The axis "size" must be an array, not "sl".');
});

it("gives each combination exactly once", () => {
  const axis = fc.uniqueArray(fc.integer(), { maxLength: 4 });
  const property = fc.property(fc.dictionary(fc.string(), axis, { maxKeys: 4 }), (axes) => {
    const rows = permutations(axes);
    const size = Object.values(axes).reduce((product, values) => product * values.length, 1);
    expect(rows).toHaveLength(size);
    expect(new Set(rows.map((row) => JSON.stringify(row))).size).toBe(size);
    return rows.every((row) => Object.keys(axes).every((name) => axes[name].includes(row[name])));
  });
  fc.assert(property, { seed: 5 });
});
