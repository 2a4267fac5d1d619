import fc from "fast-check";
import { expect, it } from "vitest";
import { search } from "../search.ts";

const names = (length) => Array.from({ length }, (_, index) => `c${index}`);

/** `needs` maps a change to the one without which it does not come up. */
async function run(changes, fails, { needs = {}, most = 1000 } = {}) {
  const tested = [];
  const found = await search({
    attempt: (allows) => ({
      made: changes.reduce(
        (made, name) =>
          allows(name) && (!needs[name] || made.includes(needs[name])) ? [...made, name] : made,
        [],
      ),
    }),
    test: async ({ made }) => (fails(made, tested.push(made)) ? "failed" : undefined),
    testsLeft: () => most - tested.length,
  });
  return { ...found, kept: found.passed?.made, culprits: [...found.culprits.keys()], tested };
}

it("tests once where all changes pass, and never where there are none", async () => {
  expect((await run(names(50), () => false)).tested).toHaveLength(1);
  expect(await run([], () => false)).toMatchObject({ kept: [], tested: [] });
});

it.each(["c0", "c617", "c999"])("finds %s among 1,000 changes in 22 tests", async (bad) => {
  const found = await run(names(1000), (made) => made.includes(bad));
  expect(found.culprits).toEqual([bad]);
  expect(found.kept).toHaveLength(999);
  expect(found.tested.length).toBeLessThanOrEqual(22);
});

it("drops one of two changes that fail only together", async () => {
  const found = await run(names(8), (made) => made.includes("c1") && made.includes("c6"));
  expect(found.culprits).toEqual(["c6"]);
  expect(found.kept).toHaveLength(7);
});

it("blames nothing for one failure that does not repeat", async () => {
  for (const size of [1, 2, 9]) {
    const found = await run(names(size), (_, run) => run === 1);
    expect(found).toMatchObject({ kept: names(size), culprits: [] });
  }
});

it("gives no result where the command has come to fail on everything", async () => {
  expect((await run(names(4), () => true)).passed).toBeUndefined();
});

it("blames only changes at fault, ends on a test that passed, and keeps to its bound", async () => {
  const changes = names(24);
  const parents = fc.tuple(...changes.map((_, index) => fc.integer({ min: -40, max: index - 1 })));
  const bound = fc.oneof(fc.integer({ min: 3, max: 30 }), fc.constant(1000));
  await fc.assert(
    fc.asyncProperty(fc.subarray(changes), parents, bound, async (bad, parentOf, most) => {
      const needs = Object.fromEntries(changes.map((name, at) => [name, changes[parentOf[at]]]));
      const isSound = (name) => !name || (!bad.includes(name) && isSound(needs[name]));
      const fails = (made) => made.some((name) => bad.includes(name));
      const found = await run(changes, fails, { needs, most });
      expect(found.tested.length).toBeLessThanOrEqual(most);
      expect(found.tested.at(-1)).toEqual(found.kept);
      expect(fails(found.kept)).toBe(false);
      expect(bad).toEqual(expect.arrayContaining(found.culprits));
      if (most === 1000) expect(found.kept).toEqual(changes.filter(isSound));
      else
        expect([...found.kept, ...found.untested]).toEqual(
          expect.arrayContaining(changes.filter(isSound)),
        );
    }),
  );
});
