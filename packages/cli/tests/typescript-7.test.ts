import { sandbox } from "@typerung/contract/test-sandbox";
import { expect, test } from "vitest";
import { compilerErrorsIn, typerung } from "./in-process.ts";
import { SMALL } from "./init-projects.ts";

const SEVEN = "packages/examples/node_modules/typescript-7";

/** Version 7 infers a whole code point here, and earlier ones half of it. */
const IS_SEVEN = `type Head<Text> = Text extends \`\${infer First}\${string}\` ? First : never;
export type IfSeven<Yes, No> = Head<"😀"> extends "😀" ? Yes : No;
`;

const ONLY_IN_SEVEN = `import type { IfSeven } from "./seven";
export const size: IfSeven<string, number> = 1;
`;

const tsconfig = (options = {}) => ({
  compilerOptions: { ...SMALL, noEmit: true, ...options },
  include: ["src"],
});

const project = (contents = {}) =>
  sandbox({
    "package.json": { name: "app", type: "module" },
    "tsconfig.json": tsconfig(),
    "src/seven.ts": IS_SEVEN,
    ...contents,
  });

const onSeven = (contents = {}) => project(contents).link("typescript", SEVEN);

const jsonOf = async (box, ...args) =>
  JSON.parse((await typerung(box, ...args, "--format", "json")).stdout);

test("check prints what its tsc does, after a byte order mark, CRLF and wide characters", async () => {
  const box = onSeven({
    "tsconfig.json": `// ours\r\n${JSON.stringify(tsconfig({ declaration: true }))}`,
    "src/a.ts": `\uFEFF// é😀\r\n${ONLY_IN_SEVEN}/* 😀 */ export const run: (to: { a: 1 }) => void = (to: { a: 2 }) => {};\r\n`,
  });
  const expected = box
    .tsc("--pretty", "false")
    .stdout.replace(/^(\S+)\((\d+),(\d+)\): error (TS\d+): (.*)/gm, "$1:$2:$3 $5 ($4)");
  expect(expected).toMatch(/^src\/a.ts:3:14 .*\nsrc\/a.ts:4:23 .*\n {2}Types of.*\n {4}\S/);
  expect((await typerung(box, "check")).stdout).toContain(expected);
});

test("report, init and fix --flag agree on its figures", async () => {
  const box = onSeven({
    "src/a.ts": `import type { IfSeven } from "./seven";
declare const all: IfSeven<string[], [string]>;
declare const headers: IfSeven<{ [name: string]: 1 }, { accept: 1 }>;
export const first: string = all[0];
export const accept = headers.accept;
`,
  }).link("typerung", ".");
  const { typescript, flags } = await jsonOf(box, "report");
  expect(typescript).toBe("7.1.2");
  expect(flags.map(({ errors, fixable }) => [errors, fixable]).join(" ")).toBe("0,0 1,0 0,0 1,1");
  const { output } = await typerung(box, "init", "--dry-run");
  expect(output).toContain("noUncheckedIndexedAccess stays off: 1 error.");
  expect(output).toContain("noPropertyAccessFromIndexSignature stays off: 1 error.");
  const fixed = await typerung(box, "fix", "--flag", "noPropertyAccessFromIndexSignature");
  expect(fixed.output).toContain("1 error before, 0 now");
  expect(box.read("src/a.ts")).toContain('headers["accept"]');
  expect(box.tsc()).toMatchObject({ status: 0 });
});

test("fix drops a change that only version 7 rejects, and compiles a module that it adds", async () => {
  const files = {
    "src/a.ts": "export interface Shape { name?: string }\n",
    "src/b.ts": `import type { Shape } from "./a";
import type { IfSeven } from "./seven";
export const shape = (name: string | undefined): Shape => ({ name });
export const name = (full: Required<Shape>): IfSeven<string, unknown> => full.name;
export const first = (all: string[]): string => all[0];
`,
  };
  const [six, seven] = [project(files), onSeven(files)];
  for (const box of [six, seven])
    await typerung(box, "fix", "--flag", "exactOptionalPropertyTypes");
  expect(six.read("src/a.ts")).toContain("| undefined");
  expect(seven.read("src/a.ts")).toBe(files["src/a.ts"]);

  const asserted = await typerung(seven, "fix", "--flag", "noUncheckedIndexedAccess", "--assert");
  expect(asserted.output).toContain("1 error before, 0 now");
  expect(seven.tsc()).toMatchObject({ status: 0 });
});

test("a baseline from version 6 gains no debt, and moves to version 7 with an update", async () => {
  const box = project({ "src/a.ts": ONLY_IN_SEVEN });
  const baseline = () => JSON.parse(box.read("typerung-baseline.json"));
  await typerung(box, "check", "--update");
  box.link("typescript", SEVEN);
  expect(await typerung(box, "check")).toMatchObject({ status: 0 });

  box.write({ "src/b.ts": "export const broken: 1 = 2;\n" });
  expect(await typerung(box, "check", "--update")).toMatchObject({ status: 1 });
  expect(baseline().typescript).toBe("6.0");

  box.write({ "src/b.ts": "export {};\n" });
  expect(await typerung(box, "check", "--update")).toMatchObject({ status: 0 });
  expect(baseline().typescript).toBe("7.1");
  expect((await typerung(box, "check")).stdout).toContain("0 new problems, 1 known");
  box.write({ "src/b.ts": ONLY_IN_SEVEN });
  expect(await typerung(box, "check")).toMatchObject({ status: 1 });
});

test("a referenced project is read from its source, unbuilt", () => {
  const composite = { ...SMALL, composite: true, outDir: "dist" };
  const box = sandbox({
    "tsconfig.json": { files: [], references: [{ path: "app" }] },
    "lib/tsconfig.json": { compilerOptions: composite },
    "lib/seven.ts": IS_SEVEN,
    "app/tsconfig.json": { compilerOptions: composite, references: [{ path: "../lib" }] },
    "app/a.ts": ONLY_IN_SEVEN.replace("./seven", "../lib/seven"),
  }).link("@typescript/native", SEVEN);
  expect(compilerErrorsIn(box)).toEqual([expect.stringMatching(/app\/a.ts:2 TS2322/)]);
});

test("our own compiler stands in where version 7 rejects the tsconfig, or has no API", async () => {
  const contents = { "src/a.ts": ONLY_IN_SEVEN };
  for (const box of [
    onSeven({ ...contents, "tsconfig.json": tsconfig({ baseUrl: "." }) }),
    project({ ...contents, "node_modules/typescript/package.json": { version: "7.9.0" } }),
  ]) {
    box.write({ "src/b.ts": "export const broken: 1 = 2;\n" });
    expect(compilerErrorsIn(box)).toEqual([expect.stringMatching(/b.ts:1 TS2322/)]);
    expect((await jsonOf(box, "report")).typescript).toBe("6.0.3");
  }
});
