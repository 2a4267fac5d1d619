import { errorsOf } from "@typerung/contract/contract-breaches";
import { fix, lint } from "@typerung/contract/memory-lint";
import { describe, expect, it } from "vitest";
import { noUnbrandedId } from "../rule.ts";

const setupOf = (text) => ({
  files: { "case.ts": `export {};\n${text}` },
  config: { plugins: { t: { rules: { rule: noUnbrandedId } } }, rules: { "t/rule": "error" } },
});
const fixed = (text) => fix(setupOf(text), ["case.ts"]);
const each = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");
const withheld = (text) =>
  lint(setupOf(text), "case.ts").filter(({ message }) => message.includes("than the rule follows"));

describe("withholds a brand past its limits", () => {
  const buried = (depth) =>
    `function f(userId: string) { return ${"{ a: ".repeat(depth)}userId${" }".repeat(depth)}; }`;

  it("an ID more than eight steps deep in a value", () => {
    expect(withheld(buried(7))).toEqual([]);
    expect(withheld(buried(8))).toHaveLength(1);
  });

  it("two IDs that meet after more than 300 steps each", () => {
    const chain = (name) => each(200, (n) => `const ${name}${n + 1} = ${name}${n};`);
    const text = `function f(userId: string, orderId: string) {
      const a0 = userId, b0 = orderId;\n${chain("a")}\n${chain("b")}
      let x = a200; x = b200;
    }`;
    expect(withheld(text)).toHaveLength(2);
    expect(errorsOf({}, fixed(text))).toEqual([]);
  });

  it("more than 300 unrelated members of one name", () => {
    const text = `${each(301, (n) => `interface Other${n} { get(teamId: string): void }`)}
      interface Users { get(userId: string): void }
      class Orders { get(orderId: string) {} }
      const users: Users = new Orders();`;
    expect(errorsOf({}, fixed(text))).toEqual([]);
    expect(fixed(text)["case.ts"]).toMatch(/userId: string[^]*orderId: string/);
  });

  it("but not for a long list of literals", () => {
    const text = `function f(userIds: string[]) {} f([${each(400, (n) => `"u${n}",`)}]);`;
    expect(fixed(text)["case.ts"]).toContain("userIds: UserId[]");
  });
});

describe("never makes swapped IDs one kind", () => {
  const pairs = [
    ["payerId", "payeeId"],
    ["senderId", "recipientId"],
    ["orgId", "organizationId"],
  ];

  it.each(pairs)("the arguments %s and %s", (a, b) => {
    const text = `function pay(${a}: string, ${b}: string) {}
      function f(${a}: string, ${b}: string) { pay(${b}, ${a}); }`;
    expect(fixed(text)).toEqual(setupOf(text).files);
  });

  it("a buyer and a seller, in a project whose people are users", () => {
    const text = `function pay(buyerId: string, sellerId: string) {}
      function f(buyerId: string, sellerId: string, userId: string) { pay(sellerId, buyerId); }`;
    expect(fixed(text)["case.ts"]).toContain("pay(buyerId: string, sellerId: string)");
  });

  it.each(pairs)("the properties %s and %s", (a, b) => {
    const text = `function pay(deal: { ${a}: string; ${b}: string }) {}
      function f(${a}: string, ${b}: string) { pay({ ${a}: ${b}, ${b}: ${a} }); }`;
    expect(fixed(text)).toEqual(setupOf(text).files);
  });
});

it.each([
  'export function f(userId: string = "u", count: number): void {}',
  "export class Seat { constructor(readonly userId?: string) {} }",
])("writes no brand that `isolatedDeclarations` would have to add to: %s", (text) => {
  const compilerOptions = { declaration: true, isolatedDeclarations: true };
  const setup = { ...setupOf(text), compilerOptions };
  expect(lint(setup, "case.ts")[0].message).toContain("isolatedDeclarations");
  expect(fix(setup, ["case.ts"])).toEqual(setup.files);
  expect(fixed(text)["case.ts"]).toContain("UserId");
});

it("writes no hard brand on a method that may fill a property which takes any string", () => {
  const text = `type OrderId = string & { readonly __brand: "OrderId" };
    interface Port { open: (key: string) => void }
    class Store { open(orderId: string): void {} }
    const port: Port = new Store();`;
  expect(errorsOf({}, fixed(text))).toEqual([]);
});
