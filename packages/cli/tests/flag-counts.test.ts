import { expect, test } from "vitest";
import { compilerErrorsIn, typerung } from "./in-process.ts";
import { installed, SMALL } from "./init-projects.ts";

const INDEXES = "export const first = (all: string[]): string => all[0];\n";

const tsconfig = (options = {}) => ({
  compilerOptions: { ...SMALL, ...options },
  include: ["src"],
});

async function reportOf(box, ...args) {
  return JSON.parse((await typerung(box, "report", "--format", "json", ...args)).stdout);
}

const errorsIn = ({ flags }) => flags.map(({ errors }) => errors);

test("report and init count strict with the parts that the tsconfig turns off", async () => {
  const box = installed({
    "tsconfig.json": tsconfig({ strict: false, noImplicitAny: false }),
    "src/a.ts": "export const sum = (a, b) => a + b;\nexport const name: string = null;\n",
  });
  expect((await typerung(box, "report")).stdout).toMatch(
    /strict +off; would bring 3 errors, with noImplicitAny no longer false/,
  );
  expect((await typerung(box, "init", "--dry-run")).output).toContain(
    "strict stays off: 3 errors, or 1 while you leave noImplicitAny false.",
  );
});

test("both count the errors in an imported package, and init names a variant's apart", async () => {
  const box = installed({
    "package.json": { workspaces: ["app", "lib"] },
    "app/package.json": { name: "app" },
    "app/tsconfig.json": tsconfig(),
    "app/tsconfig.test.json": { extends: "./tsconfig.json", include: ["src", "test"] },
    "app/src/a.ts": `import "../../lib/src/b";\n${INDEXES}`,
    "app/test/a.ts": INDEXES,
    "lib/package.json": { name: "lib" },
    "lib/tsconfig.json": tsconfig(),
    "lib/src/b.ts": INDEXES,
  });
  expect((await typerung(box, "init", "--dry-run")).output).toContain(
    "noUncheckedIndexedAccess stays off: 2 errors, and 1 more under app/tsconfig.test.json.",
  );
  expect(errorsIn(await reportOf(box, "-p", "app"))).toEqual([0, 2, 0, 0]);
  expect(errorsIn(await reportOf(box))).toEqual([0, 2, 0, 0]);
});

const MIXED = {
  "tsconfig.json": tsconfig({ lib: ["es2022"] }),
  "src/types.ts":
    "export interface Shape { name?: string }\nexport interface Box { size: number }\n",
  "src/a.ts": `import type { Box, Shape } from "./types";
declare const headers: Record<string, string>;
export const sent = [headers.accept, headers.host];
export const shape = (name: string | undefined): Shape => ({ name });
export const box = (size: number | undefined): Partial<Box> => ({ size });
${INDEXES}export function total(sizes: readonly number[]): number {
  let sum = 0;
  for (let at = 0; at < sizes.length; at++) sum += sizes[at];
  return sum;
}
`,
  "src/b.gen.ts": "declare const env: Record<string, string>;\nexport const mode = env.mode;\n",
};

test("report counts as fixable just the errors that fix --flag clears", async () => {
  const box = installed(MIXED);
  const { flags, findings, levels } = await reportOf(box);
  expect(flags.slice(1).map(({ errors, fixable }) => [errors, fixable])).toEqual([
    [2, 1],
    [2, 1],
    [3, 2],
  ]);
  for (const { flag, errors, fixable } of flags.slice(1)) {
    expect((await typerung(box, "fix", "--flag", flag, "--dry-run")).stderr).toContain(
      `${flag}: ${errors} errors before, ${errors - fixable} now`,
    );
    expect(levels[0].checks).toContainEqual({ name: flag, findings: errors, fixable });
  }
  const left = findings.filter(({ rule, fixable }) => rule.startsWith("TS") && !fixable);
  expect(left.map(({ file, line }) => `${file}:${line}`)).toEqual([
    "src/a.ts:6",
    "src/a.ts:5",
    "src/b.gen.ts:2",
  ]);
});

test("checking a few functions gives the figures of checking every file", async () => {
  const box = installed({
    "tsconfig.json": tsconfig({ noUnusedLocals: true }),
    "src/parts.ts": `declare const all: string[], env: Record<string, string>;
export class Queue {
  calm() { return 1; }
  get head(): string { return all[0]; }
  readonly mode = (): string => env.mode;
}
export namespace Lists { export const last = [() => all[1].length]; }
`,
    "src/outline.ts":
      "declare const all: string[];\nexport function pick(item: string = all[0]) { return item; }\n",
    "src/expected.ts": `export function fill(item: { size?: number }, sizes: number[]) {
  item.size = undefined;
  // @ts-expect-error: a number is not undefined
  const none: undefined = sizes[0];
  return none;
}
`,
    "src/unused.ts":
      "export function first(all: string[]): string { const spare = 1; return all[0]; }\n",
  });
  const { flags } = await reportOf(box);
  expect(errorsIn({ flags })).toEqual([0, 5, 1, 1]);
  const { output } = await typerung(box, "init", "--dry-run");
  for (const { flag, errors, fixable } of flags.slice(1)) {
    expect(output).toContain(`${flag} stays off: ${errors} error`);
    expect((await typerung(box, "fix", "--flag", flag, "--dry-run")).stderr).toMatch(
      new RegExp(`${flag}: ${errors} errors? before, ${errors - fixable} now`),
    );
  }
});

test("init compiles in full before it turns on a flag whose error another flag hides", async () => {
  const box = installed({
    "tsconfig.json": tsconfig(),
    "src/a.ts": `declare const table: { size?: number }, sizes: number[];
const size = sizes[0];
type IsExact = { a: undefined } extends { a?: 1 } ? false : true;
type IsChecked = undefined extends typeof size ? true : false;
export const fine: [IsExact, IsChecked] extends [false, true] ? string : number = table.size ?? 0;
`,
    "src/b.ts": "export const shape: { name?: string } = { name: undefined };\n",
  });
  expect((await typerung(box, "init")).stdout).toContain(
    "noUncheckedIndexedAccess stays off: 1 error",
  );
  expect(compilerErrorsIn(box)).toEqual([]);
  expect((await typerung(box, "check")).stdout).toContain("0 new problems, 1 known");
});

test("--list names every finding that is counted, in each format", async () => {
  const reads = Array.from({ length: 501 }, (_, at) => `env.a${at};\n`).join("");
  const box = installed({
    "tsconfig.json": tsconfig({ noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true }),
    "src/[id].gen.ts": `declare const env: Record<string, string>;\n${reads}`,
  });
  const listed = async (format, pattern) =>
    (await typerung(box, "report", "--list", "--format", format)).stdout.match(pattern);
  expect(await listed("text", /^ {2}src\/\[id]\.gen\.ts:\d+:5 .*\(TS4111\)$/gm)).toHaveLength(501);
  expect(await listed("markdown", /^- src\/\\\[id\\]\.gen\.ts:\d+:5 /gm)).toHaveLength(501);
  expect(await listed("html", /<article>/g)).toHaveLength(501);
});
