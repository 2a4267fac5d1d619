import { createRequire } from "node:module";
import { code } from "@typerung/contract/code";
import { describeError } from "@typerung/contract/compiler-errors";
import { errorsOf } from "@typerung/contract/contract-breaches";
import { fix } from "@typerung/contract/memory-lint";
import { PROJECT_ROOT } from "@typerung/contract/memory-project";
import ts from "typescript";
import { expect, it, onTestFinished } from "vitest";
import typerung from "../src/index.ts";

const config = { plugins: { typerung }, rules: typerung.upToLevel(11)[0].rules };

const SIDE = '"top" | "left" | "right"';
const CALLBACK = code`
  (side: ${SIDE}): string => {
    switch (side) {
      case "top":
        return "north";
      case "left":
        return "west";
      case "right":
        return "east";
    }
  }
`.trim();

const PAGE = 'import type { Page } from "playwright-core"; declare const page: Page;';
const POOL = 'import type { Pool } from "workerpool";';

function fixed(text, others = {}) {
  const files = { "case.ts": text.replace("CALLBACK", CALLBACK), ...others };
  expect(errorsOf({}, files).map(describeError), "the case must compile").toEqual([]);
  return { before: files["case.ts"], after: fix({ files, config }, ["case.ts"])["case.ts"] };
}

it.each([
  ["evaluate", `${PAGE} void page.evaluate(CALLBACK, "top" as const);`],
  ["waitForFunction", `${PAGE} void page.waitForFunction(CALLBACK, "top" as const);`],
  ["addInitScript", `${PAGE} void page.addInitScript(CALLBACK, "top" as const);`],
  ["an inner function", `${PAGE} void page.$eval("a", () => (["top"] as const).map(CALLBACK));`],
  ["a variable", `${PAGE} const name = CALLBACK;\nvoid page.evaluate(name, "top" as const);`],
  [
    "an object's member",
    `${PAGE} const probes = { name: CALLBACK };\nvoid page.evaluate(probes.name, "top" as const);`,
  ],
  [
    "a wrapper",
    `${PAGE} const inPage = (run: (side: "top") => string) => page.evaluate(run, "top" as const);\nvoid inPage(CALLBACK);`,
  ],
  [
    "another file",
    "export const name = CALLBACK;",
    {
      "user.ts": `${PAGE} import { name } from "./case"; void page.evaluate(name, "top" as const);`,
    },
  ],
  ["toString", "const name = CALLBACK;\nexport const script = name.toString();"],
  ["a template", "const name = CALLBACK;\nexport const script = `(${name})('top')`;"],
  [
    "a receiver of any type",
    "declare const driver: any;\ndriver.executeScript(CALLBACK);\nexport {};",
  ],
])("hoists nothing out of code that is sent through %s", (_, text, others = {}) => {
  const { before, after } = fixed(text, others);
  expect(after).toBe(before);
});

it.each([
  ["exposeFunction", `${PAGE} void page.exposeFunction("name", CALLBACK);`],
  [
    "the project's own evaluate",
    'const evaluate = (run: (side: "top") => string) => run("top");\nexport const name = evaluate(CALLBACK);',
  ],
  ["a result's toString", 'const name = CALLBACK;\nexport const text = name("top").toString();'],
])("still fixes code that stays here: %s", (_, text) => {
  expect(fixed(text).after).not.toContain("switch");
});

it("makes the fixes that need no name from outside", () => {
  const { after } = fixed(code`
    ${PAGE}
    void page.evaluate((sizes: number[]) => {
      let sum = 0;
      for (let i = 0; i < sizes.length; i++) sum += sizes[i]!;
      return sum;
    }, [1]);
  `);
  expect(after).toContain("for (const size of sizes)");
});

it("leaves a function that a worker pool can still run", async () => {
  const { after } = fixed(
    `${POOL} export const run = (pool: Pool) => pool.exec(CALLBACK, ["left"]);`,
  );
  const exports = {};
  const { outputText } = ts.transpileModule(after, {
    compilerOptions: { module: ts.ModuleKind.CommonJS },
  });
  new Function("exports", outputText)(exports);
  const pool = createRequire(PROJECT_ROOT)("workerpool").pool({ maxWorkers: 1 });
  onTestFinished(async () => void (await pool.terminate()));
  expect(await exports.run(pool)).toBe("west");
});
