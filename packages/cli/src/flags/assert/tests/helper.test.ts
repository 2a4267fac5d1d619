import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { typerung } from "../../../../tests/in-process.ts";
import { asserted, assertIn } from "./asserting.ts";

const READ = "export const first = (names: string[]) => names[0].trim();\n";
const NODE = { module: "nodenext", moduleResolution: "nodenext" };

const declaring = (box) =>
  Object.entries(box.files())
    .filter(([, text]) => text.includes("Missing element"))
    .map(([name]) => name)
    .sort();

describe("the helper of --assert", () => {
  it("is written once, in the project's style", async () => {
    const { box } = await asserted(
      {
        "src/a.ts":
          "export function a(xs: string[]) {\r\n\treturn xs[0].split('a')\r\n}\r\n// The end.\r\n",
        "src/deep/b.ts": `"use client";\n${READ}`,
      },
      NODE,
    );
    expect(declaring(box)).toEqual(["src/present.ts"]);
    expect(box.read("src/present.ts")).toContain(
      "\t\tthrow new TypeError('Missing element: nothing is at this index or key.')\r\n",
    );
    expect(box.read("src/a.ts")).toMatch(/^import \{ present \} from '\.\/present\.js'\r\n/);
    expect(box.read("src/deep/b.ts")).toMatch(/^"use client";\nimport .* "\.\.\/present\.js";\n/);
  });

  it("is found again after it was moved and renamed", async () => {
    const { box, stdout } = await asserted({
      "src/lib/must.ts": code`
        export function must<V>(value: V | undefined): V {
          if (value === undefined) throw new Error("None.");
          return value;
        }
      `,
      "src/a.ts": READ,
      "src/b.ts": code`
        import { must } from "./lib/must";
        export const old = (names: string[]) => must(names[0]) + names[1].trim();
        export const hidden = (must: string[]) => must[0].trim();
      `,
    });
    expect(declaring(box)).toEqual([]);
    expect(stdout).not.toContain("Review");
    expect(box.read("src/a.ts")).toContain("must(names[0]).trim()");
    expect(box.read("src/b.ts")).toBe(code`
      import { must, must as present } from "./lib/must";
      export const old = (names: string[]) => must(names[0]) + must(names[1]).trim();
      export const hidden = (must: string[]) => present(must[0]).trim();
    `);
  });

  it("takes no name or path that is in use", async () => {
    const { box } = await asserted({
      "src/present/index.ts": "export const gift = 1;\n",
      "src/a.ts": "export const first = (present: string[]) => present[0].trim();\n",
    });
    expect(box.read("src/a.ts")).toBe(code`
      import { present as presentElement } from "./present-element";

      export const first = (present: string[]) => presentElement(present[0]).trim();
    `);
  });

  it("is copied into scripts, under names of their own", async () => {
    const { box, status } = await asserted(
      {
        "src/a.ts": '["a"].slice()[0].trim()',
        "src/b.ts": "const b = (names: string[]) => names[0].trim();\n",
        "src/c.js": "// @ts-check\nexport const c = (text = '') => text.split('a')[1].trim();\n",
      },
      { allowJs: true, moduleDetection: "legacy" },
    );
    expect(declaring(box)).toEqual(["src/a.ts", "src/b.ts", "src/c.js"]);
    expect(box.read("src/b.ts")).toContain("presentElement(names[0]).trim()");
    expect(box.read("src/c.js")).toMatch(/^\/\/ @ts-check\n[^]*@template T[^]*present\(text/);
    expect(status).toBe(0);
  });

  it("is copied into a file of another module format", async () => {
    const { box, status } = await asserted(
      {
        "src/a.ts": READ,
        "src/b.mts": READ,
        "src/c.ts": READ,
        "src/d.cts": "export = (names: string[]) => names[0].trim();\n",
      },
      { ...NODE, verbatimModuleSyntax: true },
    );
    expect([status, declaring(box)]).toEqual([0, ["src/d.cts", "src/present.ts"]]);
  });

  it("is written once in each package of a workspace that needs it", async () => {
    const member = (name, text) => ({
      [`packages/${name}/package.json`]: { name, type: "module" },
      [`packages/${name}/tsconfig.json`]: { extends: "../../base.json", include: ["src"] },
      [`packages/${name}/src/index.ts`]: text,
    });
    const { box, status } = await asserted({
      "package.json": { private: true, workspaces: ["packages/*"] },
      "tsconfig.json": { files: [] },
      "base.json": {
        compilerOptions: { strict: true, lib: ["es2022"], types: [], module: "preserve" },
      },
      ...member("a", READ),
      ...member("b", `import "../../a/src/index";\n${READ}`),
      ...member("c", "export const c = 1;\n"),
    });
    expect(declaring(box)).toEqual(["packages/a/src/present.ts", "packages/b/src/present.ts"]);
    expect(status).toBe(0);
  });

  it("is copied where a project lists each of its files", async () => {
    const { box, status } = await asserted({
      "tsconfig.json": {
        compilerOptions: { strict: true, composite: true, lib: ["es2022"], types: [] },
        files: ["src/a.ts"],
      },
      "src/a.ts": READ,
    });
    expect([status, declaring(box)]).toEqual([0, ["src/a.ts"]]);
  });
});

describe("--assert among the other options", () => {
  it.each([[[]], [["--flag", "noImplicitOverride"]]])("is a usage error with %j", async (args) => {
    const run = await typerung(projectSandbox({ "src/a.ts": READ }), "fix", "--assert", ...args);
    expect(run.status).toBe(2);
    expect(run.stderr).toContain("--assert goes with --flag noUncheckedIndexedAccess.");
  });

  it("is offered where the flag alone leaves errors", async () => {
    const box = projectSandbox({ "src/a.ts": READ });
    const run = await typerung(box, "fix", "--flag", "noUncheckedIndexedAccess");
    expect(run.stdout).toContain("Add --assert");
    expect(box.read("src/a.ts")).toBe(READ);
  });

  it("shows the helper in a dry run, and writes nothing", async () => {
    const box = projectSandbox({ "src/a.ts": READ });
    const before = box.files();
    const run = await assertIn(box, "--dry-run");
    expect(run.stdout).toContain("+export function present<T>");
    expect(box.files()).toEqual(before);
  });

  it.each([
    ["present(names[1])", ["src/present.ts"]],
    ["present(", []],
  ])("keeps what passes a --verify that rejects %s", async (rejected, helpers) => {
    const box = projectSandbox({
      "src/a.ts": `${READ}export const second = (names: string[]): string => names[1];\n`,
      "test.cjs": `process.exit(+require("fs").readFileSync("src/a.ts", "utf8").includes("${rejected}"));`,
    });
    const run = await assertIn(box, "--verify", "node test.cjs");
    expect(box.read("src/a.ts")).not.toContain(rejected);
    expect([run.status, declaring(box)]).toEqual([1, helpers]);
  });
});
