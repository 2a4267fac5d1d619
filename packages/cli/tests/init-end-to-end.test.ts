import { mkdirSync, symlinkSync } from "node:fs";
import { sandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { typerung } from "./in-process.ts";
import { expectSettled, filesWithRules, jsonIn, SMALL, withEslint } from "./init-projects.ts";

const PASSES = { status: 0, output: "" };

it("sets up a Node service, whose build emits what it did before", async () => {
  const box = withEslint({
    "package.json": { name: "service", main: "dist/server.js" },
    "tsconfig.json": {
      compilerOptions: {
        ...SMALL,
        types: ["node"],
        module: "node16",
        outDir: "dist",
        rootDir: "src",
        declaration: true,
      },
      include: ["src"],
      exclude: ["**/*.test.ts"],
    },
    "src/server.ts": "export const port: string | undefined = process.env.PORT;\n",
    "src/server.test.ts": "export const tested: boolean = true;\n",
    "test/[id]/flow.ts": "export const flow: number = 1;\n",
    "vitest.config.ts": "export default { test: {} } as object;\n",
  }).link("@types/node");
  expect(box.tsc()).toMatchObject(PASSES);
  const built = box.files(box.path("dist"));

  const run = await typerung(box, "init");
  expect(run.status).toBe(0);
  expect(run.stdout).toContain("Found a Node.js project that uses npm.");
  expect(run.stdout).toContain(
    "noPropertyAccessFromIndexSignature stays off: 1 error. Migrate: npx typerung fix --flag noPropertyAccessFromIndexSignature",
  );
  expect(box.tsc()).toMatchObject(PASSES);
  expect(box.files(box.path("dist"))).toEqual(built);
  expect(jsonIn(box, ".vscode/settings.json")).toEqual({
    "editor.codeActionsOnSave": { "source.fixAll.eslint": "explicit" },
  });
  expect(box.read("eslint.config.mjs")).toContain('from "typerung/eslint-plugin"');
  await expectSettled(box);

  box.write({
    "src/new.ts": "export {};\n",
    "src/new.test.ts": "export {};\n",
    "scripts/new.ts": "let a: 1;\n",
  });
  expect(filesWithRules(box)).toEqual([
    "src/new.ts",
    "src/server.ts",
    "test/[id]/flow.ts",
    "vitest.config.ts",
  ]);
});

it("sets up a Vite React app through its references", async () => {
  const shared = {
    ...SMALL,
    target: "es2022",
    module: "esnext",
    moduleResolution: "bundler",
    moduleDetection: "force",
    allowImportingTsExtensions: true,
    verbatimModuleSyntax: true,
    noEmit: true,
  };
  const solution = {
    files: [],
    references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
  };
  const box = withEslint({
    "package.json": {
      type: "module",
      dependencies: { react: "19" },
      devDependencies: { vite: "7" },
    },
    "tsconfig.json": solution,
    "tsconfig.app.json": {
      compilerOptions: { ...shared, lib: ["es2022"], jsx: "react-jsx" },
      include: ["src"],
    },
    "tsconfig.node.json": { compilerOptions: shared, include: ["vite.config.ts"] },
    "vite.config.ts": "export default { base: '/' };\n",
    "src/App.tsx":
      "export const App = ({ names }: { names: string[] }) => <b>{names[0].trim()}</b>;\n",
    "eslint.config.js": `import tseslint from 'typescript-eslint'
import { defineConfig, globalIgnores } from 'eslint/config'

export default defineConfig([
  globalIgnores(['dist']),
  { files: ['**/*.{ts,tsx}'], extends: [tseslint.configs.recommended] },
])
`,
    "vitest.config.ts": "export default {};\n",
  })
    .link("typescript-eslint")
    .link("@types/react", "packages/examples/node_modules/@types/react");

  expect((await typerung(box, "init")).stdout).toContain(
    "noUncheckedIndexedAccess stays off: 1 error. Migrate: npx typerung fix --flag noUncheckedIndexedAccess -p tsconfig.app.json",
  );
  expect(jsonIn(box, "tsconfig.json")).toEqual(solution);
  expect(jsonIn(box, "tsconfig.app.json")).toMatchObject({
    extends: "typerung/tsconfig/react",
    compilerOptions: { noUncheckedIndexedAccess: false },
  });
  expect(jsonIn(box, "tsconfig.node.json")).toEqual({
    extends: "typerung/tsconfig/checks",
    compilerOptions: shared,
    include: ["vite.config.ts"],
  });
  expect(box.tsc("-b")).toMatchObject(PASSES);
  expect(filesWithRules(box)).toEqual(["src/App.tsx", "vite.config.ts", "vitest.config.ts"]);
  await expectSettled(box);
});

it("gives a library a new tsconfig, from the separate packages", async () => {
  const box = sandbox({
    "package.json": {
      name: "lib",
      type: "module",
      exports: "./dist/index.js",
      devDependencies: { eslint: "10" },
    },
    "src/index.ts": "export const first = (all: string[]): string => all[0];\n",
    ...Object.fromEntries([..."abcdefghi"].map((name) => [`test/${name}.test.ts`, "let a: 1;\n"])),
    "tsup.config.ts": "export default {};\n",
  })
    .link("typescript")
    .link("eslint")
    .link("@typerung/tsconfig", "packages/tsconfig")
    .link("eslint-plugin-typerung", "packages/eslint-plugin");

  const run = await typerung(box, "init");
  expect(run.stdout).toContain(
    "without Typerung's rules: test/a.test.ts, test/b.test.ts, test/c.test.ts and 6 others.",
  );
  expect(jsonIn(box, "tsconfig.json")).toEqual({
    extends: "@typerung/tsconfig/library",
    include: ["src"],
    compilerOptions: { noUncheckedIndexedAccess: false },
  });
  expect(box.tsc()).toMatchObject(PASSES);
  expect(box.read("dist/index.d.ts")).toContain("first");
  expect(filesWithRules(box)).toEqual(["src/index.ts", "tsup.config.ts"]);
  await expectSettled(box);
});

it("sets up a pnpm workspace in its shared base, with each package's own ESLint config", async () => {
  const member = {
    extends: "../../tsconfig.base.json",
    compilerOptions: { rootDir: "src", outDir: "dist" },
    include: ["src"],
  };
  const box = withEslint({
    "pnpm-workspace.yaml": "packages:\n  - packages/*\n",
    "pnpm-lock.yaml": "",
    "tsconfig.base.json": { compilerOptions: { ...SMALL, module: "nodenext", composite: true } },
    "packages/core/package.json": { name: "core", type: "module", exports: "./dist/index.js" },
    "packages/core/tsconfig.json": member,
    "packages/core/src/index.ts": "export const first = (all: string[]) => all[0];\n",
    "packages/core/vitest.config.ts": "export default {};\n",
    "packages/web/package.json": {
      name: "web",
      type: "module",
      dependencies: { core: "workspace:*" },
    },
    "packages/web/tsconfig.json": { ...member, references: [{ path: "../core" }] },
    "packages/web/src/main.ts":
      'import { first } from "core";\nexport const shout = (all: Record<string, string[]>) => first(all.names ?? []).trim();\n',
    "packages/web/eslint.config.js": "export default [];\n",
  });
  mkdirSync(box.path("packages/web/node_modules"));
  symlinkSync(box.path("packages/core"), box.path("packages/web/node_modules/core"), "junction");

  const run = await typerung(box, "init");
  expect(run.stdout).toContain("Found a workspace of 2 packages that uses pnpm.");
  expect(run.stdout).toContain("noUncheckedIndexedAccess stays off: it changes the declarations");
  expect(run.stdout).toContain(
    "pnpm exec typerung fix --flag noPropertyAccessFromIndexSignature -p packages/web/tsconfig.json",
  );
  expect(jsonIn(box, "tsconfig.base.json")).toMatchObject({ extends: "typerung/tsconfig/checks" });
  expect(jsonIn(box, "packages/core/tsconfig.json")).toEqual({
    ...member,
    compilerOptions: { ...member.compilerOptions, noUncheckedIndexedAccess: false },
  });
  expect(box.tsc("-b", "packages/web")).toMatchObject(PASSES);
  expect(filesWithRules(box)).toEqual(["packages/core/src/index.ts", "packages/web/src/main.ts"]);
  await expectSettled(box);
});

it("lets a JavaScript project rename its files one at a time", async () => {
  const box = withEslint({
    "package.json": { name: "old", dependencies: { react: "19" } },
    "index.js": 'module.exports = require("./lib/view.js");\n',
    "lib/view.js": "exports.view = (name) => <b>{name}</b>;\n",
  });
  expect((await typerung(box, "init")).stdout).toContain("Found a JavaScript project");
  expect(jsonIn(box, "tsconfig.json")).toMatchObject({ extends: "typerung/tsconfig/migrate" });
  await expectSettled(box);

  box.write({
    "lib/sum.ts": "export const sum = (a, b: number) => a + b;\n",
    "index.ts": "export {};\n",
  });
  const files = box.files();
  expect(box.tsc()).toMatchObject(PASSES);
  expect(box.files()).toEqual(files);
  expect(filesWithRules(box)).toEqual(["index.ts", "lib/sum.ts"]);
});

it("measures the flags with TypeScript 7, and lints with our own parser", () => {
  const box = sandbox({
    "package.json": { type: "module" },
    "yarn.lock": "",
    "tsconfig.json": {
      compilerOptions: { ...SMALL, incremental: true, noEmit: true },
      include: ["src"],
    },
    "src/a.ts": "export const first = (all: string[]): string => all[0];\n",
    "eslint.config.js": "export default [];\n",
  })
    .link("typerung", ".")
    .link("eslint")
    .link("typescript", "packages/examples/node_modules/typescript-7");
  const names = Object.keys(box.files());

  const run = box.typerung("init");
  expect(run).toMatchObject({ status: 0, stderr: "" });
  expect(run.stdout).toContain("noUncheckedIndexedAccess stays off: 1 error.");
  expect(Object.keys(box.files()).sort()).toEqual(
    [".vscode/settings.json", "typerung-baseline.json", ...names].sort(),
  );
  expect(filesWithRules(box)).toEqual(["src/a.ts"]);
  expect(jsonIn(box, "tsconfig.json")).toMatchObject({ extends: "typerung/tsconfig/checks" });
  expect(box.tsc()).toMatchObject(PASSES);
});
