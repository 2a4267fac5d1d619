import ts from "typescript";
import { expect, it } from "vitest";
import { retypedBy } from "../retyped.ts";

const source = "import { a } from './a'\n\ninterface Row { id: string }\n";
const file = ts.createSourceFile("row.ts", source, ts.ScriptTarget.Latest, true);

it("takes a new import that claims the line's end for no change to the type below", () => {
  const start = source.indexOf("\n");
  expect(
    retypedBy(file, { start, end: start + 1, text: "\nimport type { B } from './b'\n" }),
  ).toBeUndefined();
});

it("finds the type that an edit replaces", () => {
  const start = source.indexOf("string");
  expect(retypedBy(file, { start, end: start + 6, text: "RowId" })?.getText()).toBe("string");
});
