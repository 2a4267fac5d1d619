import { code } from "@typerung/contract/code";
import { contractBreaches } from "@typerung/contract/contract-breaches";
import { expect, it } from "vitest";
import { requireExhaustive } from "../../require-exhaustive/rule.ts";
import { noSwitchDispatch } from "../rule.ts";

const config = {
  plugins: { t: { rules: { dispatch: noSwitchDispatch, exhaustive: requireExhaustive } } },
  rules: { "t/dispatch": "error", "t/exhaustive": "error" },
};

it("takes no guard from require-exhaustive after a comment that ends the chain", async () => {
  const text = code`
    export function rank(key: "a" | "b" | "c"): number {
      let result = 0;
      if (key === "a") result = 1;
      else if (key === "b") result = 2;
      else if (key === "c") result = 3; // the last
      return result;
    }
  `;
  const trial = { entry: "case.ts", files: { "case.ts": text }, config, calls: ["rank('c')"] };
  expect(await contractBreaches(trial)).toEqual([]);
});

it("takes no default that would leave a variable undefined, where an arm gives it null", async () => {
  const text = code`
    export function rank(key: "a" | "b" | "c"): number | null {
      let result;
      switch (key) {
        case "a": result = 1; break;
        case "b": result = null; break;
        case "c": result = 3; break;
      }
      console.log(result);
      return result;
    }
  `;
  const trial = { entry: "case.ts", files: { "case.ts": text }, config, calls: ["rank('b')"] };
  expect(await contractBreaches(trial)).toEqual([]);
});
