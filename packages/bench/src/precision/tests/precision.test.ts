import { describe, expect, test } from "vitest";
import { parseLabels, readLabels } from "../labels.ts";
import { drawSample } from "../sample.ts";

describe("drawSample", () => {
  const items = Array.from({ length: 200 }, (_, index) => `item ${index}`);
  const draw = (from, seed) => drawSample(from, (item) => item, seed, 10);

  test("depends on the seed, and not on the order of the items", () => {
    expect(draw(items.toReversed(), "1")).toEqual(draw(items, "1"));
    expect(draw(items, "2")).not.toEqual(draw(items, "1"));
  });

  test("keeps the rest of a sample when an item goes", () => {
    const [gone, ...rest] = draw(items, "1");
    const others = items.filter((item) => item !== gone);
    expect(draw(others, "1").slice(0, 9)).toEqual(rest);
  });

  test("takes all of a small population", () => {
    expect(draw(["a", "b"], "1").sort()).toEqual(["a", "b"]);
  });
});

describe("labels", () => {
  const head = "rule\tplace\tverdict\treason\n";

  test("are keyed by the columns before the verdict", () => {
    const labels = parseLabels(`${head}r\ta.ts:1:1\tright\tso\nr\tb.ts:1:1\twrong\tnot so\n`);
    expect(Object.fromEntries(labels)).toEqual({ "r\ta.ts:1:1": true, "r\tb.ts:1:1": false });
  });

  test("need a reason, and one verdict", () => {
    expect(() => parseLabels(`${head}r\ta.ts:1:1\tright\t\n`)).toThrow("lacks a verdict or a");
    expect(() => parseLabels(`${head}r\ta\tright\tso\nr\ta\twrong\tso\n`)).toThrow("twice");
  });

  test.each(["findings", "fixes"])("of %s are well formed", (name) => {
    expect(readLabels(name).size).toBeGreaterThan(0);
  });
});
