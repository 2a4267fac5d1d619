import { errorsOf } from "@typerung/contract/contract-breaches";
import { fix, lint } from "@typerung/contract/memory-lint";
import { describe, expect, it } from "vitest";
import { noUnbrandedId } from "../rule.ts";

const config = {
  plugins: { typerung: { rules: { "no-unbranded-id": noUnbrandedId } } },
  rules: { "typerung/no-unbranded-id": "error" },
};
const compilerOptions = { exactOptionalPropertyTypes: true };
const project = (uses, type = "string") => ({
  "case.ts": `export interface Seat { rowId: ${type}; price: number }
export declare function shop(shopId: string & { readonly __brand?: "ShopId" }): void;
declare const seat: Seat;
${uses}
`,
});
const branded = (uses) => project(uses, 'string & { readonly __brand?: "RowId" }');
const errors = (files) => errorsOf({ compilerOptions }, files).map(({ message }) => message);

describe("a brand becomes a suggestion that says why", () => {
  it.each(
    Object.entries({
      "a helper's T[K]":
        'declare function keysBy<T, K extends keyof T>(row: T, key: K): Map<T[K], T>; [...keysBy(seat, "rowId").keys()].forEach((key) => shop(key));',
      "a helper with an inferred result":
        'const pluck = <T, K extends keyof T>(rows: T[], key: K) => rows.map((row) => row[key]); pluck([seat], "rowId").forEach((key) => shop(key));',
      "a generic class":
        'declare class Store<T> { get<K extends keyof T>(key: K): T[K] } shop(new Store<Seat>().get("rowId"));',
      "a template literal type": 'const path: `/rows/${Seat["rowId"]}` = "/rows/a";',
      "a constant template": 'const key = `row:${seat.rowId}` as const; key === "row:a";',
      "a mapped type that asks for objects":
        "type Dirty<T> = { [K in keyof T]: T[K] extends object ? Dirty<T[K]> : boolean }; const dirty: Dirty<Seat> = { rowId: true, price: false };",
      "such a type further down":
        "type Flags<T> = { [K in keyof T]: T[K] extends object ? Flags<T[K]> : 1 }; const flags: Flags<{ seat: Seat }> = { seat: { rowId: 1, price: 1 } };",
      "a conditional type with the ID on its right":
        'const fits: "a" extends Seat["rowId"] ? (Seat["rowId"] extends object ? 0 : 1) : 0 = 1;',
      "a conditional type that compares the member":
        "const fits: { rowId: Parameters<typeof shop>[0]; price: 1 } extends Seat ? 1 : 0 = 1;",
      "an inferred member":
        "type Row<T> = T extends { rowId: infer R } ? R : never; declare const row: Row<Seat>; shop(row);",
      "a mapped type that renames":
        "type Getters<T> = { [K in keyof T & string as `get_${K}`]: () => T[K] }; declare const getters: Getters<Seat>; shop(getters.get_rowId());",
      "the keys of a record":
        'const byRow: Record<Seat["rowId"], number> = { a: 1 }; const key: keyof typeof byRow = "b"; const n: keyof Seat["rowId"] extends keyof string ? 1 : 0 = 1;',
      "a key in a variable": 'declare const field: "rowId"; shop(seat[field]);',
    }),
  )("beside %s", (_, uses) => {
    const files = project(uses);
    expect(errors(files)).toEqual([]);
    expect(errors(branded(uses))).not.toEqual([]);
    expect(fix({ files, config, compilerOptions }, ["case.ts"])["case.ts"]).toContain(
      "rowId: string;",
    );
    const [{ message }] = lint({ files, config, compilerOptions }, "case.ts");
    expect(message).toMatch(/^`rowId` .* line 4/);
  });
});

it("sees a computation that an edit to a third file brings about", () => {
  const withPage = (rows) => ({
    ...project(""),
    "page.ts": `import type { Seat } from "./case"; export interface Page { rows: ${rows} }`,
    "form.ts": `import type { Page } from "./page";
type Flags<T> = { [K in keyof T]: T[K] extends object ? Flags<T[K]> : 1 };
export type Form = Flags<Page>;`,
  });
  const isFixed = (files) =>
    lint({ files, config, compilerOptions }, "case.ts")[0].fix !== undefined;
  const other = { "other.ts": "export const other = 1;" };
  expect(
    [
      withPage("number"),
      withPage("Seat"),
      { ...withPage("Seat"), ...other },
      withPage("number"),
    ].map(isFixed),
  ).toEqual([true, false, false, true]);
});

describe("a brand is written on save", () => {
  it.each(
    Object.entries({
      "the standard mapped types":
        'const part: Partial<Readonly<Pick<Seat, "rowId">>> = {}; const rest: Omit<Seat, "price"> = seat;',
      "a helper that reads another key":
        'declare function get<T, K extends keyof T>(row: T, key: K): T[K]; get(seat, "price");',
      "a generic that only holds it":
        "interface Page<T> { items: T[]; next: Promise<Page<T>> } const pages = new Map<string, Page<Seat>>();",
      "a condition that strings leave early":
        "type Json<T> = T extends string | number ? T : { [K in keyof T]: Json<T[K]> }; const json: Json<Seat> = seat;",
      "a mapped type over a class that keeps it private":
        "type Flags<T> = { [K in keyof T]: T[K] extends object ? Flags<T[K]> : 1 }; class Hall { private first = seat } const flags: Flags<Hall> = {};",
      "Vitest's assertions":
        'import { expect } from "vitest"; expect(seat).toEqual({}); expect([seat.rowId]).toContain("a");',
      "a builder whose methods each make a new instance of it": `interface Builder<T> {
          ${[..."abcdefgh"].map((name) => `${name}(): Builder<{ ${name}: T }>;`).join(" ")}
        }
        type Flags<T> = { [K in keyof T]: T[K] extends object ? Flags<T[K]> : 1 };
        type All = Flags<Builder<number>>;`,
      "a plain template": "const key = `row:${seat.rowId}`;",
    }),
  )("beside %s", (_, uses) => {
    const after = fix({ files: project(uses), config, compilerOptions }, ["case.ts"]);
    expect(after["case.ts"]).toContain("rowId: RowId;");
    expect(errors(after)).toEqual([]);
  });
});
