import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sameJson } from "../same-json.ts";
import { stableJson } from "../stable-json.ts";

describe("stableJson", () => {
  it("sorts keys by code unit, and keeps the order of arrays", () => {
    const text = stableJson({ b: [2, 1], a: {}, B: [], 10: -0, 9: "é\n" }, "v");
    expect(text).toBe(
      '{\n  "10": 0,\n  "9": "é\\n",\n  "B": [],\n  "a": {},\n  "b": [\n    2,\n    1\n  ]\n}\n',
    );
  });

  it("takes shared, frozen, bare and foreign objects, getters and __proto__", () => {
    const shared = Object.freeze({ ["__proto__"]: 1 });
    const getter = Object.defineProperty({}, "a", { get: () => 1, enumerable: true });
    const value = [shared, shared, Object.create(null), runInNewContext("({ a: [] })"), getter];
    expect(stableJson(value, "v").replace(/\s/g, "")).toBe(
      '[{"__proto__":1},{"__proto__":1},{},{"a":[]},{"a":1}]',
    );
  });

  const cycle = { inner: {} };
  cycle.inner.back = cycle;
  const unreadable = { get: () => JSON.parse(""), enumerable: true };

  it.each([
    [undefined, " is undefined"],
    [[undefined], "[0] is undefined"],
    [NaN, " is NaN"],
    [-Infinity, " is -Infinity"],
    [1n, " is a bigint"],
    [{ toJSON: () => 1 }, ".toJSON is a function"],
    [Symbol("s"), " is a symbol"],
    [{ [Symbol("s")]: 1 }, "[Symbol(s)] has a symbol for a key"],
    [new Map(), " is a Map"],
    [new Set(), " is a Set"],
    [new Date(0), " is a Date"],
    [Promise.resolve(1), " is a Promise"],
    [/x/, " is an instance of RegExp"],
    [new Uint8Array(1), " is an instance of Uint8Array"],
    [Object("boxed"), " is an instance of String"],
    [new (class Point {})(), " is an instance of Point"],
    [new (class Path extends Array {})(), " is an instance of Path"],
    [Object.create({ inherited: 1 }), " is an object with a prototype of its own"],
    [Object.assign([], { 1: "b" }), "[0] is a hole in the array"],
    [Object.assign([1], { total: 1 }), ".total is a named property of an array"],
    [Object.defineProperty({}, "a", unreadable), ".a throws when it is read"],
    [cycle, '.inner.back is a cycle back to config["a b"][1]'],
  ])("names the path of what JSON cannot hold (%#)", (misfit, problem) => {
    expect(() => stableJson({ "a b": [1, misfit] }, "config")).toThrow(
      `config["a b"][1]${problem}`,
    );
  });

  it("lists every problem, up to a limit", () => {
    expect(() => stableJson({ a: NaN, b: 1n }, "v")).toThrow("v.a is NaN\n  v.b is a bigint");
    expect(() => stableJson(new Array(2 ** 31), "v")).toThrow(/v\[19\] is a hole.*\n {2}and more$/);
  });

  it("stops at endless nesting", () => {
    const endless = () => Object.defineProperty({}, "a", { get: endless, enumerable: true });
    expect(() => stableJson(endless(), "v")).toThrow("is more than 500 levels deep");
  });

  it("gives back any JSON value, whatever the order of its keys", () => {
    const reversed = (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    const property = fc.property(fc.json({ stringUnit: "binary" }), (json) => {
      const text = stableJson(JSON.parse(json), "v");
      expect(JSON.parse(text)).toEqual(JSON.parse(json));
      expect(stableJson(JSON.parse(json, reversed), "v")).toBe(text);
    });
    fc.assert(property, { seed: 9 });
  });
});

describe("sameJson", () => {
  const fresh = stableJson({ a: [12, 'x" y\\'], b: " " }, "v");

  it("overlooks layout", () => {
    expect(sameJson('{"a": [12, "x\\" y\\\\"],\r\n\t"b": " "}', fresh)).toBe(true);
  });

  it.each([
    ["12", "1 2"],
    ["12", "12.0"],
    [" y", "y"],
    ['" "', '""'],
    ['"b"', '"b": 1, "b"'],
    ["}", ""],
  ])("sees %j become %j", (from, to) => {
    expect(sameJson(fresh.replace(from, to), fresh)).toBe(false);
  });
});
