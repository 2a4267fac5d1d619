import fc from "fast-check";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { applyEdits } from "../edit.ts";
import { styleOf } from "../file-style.ts";
import { insertAbove } from "../insert-declaration.ts";
import { propertyKey, stringLiteral } from "../literals.ts";

const parse = (text) => ts.createSourceFile("a.ts", text, ts.ScriptTarget.Latest, true);

it("writes any text as a string, and as a key, that reads back the same", () => {
  const piece = fc.constantFrom(
    "'",
    '"',
    "\\",
    "\n",
    "\u2028",
    "${",
    "a",
    "1",
    "__proto__",
    "\ud800",
  );
  const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(""));
  const property = fc.property(text, fc.constantFrom("'", '"'), (value, quote) => {
    const entry = `${propertyKey(value, { quote })}: ${stringLiteral(value, { quote })}`;
    expect(Object.entries((0, eval)(`({ ${entry} })`))).toEqual([[value, value]]);
  });
  fc.assert(property, { seed: 12, numRuns: 500 });
});

it.each([
  ["interface A { id: string }\nexport const a = 1;", { semicolon: ";" }],
  ["interface A {\n  id: string\n}", { semicolon: "" }],
  [
    "function f() {\r\n\treturn {a: 'b'}\r\n}",
    { eol: "\r\n", indent: "\t", quote: "'", bracePadding: "" },
  ],
  ["const a = {\n    b: 1\n};", { indent: "    ", trailingComma: "" }],
])("reads the style of %j", (text, style) => {
  expect(styleOf(parse(text))).toMatchObject(style);
});

describe("a declaration above the first statement", () => {
  it.each([
    ["a shebang", "#!/usr/bin/env node\n", ""],
    ["a reference", '/// <reference types="node" />\n', ""],
    ["a licence", "// Copyright the authors\n", ""],
    ["a detached header", "/** Talks to the server. */\n\n", ""],
    ["a doc comment", "", "/** Runs. */\n"],
    ["a directive for the next line", "", "// eslint-disable-next-line no-var\n"],
  ])("keeps %s in its place", (_, above, below) => {
    const file = parse(`${above}${below}run();\n`);
    const edit = insertAbove(file.statements[0], ["type A = 1;"]);
    expect(applyEdits(file.text, [edit])).toBe(`${above}type A = 1;\n\n${below}run();\n`);
  });
});
