import { expect, it } from "vitest";
import { KIND, KIND_CALLS } from "../../../../tests/exhaustive-cases.ts";
import { outcomeOf } from "../../../../tests/rule-outcomes.ts";
import { requireExhaustive } from "../rule.ts";

it.each([
  ["may leave it null", "", "if (on) size = 2;", "size", true],
  ["all replace it", "", "size = 2;", "size.toFixed()", false],
  [
    "all replace what it became",
    'if (on) size = "auto";',
    "size = null;",
    "size?.toFixed()",
    false,
  ],
])("a variable that starts as null, with arms that %s", async (_, above, arm, read, isFixed) => {
  const source = `${KIND}export function f(x: Kind, on = true) {
  let size: number | "auto" | null = null;
  ${above}
  switch (x) { case "a": size = 1; break; case "b": case "c": ${arm} break; }
  return ${read};
}`;
  const { text } = await outcomeOf(requireExhaustive, source, { calls: KIND_CALLS });
  expect(text.includes("x satisfies never")).toBe(isFixed);
});
