import { lint } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import { requireExhaustive } from "../rule.ts";

const config = {
  plugins: { t: { rules: { rule: requireExhaustive } } },
  rules: { "t/rule": "error" },
};

it("takes the project's quotes in a file that has no string", () => {
  const files = {
    "kinds.ts": "type Kind = 1 | 2 | 'three'; const NAMES = ['a', 'b'];",
    "case.ts": "function f(x: Kind): void { switch (x) { case 1: case 2: break; } }",
  };
  const [{ fix, suggestions }] = lint({ files, config }, "case.ts");
  expect(fix.text).toContain("case 'three':");
  expect(suggestions[0].fix.text).toContain("throw new Error('Unhandled x: three')");
});
