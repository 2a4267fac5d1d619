import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { examplesIn } from "@typerung/contract/markdown-examples";
import { REPOSITORY } from "@typerung/contract/sandbox";
import { afterAll, beforeAll, expect, it } from "vitest";
import { Editor } from "../src/editor.ts";
import { copyOfExample } from "../src/example-project.ts";

const PAGES = join(REPOSITORY, "docs/rules");

const wrongExamples = new Map(
  readdirSync(PAGES)
    .filter((name) => name !== "README.md")
    .map((name) => [
      name.replace(/\.md$/, ""),
      examplesIn(readFileSync(join(PAGES, name), "utf8")).find(({ role }) => role === "wrong").code,
    ]),
);

const box = copyOfExample("shop")
  .link("awaitly", "packages/contract/node_modules/awaitly")
  .link("commander", "packages/contract/node_modules/commander")
  .write({
    "eslint.config.js": `import typerung from "typerung/eslint-plugin";
export default [...typerung.configs.recommended, ...typerung.upToLevel(11)];`,
    "pages/tsconfig.json": {
      compilerOptions: { strict: true, types: ["node"], lib: ["es2022"], module: "preserve" },
    },
    "pages/example.ts": "",
    "src/draft.ts": "export {};\n",
  });

let editor;
beforeAll(async () => {
  editor = await Editor.start(box);
  await editor.open("src/draft.ts");
});
afterAll(async () => {
  await editor.quit();
  box.remove();
});

it("underlines a finding, with its rule and message", async () => {
  expect(await editor.open("src/shipping.ts")).toMatchObject([
    {
      code: "typerung/no-raw-string-config",
      message: expect.stringContaining('"express"'),
      range: { start: { line: 3, character: 2 }, end: { line: 3, character: 7 } },
    },
  ]);
});

it("fixes each file on save, and the project still compiles", async () => {
  const names = ["src/shipping.ts", "src/orders.ts", "src/notifications.ts"];
  await editor.close("src/shipping.ts");
  for (const name of names) {
    expect(await editor.open(name)).not.toEqual([]);
    await editor.save(name);
  }
  for (const name of names) expect(await editor.problems(name)).toEqual([]);
  expect(box.read("src/shipping.ts")).toContain('"standard" | "express"');
  expect(box.read("src/orders.ts")).toContain("customerId: CustomerId, orderId: OrderId");
  expect(box.read("src/notifications.ts")).toContain("Record<OrderStatus,");
  expect(box.tsc("--noEmit")).toMatchObject({ status: 0, output: "" });
});

it("applies a suggestion to unsaved text", async () => {
  const text = `type Size = "small" | "large" | (string & {});\nexport const size: Size = "lagre";\n`;
  const [problem] = await editor.type("src/draft.ts", text);
  const [suggestion] = await editor.quickFixes("src/draft.ts", problem);
  await editor.choose(suggestion);
  expect(editor.text("src/draft.ts")).toBe(text.replace("lagre", "large"));
  expect(await editor.problems("src/draft.ts")).toEqual([]);
  expect(box.read("src/draft.ts")).toBe("export {};\n");
});

const TABLE = `const LIMITS: Record<string, number> = { free: 1, team: 10 };
export const free = LIMITS["free"];
export const key = (userId: string, taskId: string): string => userId + taskId;
`;

it.each(["export function limitOf(plan: string) {", "export const li", "LIMI"])(
  "saves a file as it is while its new line reads %j",
  async (line) => {
    box.write({ "src/draft.ts": TABLE });
    await editor.type("src/draft.ts", TABLE + line);
    expect(await editor.save("src/draft.ts")).toBe(TABLE + line);
  },
);

it("fixes that file once the line is finished", async () => {
  await editor.type("src/draft.ts", `${TABLE}export const team = LIMITS["team"];\n`);
  expect(await editor.save("src/draft.ts")).toContain("userId: UserId");
});

it("fixes unsaved text on command", async () => {
  await editor.type("src/draft.ts", TABLE);
  expect(await editor.fixAll("src/draft.ts")).toContain("userId: UserId");
});

it("opens the page of each rule, and the pages that it links to", async () => {
  expect(wrongExamples.size).toBeGreaterThanOrEqual(16);
  await editor.open("pages/example.ts");
  for (const [rule, code] of wrongExamples) {
    const problems = await editor.type("pages/example.ts", code);
    const problem = problems.find((each) => each.code === `typerung/${rule}`);
    expect(problem, rule).toBeDefined();
    const url = new URL(await editor.showDocumentation("pages/example.ts", problem));
    expect(problem.codeDescription.href).toBe(url.href);
    const page = readFileSync(url, "utf8");
    expect(page.split("\n")[0]).toBe(`# ${rule}`);
    for (const [, link] of page.matchAll(/\]\(([\w./-]+\.md)/g)) {
      expect(existsSync(new URL(link, url)), `${rule} links to ${link}`).toBe(true);
    }
  }
});
