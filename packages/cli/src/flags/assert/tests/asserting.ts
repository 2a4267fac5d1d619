import { runInNewContext } from "node:vm";
import type { Contents, Run, Sandbox } from "@typerung/contract/sandbox";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import ts from "typescript";
import { expect } from "vitest";
import { compilerErrorsIn, typerung, warningsOf } from "../../../../tests/in-process.ts";

export function assertIn(box: Sandbox, ...args: string[]): Promise<Run> {
  return typerung(box, "fix", "--flag", "noUncheckedIndexedAccess", "--assert", ...args);
}

/** Migrates a project, and checks that it compiles and that a second run changes nothing. */
export async function asserted(contents: Contents, options = {}): Promise<Run & { box: Sandbox }> {
  const box = projectSandbox(contents, options);
  const run = await assertIn(box);
  const files = box.files();
  expect(warningsOf(run)).toBe("");
  expect(compilerErrorsIn(box)).toEqual([]);
  await assertIn(box);
  expect(box.files()).toEqual(files);
  return { box, ...run };
}

/** Runs a module of a sandbox's `src`, and gives its exports. */
export function load(box: Sandbox, name: string): Record<string, (...args: unknown[]) => unknown> {
  const { outputText } = ts.transpileModule(box.read(`src/${name}.ts`), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const exports = {};
  runInNewContext(outputText, { exports, require: (path: string) => load(box, path) });
  return exports;
}
