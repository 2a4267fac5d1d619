import { lint } from "@typerung/contract/memory-lint";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { expect, it } from "vitest";
import typerung, { upToLevel } from "../index.ts";

const ownRulesOf = (config) =>
  config.flatMap(({ rules }) => Object.keys(rules)).filter((id) => id.startsWith("typerung/"));

it("keeps the core rules in recommended, and every rule in strict", () => {
  expect(ownRulesOf(typerung.configs.recommended)).toEqual(
    expect.arrayContaining([
      "typerung/no-raw-string-config",
      "typerung/no-switch-dispatch",
      "typerung/no-unbranded-id",
      "typerung/require-exhaustive",
    ]),
  );
  expect(ownRulesOf(typerung.configs.strict)).toHaveLength(Object.keys(typerung.rules).length);
});

it.each(["recommended", "strict"])("has the rules of %s without its parser", (set) => {
  const only = typerung.configs[`${set}Only`];
  expect(only.map(({ rules }) => rules)).toEqual(typerung.configs[set].map(({ rules }) => rules));
  expect(only.filter((config) => config.languageOptions)).toEqual([]);
});

it("has strict report any, ! and a floating promise", () => {
  const text = "export function f(a: any, b?: string) {\n  Promise.resolve(b!);\n}\n";
  const messages = lint(
    { files: { "case.ts": text }, config: typerung.configs.strictOnly[1] },
    "case.ts",
  );
  expect(messages.map(({ ruleId }) => ruleId)).toEqual([
    "@typescript-eslint/no-explicit-any",
    "@typescript-eslint/no-floating-promises",
    "@typescript-eslint/no-non-null-assertion",
  ]);
});

it("combines strict with typescript-eslint's own configs", async () => {
  const overrideConfig = [...tseslint.configs.strictTypeChecked, ...typerung.configs.strict];
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig });
  const { rules } = await eslint.calculateConfigForFile("a.ts");
  expect(rules["typerung/require-exhaustive"]).toEqual([2, { listFallbackMembers: true }]);
});

it("gives the rules up to a level", () => {
  expect(ownRulesOf(upToLevel(0))).toEqual(["typerung/prefer-safe-index"]);
  expect(ownRulesOf(upToLevel(3))).toContain("typerung/no-raw-string-config");
  expect(ownRulesOf(upToLevel(3))).not.toContain("typerung/no-switch-dispatch");
  expect(ownRulesOf(typerung.upToLevel(11))).toEqual(ownRulesOf(typerung.configs.strict));
  expect(upToLevel(0)[0].languageOptions.parserOptions).toEqual({ projectService: true });
});

it.each([-1, 12, 1.5, "3", undefined])("rejects the level %j", (level) => {
  expect(() => upToLevel(level)).toThrow(/whole number from 0 to 11/);
});
