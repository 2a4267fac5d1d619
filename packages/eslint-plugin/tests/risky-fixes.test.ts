import { code } from "@typerung/contract/code";
import { contractBreaches, errorsOf } from "@typerung/contract/contract-breaches";
import { lint } from "@typerung/contract/memory-lint";
import { expect, test } from "vitest";
import typerung from "../src/index.ts";

test.each([
  {
    name: "booleans that are inferred from a generic key",
    rule: "no-switch-dispatch",
    text: code`
      export function isOn<Key extends "a" | "b" | "c">(key: Key) {
        switch (key) {
          case "a": return true;
          case "b": return false;
          case "c": return true;
          default: throw new Error("none");
        }
      }
      export let on = isOn("a");
      on = !on;
    `,
  },
  {
    name: "a default before a required parameter, under isolatedDeclarations",
    rule: "no-raw-string-config",
    text: code`
      export function size(mode: string = "small", count: number): number {
        return mode === "large" ? count * 2 : count;
      }
      size("large", 1);
    `,
    compilerOptions: { declaration: true, isolatedDeclarations: true },
  },
  {
    name: "an empty entry that is tested for truth",
    rule: "no-raw-string-config",
    text: code`
      export function width(): number {
        const marks: Record<string, string> = { done: "x", open: "" };
        const key: string = "open";
        if (marks[key]) return marks[key].length;
        return 0;
      }
    `,
    compilerOptions: { noUncheckedIndexedAccess: false },
    // The key gets its union, and the table stays as it is.
    isFixed: true,
  },
  {
    name: "a missing bigint that the target cannot spell",
    rule: "require-exhaustive",
    text: code`
      declare const one: 1n;
      export function log(size: 1n | 2n, lines: string[]): void {
        switch (size) {
          case one:
            lines.push("one");
            break;
        }
      }
    `,
    compilerOptions: { target: "es2019" },
  },
  {
    name: "a chain whose subject holds a non-null assertion",
    rule: "require-exhaustive",
    text: code`
      export function log(job: { state: "a" | "b" | "c" | "d" } | undefined, lines: string[]): void {
        if (job!.state === "a") lines.push("one");
        else if (job!.state === "b") lines.length = 0;
        else if (job!.state === "c") lines.pop();
      }
    `,
  },
])(
  "$rule keeps the contract on $name",
  async ({ rule, text, calls, compilerOptions, isFixed = false }) => {
    const trial = {
      entry: "case.ts",
      files: { "case.ts": text },
      calls,
      compilerOptions,
      config: { plugins: { typerung }, rules: { [`typerung/${rule}`]: "error" } },
    };
    expect(errorsOf(trial, trial.files)).toEqual([]);
    expect(lint(trial, "case.ts").some(({ fix }) => fix)).toBe(isFixed);
    expect(await contractBreaches(trial)).toEqual([]);
  },
);
