import fs from "node:fs";
import { projectSandbox, sandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { compilerErrorsIn, typerung, typerungIn } from "./in-process.ts";
import { DISPATCH, ID_FILES } from "./samples.ts";

const OPTIONS = {
  strict: true,
  lib: ["es2022"],
  types: [],
  module: "preserve",
  skipLibCheck: true,
};

/** The files that hold a fixed copy of DISPATCH. */
const rewritten = (box) =>
  Object.entries(box.files())
    .filter(([, text]) => /labelByState|LABEL_BY_STATE/.test(text))
    .map(([name]) => name)
    .sort();

describe("the project's linter config", () => {
  const files = { "src/a.ts": DISPATCH, "src/old/b.ts": DISPATCH };
  const withPlugin = (extra) => ({
    "eslint.config.js": `import typerung from "typerung/eslint-plugin";
export default [...typerung.configs.recommended, ${JSON.stringify(extra)}];`,
  });

  it.each([
    ["ignores", withPlugin({ ignores: ["src/old"] })],
    [
      "a rule turned off",
      withPlugin({ files: ["src/old/*.ts"], rules: { "typerung/no-switch-dispatch": "off" } }),
    ],
    [
      "options",
      withPlugin({
        files: ["src/old/*.ts"],
        rules: { "typerung/no-switch-dispatch": ["warn", { minArms: 9 }] },
      }),
    ],
    [
      "ignores, when it lacks the plugin",
      { "eslint.config.js": 'export default [{ ignores: ["src/old"] }];' },
    ],
    [
      "ignores, when oxlint has them and no plugin",
      { ".oxlintrc.json": '\uFEFF{\r\n\t// Generated.\r\n\t"ignorePatterns": ["old/"],\r\n}' },
    ],
    [
      "an override in what an oxlint config extends, before ESLint's config",
      {
        "eslint.config.js": "export default [{}];",
        ".oxlintrc.json": { extends: ["./lint/base.json"] },
        "lint/base.json": {
          jsPlugins: ["typerung/oxlint"],
          rules: { "typerung/no-switch-dispatch": "deny" },
          overrides: [
            {
              files: ["*.ts"],
              excludeFiles: ["./src/a.ts"],
              rules: { "typerung/no-switch-dispatch": "allow" },
            },
          ],
        },
      },
    ],
    [
      "a nested oxlint config, below a module that renames the plugin",
      {
        "oxlint.config.ts": `const base: object = { rules: { "types/no-switch-dispatch": "error" } };
export default { extends: [base], jsPlugins: [{ name: "types", specifier: "typerung/oxlint" }] };`,
        "src/old/.oxlintrc.json": {},
      },
    ],
    ["a disable comment", { "src/old/b.ts": `/* eslint-disable */\n${DISPATCH}` }],
    [
      "a line comment",
      {
        "src/old/b.ts": DISPATCH.replace(
          "  switch",
          "  // eslint-disable-next-line typerung/no-switch-dispatch -- clearer\n$&",
        ),
      },
    ],
    [
      "a config comment",
      { "src/old/b.ts": `/* eslint typerung/no-switch-dispatch: off */\n${DISPATCH}` },
    ],
  ])("is honoured in %s", async (_, config) => {
    const box = projectSandbox({ ...files, ...config }).linkTyperung();
    expect(await typerung(box, "fix")).toMatchObject({ status: 0, stderr: "" });
    expect(rewritten(box)).toEqual(["src/a.ts"]);
  });
});

it.each([
  [{ extends: ["./.oxlintrc.json"] }, /\.oxlintrc\.json extends itself/],
  [{ extends: ["./gone.json"] }, /\.oxlintrc\.json does not load: .*gone\.json/],
  ['{ "rules": ', /\.oxlintrc\.json:1 does not parse/],
])("stops at the oxlint config %j", async (config, fault) => {
  const box = projectSandbox({ "src/a.ts": DISPATCH, ".oxlintrc.json": config });
  expect(await typerung(box, "fix")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(fault),
  });
});

it("passes over an imported file that no ESLint config covers", async () => {
  const box = sandbox({
    "app/package.json": { type: "module" },
    "app/tsconfig.json": { compilerOptions: OPTIONS, include: ["src"] },
    "app/eslint.config.js": "export default [{}];",
    "app/src/a.ts": `import "../../shared/b";\n\n${DISPATCH}`,
    "shared/b.ts": DISPATCH,
  });
  expect(await typerungIn(box.path("app"), "fix")).toMatchObject({ status: 0, stderr: "" });
  expect(rewritten(box)).toEqual(["app/src/a.ts"]);
});

it("leaves a switch whose fallback has members to decide, under strict", async () => {
  const box = projectSandbox({
    "src/a.ts": DISPATCH.replace('"idle"):', '"idle" | "lost"):'),
    "eslint.config.js":
      'import typerung from "typerung/eslint-plugin";\nexport default typerung.configs.strict;',
  }).linkTyperung();
  const { status, stdout } = await typerung(box, "fix");
  expect([status, stdout]).toEqual([1, expect.stringMatching(/"lost".*\(require-exhaustive\)/)]);
});

it("changes only the paths and rules that are named", async () => {
  const box = projectSandbox({ ...ID_FILES, "src/a.ts": DISPATCH, "src/ui/b.ts": DISPATCH });
  await typerungIn(box.path("src"), "fix", "ui");
  expect(rewritten(box)).toEqual(["src/ui/b.ts"]);
  await typerung(box, "fix", "--only", "require-exhaustive,typerung/no-switch-dispatch");
  expect(rewritten(box)).toEqual(["src/a.ts", "src/ui/b.ts"]);
  expect(box.files()).toMatchObject(ID_FILES);
});

describe("a solution of references, as in Vite's template", () => {
  const solution = () =>
    projectSandbox({
      "tsconfig.json":
        '\uFEFF{\r\n  // Nothing of its own.\r\n  "files": [],\r\n  "references": [{ "path": "./tsconfig.app.json" }, { "path": "./tsconfig.node.json" },],\r\n}',
      "base.json": { compilerOptions: { ...OPTIONS, noEmit: true } },
      "tsconfig.app.json": { extends: "./base.json", include: ["src"] },
      "tsconfig.node.json": { extends: "./base.json", include: ["vite.config.ts"] },
      "src/a.ts": DISPATCH,
      "vite.config.ts": DISPATCH,
    });

  it("is fixed whole", async () => {
    const box = solution();
    expect((await typerung(box, "fix")).status).toBe(0);
    expect(rewritten(box)).toEqual(["src/a.ts", "vite.config.ts"]);
  });

  it("is fixed in the part that -p names", async () => {
    const box = solution();
    await typerung(box, "fix", "-p", "tsconfig.node.json");
    expect(rewritten(box)).toEqual(["vite.config.ts"]);
  });
});

describe.each([
  ["pnpm", { "pnpm-workspace.yaml": 'packages:\n  - "packages/*"\n  - "!packages/old"\n' }],
  ["npm", { "package.json": { workspaces: ["packages/core", "packages/app/"] } }],
])("a %s workspace", (_, declaration) => {
  function workspace() {
    const tsconfig = {
      compilerOptions: { ...OPTIONS, composite: true, outDir: "dist", rootDir: "src" },
      include: ["src"],
    };
    const box = sandbox({
      ...declaration,
      "packages/core/package.json": { name: "core", exports: "./dist/index.js" },
      "packages/core/tsconfig.json": tsconfig,
      "packages/core/src/index.ts": `${DISPATCH}\nexport const PATHS = { home: "/", about: "/about", shop: "/shop" };\n`,
      "packages/app/package.json": { name: "app", dependencies: { core: "*" } },
      "packages/app/tsconfig.json": { ...tsconfig, references: [{ path: "../core" }] },
      "packages/app/src/index.ts": `import { PATHS } from "core";\n\nPATHS.home = "/app";\n\n${DISPATCH}`,
      "packages/old/package.json": { name: "old" },
      "packages/old/tsconfig.json": tsconfig,
      "packages/old/src/index.ts": DISPATCH,
    });
    fs.mkdirSync(box.path("node_modules"));
    fs.symlinkSync("../packages/core", box.path("node_modules/core"));
    return box;
  }

  it("has every package fixed, without a build", async () => {
    const box = workspace();
    await typerung(box, "fix", "--only", "no-switch-dispatch");
    expect(rewritten(box)).toEqual(["packages/app/src/index.ts", "packages/core/src/index.ts"]);
    expect(compilerErrorsIn(box)).toEqual([]);
  });

  it("has its kinds of ID listed under each project", async () => {
    const box = workspace().write({ "packages/app/src/assign.ts": ID_FILES["src/assign.ts"] });
    const { stdout } = await typerung(box, "fix", "--only", "no-unbranded-id");
    expect(stdout).toMatch(/^packages\/app\/tsconfig\.json\n {2}2 kinds of ID:\n/);
  });

  it("drops a fix in one package that would break another", async () => {
    const box = workspace();
    const { stdout } = await typerungIn(box.path("packages/core"), "fix");
    expect(stdout).toMatch(/Dropped .*: it would add \.\.\/app\/src\/index\.ts:3 TS2540/);
    expect(rewritten(box)).toEqual(["packages/core/src/index.ts"]);
    expect(compilerErrorsIn(box)).toEqual([]);
  });
});

describe("the project's own TypeScript", () => {
  const on = (version, files, options) =>
    projectSandbox(files, options).link(
      "typescript",
      `packages/examples/node_modules/typescript-${version}`,
    );

  it("does the work", () => {
    const box = on("5.5", { "src/a.ts": DISPATCH, ...ID_FILES });
    expect(box.typerung("fix")).toMatchObject({ status: 0, stderr: "" });
    expect(rewritten(box)).toEqual(["src/a.ts"]);
    expect(box.tsc()).toMatchObject({ status: 0 });
  });

  it("reads the tsconfig", () => {
    const { stderr } = on("5.5", { "src/a.ts": DISPATCH }, { erasableSyntaxOnly: true }).typerung(
      "fix",
    );
    expect(stderr).toContain("Unknown compiler option 'erasableSyntaxOnly'");
  });

  it("is ours where the project's has no API", () => {
    const box = on("7", { "src/a.ts": DISPATCH }, { target: "es2026", lib: ["es2026"] });
    expect(box.typerung("fix")).toMatchObject({ status: 0 });
    expect(box.read("src/a.ts")).not.toBe(DISPATCH);
  });
});
