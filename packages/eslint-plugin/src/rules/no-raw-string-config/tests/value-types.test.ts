import { contractBreaches, errorsOf } from "@typerung/contract/contract-breaches";
import { fix } from "@typerung/contract/memory-lint";
import { describe, expect, it } from "vitest";
import { noRawStringConfig } from "../rule.ts";

const config = {
  plugins: { typerung: { rules: { "no-raw-string-config": noRawStringConfig } } },
  rules: { "typerung/no-raw-string-config": "error" },
};
const project = (uses, tail = "") => ({
  "case.ts": `export const SIDES = { left: "l", right: "r" }${tail};
export type Side = (typeof SIDES)[keyof typeof SIDES];
${uses}
`,
});
const CONSTANT = " as const satisfies Record<string, string>";
const fixed = (files) => fix({ files, config }, ["case.ts"]);

describe("a table whose values are asked for as a type", () => {
  it.each([
    ["nothing else", ""],
    ["a parameter that is given entries", "const f = (side: Side) => side.length; f(SIDES.left);"],
    ["a field that is given its values", 'export const wall: { side?: Side } = { side: "r" };'],
    ["a cast of any text", "export const read = (text: string) => (text as Side).length;"],
    ["an alias", "type Edge = Side | null; export const edge: Edge = SIDES.right;"],
  ])("is made constant beside %s", async (_, uses) => {
    const files = project(uses);
    expect(fixed(files)).toEqual(project(uses, CONSTANT));
    expect(await contractBreaches({ entry: "case.ts", files, config })).toEqual([]);
  });

  it.each([
    ["any text", "const f = (side: Side) => side; export const g = (text: string) => f(text);"],
    ["another value", 'export const side: Side = "up";'],
    ["a comparison with another", 'export const isUp = (side: Side) => side === "up";'],
    ["the keys of a record", "export const widths: Record<Side, number> = { l: 1 };"],
    ["a list", 'export const sides: Side[] = "l r".split(" ");'],
    ["a result", "export const flip = (text: string): Side => text;"],
    ["a template type", 'export const name: `wall-${Side}` = "wall-up";'],
  ])("is left for the compiler where the type takes %s", (_, uses) => {
    expect(errorsOf({}, project(uses))).toEqual([]);
    expect(errorsOf({}, project(uses, CONSTANT))).not.toEqual([]);
    expect(fixed(project(uses))).toEqual(project(uses));
  });
});
