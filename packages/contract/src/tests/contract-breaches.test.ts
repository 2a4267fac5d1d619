import { describe, expect, it } from "vitest";
import { contractBreaches } from "../contract-breaches.ts";

/** Holds a rule to the contract that swaps one piece of text for another. */
async function breachesOf(source, from, to, extra = {}) {
  const swap = {
    meta: { fixable: "code", messages: { found: "Found." } },
    create: (context) => ({
      Program(node) {
        const start = context.sourceCode.text.indexOf(from);
        if (start < 0) return;
        const fix = () => ({ range: [start, start + from.length], text: to });
        context.report({ node, messageId: "found", fix });
      },
    }),
  };
  const breaches = await contractBreaches({
    entry: "case.ts",
    calls: extra.calls,
    files: { "case.ts": source, ...extra.files },
    config: { plugins: { test: { rules: { swap } } }, rules: { "test/swap": "error" } },
  });
  return breaches.join("\n");
}

const half = "export function half(n: number): number {\n  return n / 2; // exact\n}\n";

describe("contractBreaches", () => {
  it("accepts a harmless rewrite", async () => {
    expect(await breachesOf(half, "n / 2", "n * 0.5", { calls: ["half(3)"] })).toBe("");
  });

  it.each([
    ["another result", "n / 2", "n / 3", "behaves differently"],
    ["a new side effect", "return n", "console.log(n); return +n", "behaves differently"],
    ["a compiler error", "n / 2", "String(n / 2.0).size", "TS2339"],
    ["an error under strict options alone", "  return n", "  const u = 1; return n", "TS6133"],
    ["an error under an old lib alone", "n / 2", "[n * 0.5].flat()[0] ?? 0", "an old lib"],
    ["an error under isolatedDeclarations", "): number", ")", "isolatedDeclarations"],
    ["a cast", "n / 2", "(n as unknown as number) / 2", "adds a cast"],
    ["an any", "n: number", "n: any", "adds an `any`"],
    ["a lost comment", " // exact", "", "loses the comment"],
    ["a foreign line end", "n / 2;", "(\n n * 0.5);", "CRLF"],
    ["a typescript-eslint finding", "  return n", "  let m = n; return m", "prefer-const"],
    ["a fix that never settles", "return ", "return 1 * ", "a second run"],
  ])("catches %s", async (_, from, to, breach) => {
    expect(await breachesOf(half, from, to, { calls: ["half(3)"] })).toContain(breach);
  });

  it("catches an error in an importer", async () => {
    const files = { "user.ts": 'import { half } from "./case";\nhalf(3);\n' };
    expect(await breachesOf(half, "n: number", "n: 1 | 2", { files })).toContain("user.ts:2");
  });

  const sign = `export function sign(n: number): number {
  if (n < 0) return 0 - 1;
  switch (n) {
    case 0:
      return 0;
  }
  return 1;
}
export const one = (): number => 2 - 1;
`;

  it.each([
    ["a statement", "0 - 1", "-1", "sign(1)", "sign(-1)"],
    ["an arrow's expression", "2 - 1", "1", "sign(1)", "one()"],
    ["a new clause", "0;\n  }", "0;\n    case 7:\n      break;\n  }", "sign(0)", "sign(7)"],
    ["a new else", "1;\n  switch", "1;\n  else n += 0;\n  switch", "sign(-1)", "sign(1)"],
  ])("needs a call that reaches %s", async (_, from, to, passing, reaching) => {
    expect(await breachesOf(sign, from, to)).toContain("the case has no calls");
    expect(await breachesOf(sign, from, to, { calls: [passing] })).toContain("no call reaches");
    expect(await breachesOf(sign, from, to, { calls: [reaching] })).not.toMatch(/no call|not run/);
  });

  it("needs the edit run in every file that changes", async () => {
    const extra = { calls: ["half(3)"], files: { "other.ts": half } };
    expect(await breachesOf(half, "n / 2", "n * 0.5", extra)).toContain("in half of other.ts");
  });

  it("needs no calls for a change of types alone", async () => {
    expect(await breachesOf(half, "n: number", "n: 1 | 2")).toBe("");
  });

  it("rejects calls that cannot run", async () => {
    const breaches = await breachesOf(half, "n / 2", "n * 0.5", { calls: ["hlaf(3)"] });
    expect(breaches).toContain("the case does not run");
  });
});
