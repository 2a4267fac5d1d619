import { observe } from "@typerung/contract/behaviour";
import { code } from "@typerung/contract/code";
import { fix } from "@typerung/contract/memory-lint";
import { describe, expect, it } from "vitest";
import { noSwitchDispatch } from "../rule.ts";
import { fixes, strangers } from "./outcomes.ts";

const config = {
  plugins: { t: { rules: { rule: noSwitchDispatch } } },
  rules: { "t/rule": "error" },
};

const complete = (labels, arms) => code`
  export function run(step: ${labels.join(" | ")}, n: number): number {
    switch (step) {
      ${labels.map((label, at) => `case ${label}: return ${arms[at]};`).join(" ")}
    }
  }
`;

async function outcomes(text, keys) {
  const files = fix({ files: { "case.ts": text }, config }, ["case.ts"]);
  expect(files["case.ts"]).not.toContain("switch");
  const calls = keys.map((key) => `run(${key}, 2)`);
  const seen = await observe(files, "case.ts", calls);
  return calls.map((call) => seen.find((line) => line.includes(call)));
}

describe("a complete switch with no fallback", () => {
  it.each([
    ["strings", ['"a"', '"b"', '"c"'], strangers("'a'")],
    ["numbers", ["1", "2", "3"], ["'1'", "4", ...strangers("1")]],
  ])("calls no handler for a key outside its %s", async (_, labels, keys) => {
    for (const outcome of await outcomes(complete(labels, ["n", "-n", "n * n"]), keys)) {
      expect(outcome).toContain("TypeError: Unknown step: ");
    }
  });

  it("gives undefined from a table for an unknown key", async () => {
    const [outcome] = await outcomes(complete(['"a"', '"b"', '"c"'], [1, 2, 3]), ["'other'"]);
    expect(outcome).toMatch(/undefined$/);
  });
});

fixes(
  "a complete switch on a call, where TypeError is a local",
  code`
    export function run(next: () => "a" | "b" | "c", TypeError: number): number {
      switch (next()) {
        case "a": return TypeError;
        case "b": return -TypeError;
        case "c": return 0;
      }
    }
  `,
  ["throw new globalThis.TypeError("],
  { calls: ["run(() => (console.log('read'), 'b'), 2)"] },
);
