import { readdirSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY } from "@typerung/contract/sandbox";
import { sandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";

const COMPILERS = {
  5.5: "packages/examples/node_modules/typescript-5.5",
  5.9: "packages/examples/node_modules/typescript-5.9",
  "6.0": "node_modules/typescript",
  7: "packages/examples/node_modules/typescript-7",
};

/** For each flag, code with the bug that it exists for, and the error that stops it. */
const BUGS = {
  strict: ["export const size = (text: string | null): number => text.length;", "TS18047"],
  noUncheckedIndexedAccess: ["export const first = (xs: string[]): string => xs[0];", "TS2322"],
  exactOptionalPropertyTypes: ["export const a: { b?: number } = { b: undefined };", "TS2375"],
  noPropertyAccessFromIndexSignature: [
    "export const host = (env: Record<string, string>): unknown => env.hsot;",
    "TS4111",
  ],
  noImplicitOverride: ["class A { run() {} }\nexport class B extends A { run() {} }", "TS4114"],
  noImplicitReturns: ["export function f(a: boolean) { if (a) return 1; }", "TS7030"],
  noFallthroughCasesInSwitch: [
    "export function f(n: number) { switch (n) { case 1: n++; case 2: n++; } return n; }",
    "TS7029",
  ],
  noUnusedLocals: ["export function f() { const forgotten = 1; }", "TS6133"],
  noUnusedParameters: ["export function f(forgotten: number) {}", "TS6133"],
  verbatimModuleSyntax: ['import { User } from "../user.js";\nexport type Admin = User;', "TS1484"],
  isolatedModules: ['export { User } from "../user.js";', "TS1205"],
  erasableSyntaxOnly: ["export enum Colour { Red }", "TS1294"],
};

const CHECKS = Object.keys(BUGS).slice(0, 4);
const STRICTEST = Object.keys(BUGS).slice(0, -1);

const REJECTS = {
  checks: CHECKS,
  strict: CHECKS,
  strictest: STRICTEST,
  erasable: Object.keys(BUGS),
  node: CHECKS,
  library: [...CHECKS, "isolatedModules"],
  bundler: [...CHECKS, "isolatedModules"],
  react: [...CHECKS, "isolatedModules"],
  migrate: [],
};

/** What each kind of project needs to compile, beyond plain TypeScript. */
const SAMPLES = {
  node: { "src/main.ts": 'import { cpus } from "node:os";\nconsole.log(cpus(), process.argv);' },
  bundler: { "src/main.ts": 'import "./user.ts";\nfor (const a of document.links) a.remove();' },
  react: { "src/app.tsx": "export const App = () => <h1>{document.title}</h1>;" },
  migrate: {
    "src/old.js": "export const add = (a, b) => a + b;",
    "src/main.ts": 'import { add } from "./old.js";\nexport const twice = (n) => add(n, n);',
  },
};

it("has a case for every preset", () => {
  const presets = readdirSync(join(REPOSITORY, "packages/tsconfig")).filter(
    (name) => name.endsWith(".json") && name !== "package.json",
  );
  expect(presets.map((name) => name.replace(".json", "")).sort()).toEqual(
    Object.keys(REJECTS).sort(),
  );
});

describe.each(Object.entries(COMPILERS))("TypeScript %s", (version, compiler) => {
  const presets = Object.keys(REJECTS).filter((name) => name !== "erasable" || version !== "5.5");

  function project(preset, files) {
    const framework = { compilerOptions: { module: "NodeNext", lib: ["ES2022"] } };
    const box = sandbox({
      "package.json": { type: "module" },
      "framework.json": framework,
      "tsconfig.json": {
        extends: [
          ...(preset === "checks" ? ["./framework.json"] : []),
          `@typerung/tsconfig/${preset}`,
        ],
      },
      "src/user.ts": "export interface User { name: string }\nexport const last = [1].at(-1);",
      ...SAMPLES[preset],
      ...files,
    });
    if (preset === "node") box.link("@types/node");
    if (preset === "react") box.link("@types/react", "packages/examples/node_modules/@types/react");
    return box.link("typescript", compiler).link("@typerung/tsconfig", "packages/tsconfig");
  }

  // One run shows both halves: the sample's files have no error, and each bug has its own.
  it.each(presets)("%s compiles its sample and rejects the bugs it should", (preset) => {
    const bugs = Object.entries(BUGS).map(([flag, [text]]) => [`src/bugs/${flag}.ts`, text]);
    const { output } = project(preset, Object.fromEntries(bugs)).tsc("--noEmit");
    const errors = output
      .split("\n")
      .filter((line) => /^\S/.test(line))
      .map((line) => line.replace(/^src\/bugs\/(\w+)\.ts.*? (TS\d+):.*/, "$1 $2"));
    expect(errors.sort()).toEqual(REJECTS[preset].map((flag) => `${flag} ${BUGS[flag][1]}`).sort());
  });

  it("library builds src into dist, with declarations", () => {
    const box = project("library", { "vitest.config.ts": "export default {};" });
    expect(box.tsc()).toMatchObject({ status: 0, output: "" });
    expect(
      Object.keys(box.files())
        .filter((name) => name.startsWith("dist"))
        .sort(),
    ).toEqual(["dist/user.d.ts", "dist/user.d.ts.map", "dist/user.js", "dist/user.js.map"]);
  });
});
