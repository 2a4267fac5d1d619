import type { Contents, Sandbox } from "@typerung/contract/sandbox";
import { sandbox } from "@typerung/contract/test-sandbox";
import type { ESLint } from "eslint";
import { parse } from "jsonc-parser";
import { expect } from "vitest";
import { typerung } from "./in-process.ts";

/** The smallest standard library, which keeps each compile short. */
export const SMALL = { lib: ["es5"], types: [], skipLibCheck: true };

/** An ES module package with the all-in-one package installed. */
export function installed(contents: Contents): Sandbox {
  return sandbox({ "package.json": { name: "app", type: "module" }, ...contents }).linkTyperung();
}

/** Like `installed`, in a project that depends on ESLint. */
export function withEslint(contents: Contents): Sandbox {
  const box = installed(contents);
  const manifest = JSON.parse(box.read("package.json")) as { devDependencies?: object };
  const devDependencies = { ...manifest.devDependencies, eslint: "10" };
  return box.write({ "package.json": { ...manifest, devDependencies } });
}

export function jsonIn(box: Sandbox, name: string): unknown {
  return parse(box.read(name));
}

/** Runs `eslint .`, expects it to pass with no warning, and returns the rules run. */
function lintedFiles(box: Sandbox): Record<string, string[]> {
  const run = box.eslint(".", "--format", "json", "--stats");
  expect(run.stderr).toBe("");
  const results = JSON.parse(run.stdout) as ESLint.LintResult[];
  expect(results.flatMap(({ messages }) => messages)).toEqual([]);
  return Object.fromEntries(
    results.map(({ filePath, stats }) => [
      filePath.slice(box.root.length + 1),
      Object.keys(stats?.times.passes[0]?.rules ?? {}),
    ]),
  );
}

/** The files on which `eslint .` runs Typerung's rules. */
export function filesWithRules(box: Sandbox): string[] {
  return Object.entries(lintedFiles(box))
    .filter(([, rules]) => rules.includes("typerung/require-exhaustive"))
    .map(([file]) => file)
    .sort();
}

export async function expectSettled(box: Sandbox): Promise<void> {
  const before = box.files();
  expect((await typerung(box, "init")).stdout).toContain("Nothing to change.");
  expect(box.files()).toEqual(before);
}
