import { errorsOf } from "@typerung/contract/contract-breaches";
import { fix } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import { requireExhaustive } from "../rule.ts";

const config = {
  plugins: { t: { rules: { rule: requireExhaustive } } },
  rules: { "t/rule": "error" },
};
const fixed = (text) => fix({ files: { "case.ts": text }, config }, ["case.ts"])["case.ts"];

it("finds the member that a switch of 5,000 cases leaves out", () => {
  const keys = Array.from({ length: 5001 }, (_, n) => `"k${n}"`);
  const cases = keys.slice(0, -1).map((key, n) => `case ${key}: console.log(${n}); break;`);
  const text = `type Key = ${keys.join(" | ")};\nexport function f(key: Key): void {\nswitch (key) {\n${cases.join("\n")}\n} }`;
  expect(fixed(text)).toContain('TODO(typerung): handle "k5000"');
});

it("guards 2,000 switches in a file", () => {
  const functions = Array.from(
    { length: 2000 },
    (_, n) =>
      `export function f${n}(key: "a" | "b"): void {\nswitch (key) { case "a": console.log(1); break; case "b": break; }\n}`,
  );
  expect(fixed(functions.join("\n")).match(/key satisfies never/g)).toHaveLength(2000);
});

it("is silent past the size at which the compiler stops analysing a function", () => {
  const text = `export function f(key: "a" | "b", flag: boolean): void {
    ${"if (flag) console.log(1);\n".repeat(2000)}
    switch (key) { case "a": console.log(1); }
  }`;
  expect(errorsOf({}, { "case.ts": text }).map(({ code }) => code)).toEqual([2563]);
  expect(fixed(text)).toBe(text);
});
