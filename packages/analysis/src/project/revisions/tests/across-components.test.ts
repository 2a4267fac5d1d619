import ts from "typescript";
import { expect, it } from "vitest";
import { keptAcrossComponents } from "../across-components.ts";

it("keeps a fact while only components change, and no longer", () => {
  const options = { noLib: true, types: [], allowNonTsExtensions: true };
  const parse = (name) => ts.createSourceFile(name, "export {};", ts.ScriptTarget.Latest);
  const programOf = (...files) =>
    ts.createProgram(
      files.map(({ fileName }) => fileName),
      options,
      {
        ...ts.createCompilerHost(options),
        getSourceFile: (name) => files.find(({ fileName }) => fileName === name),
      },
    );
  let [searches, key] = [0, "one"];
  const factOf = keptAcrossComponents(
    () => ++searches,
    () => key,
  );
  const [module, edited] = [parse("/a.ts"), parse("/a.ts")];

  expect(factOf(programOf(module, parse("/A.vue")))).toBe(1);
  expect(factOf(programOf(module, parse("/A.vue"), parse("/B.svelte")))).toBe(1);
  expect(factOf(programOf(edited))).toBe(2);
  expect(factOf(programOf(edited, parse("/b.ts")))).toBe(3);
  expect(factOf(programOf(edited))).toBe(4);
  key = "two";
  expect(factOf(programOf(edited))).toBe(5);
});
