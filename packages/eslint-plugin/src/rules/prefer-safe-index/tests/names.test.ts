import { expect, it } from "vitest";
import { outcomeOf } from "../../../../tests/rule-outcomes.ts";
import { preferSafeIndex } from "../rule.ts";

it.each([
  [
    "a constant whose name a callback uses too",
    "const row = rps[i]!; sum += row.map((row) => row * 2).length;",
    "for (const row of rps)",
  ],
  [
    "an abbreviation, which has no singular",
    "sum += i * rps[i]!.length;",
    "for (const [i, item] of rps.entries())",
  ],
  [
    "a pattern below a declaration that runs no code",
    "const next = i + 1; const [low, high] = rps[i]!; sum += next * (high - low);",
    "for (const [i, [low, high]] of rps.entries())",
  ],
])("names the element of a loop with %s", async (_, body, head) => {
  const source = `export function f(rps: [number, number][]): number {
  let sum = 0;
  for (let i = 0; i < rps.length; i++) { ${body} }
  return sum;
}
`;
  const { text } = await outcomeOf(preferSafeIndex, source, { calls: ["f([[1, 2], [3, 5]])"] });
  expect(text).toContain(head);
});

it("leaves an exact length in a ternary alone", async () => {
  const source = "export const f = (xs: string[]) => { return xs.length === 2 ? xs[1]! : ''; };";
  expect(await outcomeOf(preferSafeIndex, source)).toEqual({ text: source, left: [] });
});
