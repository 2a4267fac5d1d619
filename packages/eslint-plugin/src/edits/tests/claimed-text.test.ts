import fc from "fast-check";
import { expect, it } from "vitest";
import { ClaimedText } from "../claimed-text.ts";
import { collide, editKey } from "../edit.ts";

const anyEdit = fc
  .tuple(fc.nat(20), fc.nat(4), fc.constantFrom("a", "b"))
  .map(([start, length, text]) => ({ start, end: start + length, text }));

it("allows just the edits that collide with none before them", () => {
  const property = fc.property(fc.array(anyEdit, { maxLength: 30 }), (edits) => {
    const claimed = new ClaimedText();
    const taken = [];
    for (const edit of edits) {
      const isFree = taken.every(
        (other) => editKey(other) === editKey(edit) || !collide(edit, other),
      );
      expect(claimed.allows(edit)).toBe(isFree);
      if (!isFree) continue;
      claimed.claim(edit);
      taken.push(edit);
    }
  });
  fc.assert(property, { seed: 12, numRuns: 300 });
});
