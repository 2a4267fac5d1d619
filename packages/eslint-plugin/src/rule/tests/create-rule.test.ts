import { nodesOfKind } from "@typerung/analysis/syntax";
import { code } from "@typerung/contract/code";
import { fix } from "@typerung/contract/memory-lint";
import { ruleSuite } from "@typerung/contract/rule-suite";
import * as parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import ts from "typescript";
import { expect, it } from "vitest";
import { replace } from "../../edits/edit.ts";
import { insertAbove } from "../../edits/insert-declaration.ts";
import typerung from "../../index.ts";
import { createRule } from "../create-rule.ts";

/** Gives each `string` parameter an alias at the top of the file, so that all fixes overlap. */
const aliasStrings = createRule({
  name: "alias-strings",
  meta: { type: "problem", fixable: "code", schema: [], docs: {}, messages: { bare: "Bare." } },
  find: ({ file }) =>
    nodesOfKind(file, ts.SyntaxKind.Parameter)
      .filter(({ type }) => type?.kind === ts.SyntaxKind.StringKeyword)
      .map(({ name, type }) => ({
        at: name,
        messageId: "bare",
        edits: [
          insertAbove(file.statements[0], [`type ${name.text.toUpperCase()} = string;`]),
          replace(type, name.text.toUpperCase()),
        ],
      })),
});

ruleSuite(aliasStrings, {
  valid: [
    {
      name: "JavaScript",
      filename: "case.js",
      code: "export {};",
      compilerOptions: { allowJs: true },
    },
  ],
  invalid: [
    {
      name: "makes a shared edit once",
      code: code`
        export const f = (a: string): number => a.length;
        export const g = (a: string, b: string): string => a + b;
      `,
      calls: ["f('x')", "g('x', 'y')"],
      errors: [{ messageId: "bare" }, { messageId: "bare" }, { messageId: "bare" }],
      output: code`
        type A = string;

        type B = string;

        export const f = (a: A): number => a.length;
        export const g = (a: A, b: B): string => a + b;
      `,
    },
  ],
});

const fixed = (text) =>
  fix(
    {
      files: { "case.ts": text },
      config: { plugins: { t: { rules: { alias: aliasStrings } } }, rules: { "t/alias": "error" } },
    },
    ["case.ts"],
  )["case.ts"];

it("settles more overlapping fixes than ESLint has passes", () => {
  const text = Array.from({ length: 30 }, (_, n) => `export const f${n} = (p${n}: string) => 1;`);
  expect(fixed(text.join("\n"))).not.toContain(": string");
});

it("fixes a script below its #! line", () => {
  expect(fixed("#!/usr/bin/env node\nexport const f = (a: string) => 1;")).toBe(
    "#!/usr/bin/env node\ntype A = string;\n\nexport const f = (a: A) => 1;",
  );
});

it.each([
  ["// eslint-disable-next-line t/alias -- a reason\n", ""],
  ["// eslint-disable-next-line\n", ""],
  ["", " // eslint-disable-line no-var, t/alias"],
  ["/* eslint-disable t/alias */\n", "\n/* eslint-enable t/alias */"],
  ["/* eslint-disable */\n", "\n/* eslint-enable t/alias */"],
])("leaves a finding alone between %j and %j", (before, after) => {
  const output = fixed(
    `export const f = (a: string) => 1;\n${before}export const g = (b: string) => 1;${after}\nexport const h = (c: string) => 1;`,
  );
  expect(output.match(/\(\w: \w+\)/g)).toEqual(["(a: A)", "(b: string)", "(c: C)"]);
});

it("says once, for all rules, how to turn type information on", () => {
  const config = [
    { files: ["*.ts"], languageOptions: { parser } },
    ...typerung.configs.recommendedOnly,
  ];
  const messages = new Linter().verify("export {};", config, "case.ts");
  expect(messages.map(({ message }) => message)).toEqual([
    expect.stringContaining("projectService: true"),
  ]);
});
