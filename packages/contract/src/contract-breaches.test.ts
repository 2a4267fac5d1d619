import { describe, expect, it } from "vitest";
import { contractBreaches } from "./contract-breaches.ts";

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

  it("rejects calls that cannot run", async () => {
    const breaches = await breachesOf(half, "n / 2", "n * 0.5", { calls: ["hlaf(3)"] });
    expect(breaches).toContain("the case does not run");
  });
});
