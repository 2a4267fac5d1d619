import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { defineBatches } from "../index.ts";

const runs = defineBatches({
  batches: { a: [1, 2], b: () => [3], c: [[4]] },
  composites: { all: ["ba", "c", "a"], ba: ["b", "a"] },
});

it("lists batches, then composites", () => {
  expect(runs.names).toEqual(["a", "b", "c", "all", "ba"]);
});

it("joins parts in order, each once", () => {
  expect(runs.partsOf("all")).toEqual(["b", "a", "c"]);
  expect(runs.get("all")).toEqual([3, 1, 2, [4]]);
});

it("hands out copies", () => {
  runs.get("a").pop();
  runs.partsOf("ba").pop();
  expect(runs.get("ba")).toEqual([3, 1, 2]);
});

it("calls a batch's function only when it is asked for", () => {
  const slow = vi.fn(() => [1]);
  const { get } = defineBatches({ batches: { slow, quick: [2] }, composites: { all: ["slow"] } });
  get("quick");
  expect(slow).not.toHaveBeenCalled();
  expect(get("all")).toEqual([1]);
});

it("knows only its own names", () => {
  expect(["a", "all", "constructor", "", undefined].filter(runs.has)).toEqual(["a", "all"]);
  expect(() => runs.get("toString")).toThrow(
    '"toString" is not a batch. Use one of: a, b, c, all, ba.',
  );
});

it.each([
  [{ x: ["x"] }, 'The composite "x" contains itself: x -> x.'],
  [{ top: ["x"], x: ["a", "y"], y: ["x"] }, 'The composite "x" contains itself: x -> y -> x.'],
  [{ x: ["a", "z"] }, 'The composite "x" has an unknown part, "z".'],
  [{ a: [] }, '"a" is both a batch and a composite.'],
])("rejects the composites %j at once", (composites, message) => {
  expect(() => defineBatches({ batches: { a: [] }, composites })).toThrow(message);
});

it("rejects an empty definition, and a batch that gives no array", () => {
  expect(() => defineBatches({ batches: {} })).toThrow("Define at least one batch.");
  expect(() => defineBatches({ batches: { a: () => 1 } }).get("a")).toThrow(
    'The batch "a" must give an array, not 1.',
  );
});

it("agrees with a plain expansion on any graph without a cycle", () => {
  const graph = fc.array(fc.array(fc.nat(), { maxLength: 4 }), { maxLength: 7 });
  const property = fc.property(graph, (picks) => {
    const names = ["a", "b", "c", ...picks.map((_, index) => `c${index}`)];
    const entries = picks.map((list, at) => [`c${at}`, list.map((pick) => names[pick % (at + 3)])]);
    const composites = Object.fromEntries(entries.reverse());
    const { get } = defineBatches({ batches: { a: ["a"], b: ["b"], c: ["c"] }, composites });
    const expand = (name) => composites[name]?.flatMap(expand) ?? [name];
    for (const name of names) expect(get(name)).toEqual([...new Set(expand(name))]);
  });
  fc.assert(property, { seed: 6 });
});
