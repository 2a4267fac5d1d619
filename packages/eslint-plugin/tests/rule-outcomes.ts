import { describeError } from "@typerung/contract/compiler-errors";
import { contractBreaches, errorsOf, type Trial } from "@typerung/contract/contract-breaches";
import { fix, lint } from "@typerung/contract/memory-lint";
import type { TSESLint } from "@typescript-eslint/utils";
import { expect } from "vitest";
import type { Rule } from "../src/rule/create-rule.ts";

type Extras = Partial<Pick<Trial, "compilerOptions" | "calls">>;

/** The code after `eslint --fix`, and what is still reported. It fails on a breach of the contract. */
export async function outcomeOf(
  rule: Rule,
  code: string,
  extras: Extras = {},
): Promise<{ text: string | undefined; left: TSESLint.Linter.LintMessage[] }> {
  const trial: Trial = {
    ...extras,
    entry: "case.ts",
    files: { "case.ts": code },
    config: { plugins: { t: { rules: { rule } } }, rules: { "t/rule": "error" } },
  };
  expect(errorsOf(trial, trial.files).map(describeError), "the case must compile").toEqual([]);
  expect((await contractBreaches(trial)).join("\n\n")).toBe("");
  const files = fix(trial, ["case.ts"]);
  return { text: files["case.ts"], left: lint({ ...trial, files }, "case.ts") };
}
