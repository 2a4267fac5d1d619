import { code } from "@typerung/contract/code";
import { contractBreaches } from "@typerung/contract/contract-breaches";
import { fix, lint } from "@typerung/contract/memory-lint";
import { describe, expect, it } from "vitest";
import { requireExhaustive } from "../../require-exhaustive/rule.ts";
import { noSwitchDispatch } from "../rule.ts";

const plugins = { t: { rules: { dispatch: noSwitchDispatch, exhaustive: requireExhaustive } } };
const both = { "t/dispatch": "error", "t/exhaustive": "error" };

const trialOf = (text, rules, calls) => ({
  entry: "case.ts",
  files: { "case.ts": text },
  config: { plugins, rules },
  calls,
});
const fixed = (text, rules) => fix(trialOf(text, rules), ["case.ts"])["case.ts"];
const reporters = (text) => lint(trialOf(text, both), "case.ts").map(({ ruleId }) => ruleId);

const returning = 'switch (key) { case "a": return 1; case "b": return 2; case "c": return 3; }';
const complete = {
  "a void switch": code`
    export function f(key: "a" | "b" | "c"): void {
      switch (key) {
        case "a": console.log(); break;
        case "b": console.warn(); break;
        case "c": console.error(); break;
      }
    }
  `,
  "an inferred return type": code`
    export function f(key: "a" | "b" | "c") {
      ${returning}
    }
  `,
  "code below the switch": code`
    export function f(key: "a" | "b" | "c"): number {
      ${returning}
      return 0;
    }
  `,
  "a chain that ends in a throw": code`
    export function f(key: "a" | "b" | "c"): number {
      if (key === "a") return 1;
      else if (key === "b") return 2;
      else if (key === "c") return 3;
      else throw new Error("no");
    }
  `,
};

describe.each(Object.entries(complete))("%s", (_, text) => {
  const calls = ["f('a')", "f('c')", "f('other')"];

  it("satisfies both rules after one run", async () => {
    expect(await contractBreaches(trialOf(text, both, calls))).toEqual([]);
    expect(reporters(fixed(text, both))).toEqual([]);
  });

  it("satisfies both rules after it has been given a guard", async () => {
    const guarded = fixed(text, { "t/exhaustive": "error" });
    expect(guarded).toContain("satisfies never");
    expect(await contractBreaches(trialOf(guarded, both, calls))).toEqual([]);
    expect(reporters(fixed(guarded, both))).toEqual([]);
  });
});

it("keeps a missing member reported", async () => {
  const text = complete["a void switch"].replace('"c"', '"c" | "d"');
  expect(await contractBreaches(trialOf(text, both, ["f('a')", "f('d')"]))).toEqual([]);
  expect(fixed(text, both)).toContain("TODO(typerung)");
  expect(reporters(fixed(text, both))).toEqual(["t/exhaustive"]);
});
