import fc from "fast-check";
import { expect, it } from "vitest";
import { bisect } from "../bisect.ts";

const changes = Array.from({ length: 12 }, (_, at) => ({ summary: String(at), edits: [] }));

it("drops what trying each change in order would drop, however wrong its hints are", () => {
  const clashes = fc.array(fc.subarray(changes, { minLength: 1, maxLength: 3 }), { maxLength: 4 });
  fc.assert(
    fc.property(clashes, fc.subarray(changes), (groups, likely) => {
      const fails = (some) => groups.some((group) => group.every((each) => some.includes(each)));
      const kept = changes.reduce(
        (all, next) => (fails([...all, next]) ? all : [...all, next]),
        [],
      );
      const dropped = bisect([], changes, (some) =>
        fails(some) ? { build: {}, error: {}, likely: new Set(likely) } : undefined,
      );
      expect(dropped.map(({ change }) => change)).toEqual(
        changes.filter((each) => !kept.includes(each)),
      );
    }),
  );
});
