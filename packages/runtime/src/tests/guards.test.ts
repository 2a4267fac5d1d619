import { expect, it } from "vitest";
import { hasKey, isNonEmpty } from "../index.ts";

it("isNonEmpty goes by length", () => {
  expect([[], [undefined], [1, 2]].map(isNonEmpty)).toEqual([false, true, true]);
});

it("hasKey sees own properties only", () => {
  const keys = ["a", "b", "constructor", "__proto__"];
  expect(keys.filter((key) => hasKey({ a: undefined }, key))).toEqual(["a"]);
});

it("hasKey works without a prototype, and with hasOwnProperty hidden", () => {
  expect(hasKey(Object.assign(Object.create(null), { a: 1 }), "a")).toBe(true);
  expect(hasKey({ hasOwnProperty: () => true }, "a")).toBe(false);
});
