import { compileFunction } from "node:vm";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import ts from "typescript";
import { expect } from "vitest";
import { compilerErrorsIn, typerung } from "../../../../tests/in-process.ts";

export const assertIn = (box, ...args) =>
  typerung(box, "fix", "--flag", "noUncheckedIndexedAccess", "--assert", ...args);

/** Migrates a project, and checks that it compiles and that a second run changes nothing. */
export async function asserted(contents, options = {}) {
  const box = projectSandbox(contents, options);
  const run = await assertIn(box);
  const files = box.files();
  expect(run.stderr).toBe("");
  expect(compilerErrorsIn(box)).toEqual([]);
  await assertIn(box);
  expect(box.files()).toEqual(files);
  return { box, ...run };
}

/** Runs a module of a sandbox's `src`, and gives its exports. */
export function load(box, name) {
  const { outputText } = ts.transpileModule(box.read(`src/${name}.ts`), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const exports: Record<string, (...args: unknown[]) => unknown> = {};
  compileFunction(outputText, ["exports", "require"])(exports, (path) => load(box, path));
  return exports;
}
