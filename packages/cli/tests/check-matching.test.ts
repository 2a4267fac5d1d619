import { cpSync, rmSync } from "node:fs";
import { code } from "@typerung/contract/code";
import { sandbox } from "@typerung/contract/test-sandbox";
import { format } from "prettier";
import { describe, expect, test } from "vitest";
import { BASELINE, baselined, indebted, mended, standing } from "./debts.ts";
import { typerung } from "./in-process.ts";

const UNCHANGED = { fresh: [], paid: 0 };

const VARIED = code`
  declare global {
    namespace JSX {
      interface IntrinsicElements { p: { title?: string; id?: string } }
      interface Element {}
    }
  }
  interface Options { "retry-after"?: number; note?: string; run?: () => void }
  type Size = "small" | "medium" | "large" | "extra-large" | "so-large-that-it-needs-a-line";
  export class Queue {
    items: string[] = [];
    "quoted"(size: Size, userId: string, byName: Record<string, number>) {
      const hex = (this.items[0XA].length) + byName.total * 1.50;
      const mixed = hex && this.items[1].length || new Error;
      const options: Options = { "retry-after": undefined, note: 'say "hi"', };
      const run: () => string = () => { const first = this.items[0]; return first; };
      this.items.map(item => (item.split(/a/mg)[2]).trim()).forEach(function (text) { void text; });
      switch (size) { case "small": return 1; case "medium": return 2; }
      return [mixed, options, run, userId];
    }
  }
  export const loose = value => value;
  export const view = (names: string[]) => <p title={names[0]} id="a">Some words that will have to wrap {names[1].length} and more after them</p>;
`;

describe("an entry survives", () => {
  test.each([
    { printWidth: 30, singleQuote: true, semi: false, quoteProps: "consistent", useTabs: true },
    { printWidth: 200, arrowParens: "avoid", trailingComma: "none", endOfLine: "crlf" },
  ])("Prettier with %o, and an update then leaves the file as it is", async (style) => {
    const box = await baselined({ "src/a.tsx": VARIED }, { jsx: "preserve" });
    const before = box.read(BASELINE);
    expect(before.match(/ :: .*: \d/g).length).toBeGreaterThan(10);
    box.write({
      "src/a.tsx": `\uFEFF${await format(VARIED, { parser: "typescript", filepath: "a.tsx", ...style })}`,
    });
    expect(await standing(box)).toEqual(UNCHANGED);
    await typerung(box, "check", "--update");
    expect(box.read(BASELINE)).toBe(before);
  });

  test("moved lines and added comments", async () => {
    const box = await baselined({ "src/a.ts": indebted("first") + indebted("second") });
    const commented = indebted("first").replace("names[0]", "names[/* first */ 0]");
    box.write({ "src/a.ts": `// Names.\n\n${indebted("second")}${mended("third")}${commented}` });
    expect(await standing(box)).toEqual(UNCHANGED);
  });

  test("a renamed file, whose entries an update then moves", async () => {
    const text = `${indebted("first")}export const count = (await import("./b")).list[0].length;\n`;
    const box = await baselined({ "src/a.ts": text, "src/b.ts": 'export const list = [""];' });
    rmSync(box.path("src/a.ts"));
    box.write({ "src/é dir/c.ts": text.replace("./b", "../b") });
    expect(await standing(box)).toEqual(UNCHANGED);
    await typerung(box, "check", "--update");
    expect(Object.keys(JSON.parse(box.read(BASELINE)).files)).toEqual(["src/é dir/c.ts"]);
  });

  test("two files that swap names, and a function that moves to another file", async () => {
    const box = await baselined({
      "src/a.ts": indebted("first") + indebted("second"),
      "src/b.ts": indebted("third"),
    });
    box.write({
      "src/a.ts": indebted("third") + indebted("second"),
      "src/b.ts": indebted("first"),
    });
    expect(await standing(box)).toEqual(UNCHANGED);
  });

  test("a renamed function or class", async () => {
    const store = (name) => `export class ${name} {\n  find(key) {\n    return key;\n  }\n}\n`;
    const box = await baselined({ "src/a.ts": indebted("first") + store("Old") });
    box.write({ "src/a.ts": indebted("head") + store("New") });
    expect(await standing(box)).toEqual(UNCHANGED);
  });

  test("another checkout path, which some messages spell out", async () => {
    const box = await baselined({
      "src/a.ts": 'import * as b from "./b";\nexport const n: number = b;\n',
      "src/b.ts": "export {};\n",
    });
    const other = sandbox();
    cpSync(box.root, other.root, { recursive: true });
    expect(await standing(other)).toEqual(UNCHANGED);
    expect(box.read(BASELINE)).toContain("TS2322");
  });

  test("a message with another order, or another number for the same mistake", async () => {
    const use =
      'import type { Mode, User } from "./b";\nexport const pick = (m: Mode, u: User): [number, string] => [m, u.title];\n';
    const types = (mode, user) =>
      `export type Mode = ${mode};\nexport interface User { ${user} }\n`;
    const box = await baselined({ "src/a.ts": use, "src/b.ts": types('"a" | 1 | "b"', "age: 1") });
    box.write({ "src/b.ts": types('"b" | "a" | 1', "titles: string") });
    expect(await standing(box)).toEqual(UNCHANGED);
  });

  test("another compiler that underlines another part, but not the same compiler", async () => {
    const box = await baselined({ "src/a.ts": indebted("first") });
    const reworded = box
      .read(BASELINE)
      .replace("TS2532 :: first :: names[0]", "TS9 :: first :: length");
    expect(await standing(box.write({ [BASELINE]: reworded }))).toMatchObject({ paid: 1 });
    box.write({ [BASELINE]: reworded.replace(/"typescript": ".*"/, '"typescript": "4.9"') });
    expect(await standing(box)).toEqual(UNCHANGED);
  });

  test("the payment of another error in its statement", async () => {
    const sum = (left) =>
      `export function sum(a: string[], b: string[]) {\n  return ${left} + b[0].length;\n}\n`;
    const box = await baselined({ "src/a.ts": sum("a[0].length") });
    box.write({ "src/a.ts": sum("(a[0]?.length ?? 0)") });
    expect(await standing(box)).toEqual({ fresh: [], paid: 1 });
  });

  test("the fixes that move it into a table, or name a loop's element", async () => {
    const box = await baselined({
      "src/a.ts": code`
        const names = ["x"];
        const env: Record<string, string> = {};
        export function size(key: "a" | "b" | "c"): number {
          switch (key) {
            case "a": return Math.abs(names[0].length);
            case "b": return Math.max(names[1].length, env.HOME.length);
            case "c": return Date.now();
            default: return 0;
          }
        }
        export function total(rows: string[][]): number {
          let sum = 0;
          for (let i = 0; i < rows.length; i++) sum += rows[i]![0].length;
          for (let i = 0; i < rows.length; i++) sum += i * rows[i][1].length;
          return sum;
        }
      `,
    });
    await typerung(box, "fix");
    await typerung(box, "fix", "--flag", "noUncheckedIndexedAccess");
    const fixed = box.read("src/a.ts");
    expect(fixed).not.toMatch(/switch|rows\[i\]/);
    expect((await standing(box)).fresh).toEqual([]);
    box.write({ "src/a.ts": fixed.replace("row[0]", "row[2]").replace("names[0]", "names[2]") });
    expect((await standing(box)).fresh).toHaveLength(2);
  });

  test("the autofix that scaffolds its missing case", async () => {
    const box = await baselined({ "src/a.ts": branching('"a" | "b" | "c"') });
    await typerung(box, "fix");
    expect(box.read("src/a.ts")).toContain("TODO(typerung)");
    expect((await standing(box)).fresh).toEqual([]);
  });
});

describe("new debt fails", () => {
  test.each([
    [
      "in another function",
      indebted("first") + mended("last"),
      mended("first") + indebted("last"),
      5,
    ],
    ["in a new function", indebted("first"), mended("first") + indebted("last"), 5],
    [
      "in a like statement of the same function",
      inFunction("use(names[0].length);"),
      inFunction("use(names[0]?.length ?? names.length);", "use(names[0].length, 1);"),
      3,
    ],
    [
      "in another variable",
      inFunction("const a = names[0].length;"),
      inFunction("const b = names[0].length;"),
      2,
    ],
    [
      "in another test",
      inFunction('use("a", () => names[0].length);', 'use("b", () => 1);'),
      inFunction('use("a", () => 1);', 'use("b", () => names[0].length);'),
      3,
    ],
    [
      "in another object",
      inFunction("const a = { size: names[0].length };", "const b = { size: 1 };"),
      inFunction("const a = { size: 1 };", "const b = { size: names[0].length };"),
      3,
    ],
    [
      "at another index",
      inFunction("use(names[0].length);"),
      inFunction("use(names[1].length);"),
      2,
    ],
  ])("%s, though the same error was paid in that file", async (_, before, after, line) => {
    const box = await baselined({ "src/a.ts": before });
    box.write({ "src/a.ts": after });
    expect(await standing(box)).toEqual({ fresh: [`src/a.ts:${line} TS2532`], paid: 1 });
  });

  test("in a function that only shares a parameter's name with a deleted one", async () => {
    const box = await baselined({ "src/a.ts": "export function log(value) {}\n" });
    box.write({ "src/a.ts": "export function twice(value) {\n  return value * 2;\n}\n" });
    expect(await standing(box)).toEqual({ fresh: ["src/a.ts:1 TS7006"], paid: 1 });
  });

  test("in a copy of a file or of a statement", async () => {
    const line = "use(names[0].length);";
    const box = await baselined({ "src/a.ts": inFunction(line), "src/b.ts": indebted("first") });
    box.write({ "src/a.ts": inFunction(line, line), "src/0.ts": indebted("first") });
    expect((await standing(box)).fresh).toEqual(["src/0.ts:2 TS2532", "src/a.ts:3 TS2532"]);
  });

  test("when a switch that lacked one member lacks another", async () => {
    const box = await baselined({ "src/a.ts": branching('"a" | "b" | "c"') });
    box.write({ "src/a.ts": branching('"a" | "b" | "c" | "d"') });
    expect((await standing(box)).fresh).toEqual(["src/a.ts:3 typerung/require-exhaustive"]);
  });
});

test("a line wrapped away from its suppressing comment is a warning, and a block is not covered", async () => {
  const text = (gap, inner) => code`
    export function sizes(names: string[]) {
      // @ts-expect-error
      const size =${gap}names[0].length;
      // @ts-ignore
      if (size) {
        return ${inner};
      }
    }
    // eslint-disable-next-line typerung/no-unbranded-id -- from the wire
    export function join(${gap}userId: string, ${gap}orderId: string) { return userId + orderId; }
  `;
  const box = await baselined({ "src/a.ts": text(" ", "1") });
  box.write({ "src/a.ts": text("\n", "1") });
  const run = await typerung(box, "check");
  expect(run.status).toBe(0);
  expect(run.stdout.match(/(?<=Warning: )\S+/g)).toEqual([
    "TS2578",
    "TS2532",
    "typerung/no-unbranded-id",
    "typerung/no-unbranded-id",
  ]);
  box.write({ "src/a.ts": text(" ", "names[1].length") });
  expect((await standing(box)).fresh).toEqual(["src/a.ts:6 TS2532"]);
});

function inFunction(...statements) {
  return `export function run(names: string[], use: (...all: unknown[]) => void) {\n${statements.join("\n")}\n}\n`;
}

function branching(members) {
  return code`
    type Kind = ${members};
    export function act(kind: Kind, log: string[]): void {
      switch (kind) {
        case "a":
          log.push("one");
          break;
        case "b":
          log.length = 0;
          break;
      }
    }
  `;
}
