import fc from "fast-check";
import { expect, it } from "vitest";
import { assertNever } from "../index.ts";

const cycle = {};
cycle.self = cycle;

it.each([
  ["paused", '"paused"'],
  [{ kind: "x", n: 1n }, '{"kind":"x","n":"1n"}'],
  [undefined, "undefined"],
  [NaN, "NaN"],
  [2n, "2n"],
  [Symbol("s"), "Symbol(s)"],
  [() => 1, "a function"],
  [cycle, "an object"],
  [{ toJSON: () => undefined }, "an object"],
  ["x".repeat(500), `"${"x".repeat(199)}…`],
])("shows the value (%#)", (value, shown) => {
  expect(() => assertNever(value)).toThrow(new Error(`Unexpected value: ${shown}`));
});

it("throws its own error, whatever the value", () => {
  const anything = fc.anything({ withBigInt: true, withNullPrototype: true, withMap: true });
  const property = fc.property(anything, (value) => {
    expect(() => assertNever(value, "Unknown status")).toThrow(/^Unknown status: /);
  });
  fc.assert(property, { seed: 4 });
});
