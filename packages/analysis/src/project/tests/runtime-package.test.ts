import { sandbox } from "@typerung/contract/test-sandbox";
import ts from "typescript";
import { expect, it } from "vitest";
import { runtimeSpecifier } from "../runtime-package.ts";

const INSTALLED = {
  "node_modules/typerung/package.json": { type: "module", exports: { "./runtime": "./index.js" } },
  "node_modules/typerung/index.d.ts": "export {};",
};
const listed = { dependencies: { typerung: "*" } };

it.each([
  ["a dependency", { type: "module", ...listed }, INSTALLED, "typerung/runtime"],
  [
    "a development dependency",
    { type: "module", devDependencies: listed.dependencies },
    INSTALLED,
    undefined,
  ],
  ["a dependency that is not installed", { type: "module", ...listed }, {}, undefined],
  ["a CommonJS package", listed, INSTALLED, "typerung/runtime"],
])("gives the runtime's specifier, or none, for %s", (_, manifest, installed, expected) => {
  const box = sandbox({ "package.json": manifest, "src/a.ts": "export {};", ...installed });
  const program = ts.createProgram([box.path("src/a.ts")], {
    module: ts.ModuleKind.Node16,
    noLib: true,
    types: [],
  });
  expect(runtimeSpecifier(program, program.getSourceFile(box.path("src/a.ts")), "")).toBe(expected);
});
