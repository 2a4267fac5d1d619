import fs from "node:fs";
import { projectSandbox, sandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { compilerErrorsIn, typerung } from "./in-process.ts";
import { DISPATCH, ID_FILES } from "./samples.ts";

async function fixedDispatch() {
  const box = projectSandbox({ "src/a.ts": DISPATCH });
  await typerung(box, "fix");
  expect(box.read("src/a.ts")).toContain("labelByState");
  return box.read("src/a.ts");
}

const asWindowsSaves = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;

it("fixes, exits with 0, and has nothing to do the second time", async () => {
  const box = projectSandbox({ "src/a.ts": DISPATCH, ...ID_FILES });
  const first = await typerung(box, "fix");
  expect(first).toMatchObject({ status: 0, stderr: "" });
  expect(first.stdout).toContain("no-switch-dispatch: 1 finding before, 0 now");
  expect(compilerErrorsIn(box)).toEqual([]);

  const fixed = box.files();
  expect((await typerung(box, "fix")).stdout).toContain("Nothing to change.");
  expect(box.files()).toEqual(fixed);
});

it("lets one rule at a time rewrite a function", async () => {
  const guardable = DISPATCH.replace(/ {4}default:[^}]*\}/, '  }\n  return "Unknown";');
  const box = projectSandbox({ "src/a.ts": guardable });
  const { stdout, status } = await typerung(box, "fix");
  expect(stdout).toContain("require-exhaustive: 1 finding before, 0 now");
  expect(stdout).not.toContain("Dropped");
  expect(status).toBe(0);
});

it("lists what needs a person, and exits with 1", async () => {
  const box = projectSandbox({
    "src/a.ts": `export function step(state: "a" | "b" | "c", log: string[]): void {
  switch (state) {
    case "a":
      log.push("first");
      break;
    case "b":
      log.pop();
      break;
  }
}
`,
  });
  const { status, stdout } = await typerung(box, "fix");
  expect(stdout).toMatch(/src\/a\.ts:\d+ .*"c".*\(require-exhaustive\)/);
  expect(status).toBe(1);
});

it("keeps a file's mode, BOM and line ends", async () => {
  const box = projectSandbox({ "src/a.ts": asWindowsSaves(DISPATCH) });
  fs.chmodSync(box.path("src/a.ts"), 0o751);
  await typerung(box, "fix");
  expect(box.read("src/a.ts")).toBe(asWindowsSaves(await fixedDispatch()));
  expect(fs.statSync(box.path("src/a.ts")).mode & 0o777).toBe(0o751);
});

it("writes through a link inside the project, and keeps the link", async () => {
  const box = projectSandbox({ "shared/a.ts": DISPATCH, "src/b.ts": "export {};" });
  fs.symlinkSync("../shared/a.ts", box.path("src/a.ts"));
  await typerung(box, "fix");
  expect(fs.lstatSync(box.path("src/a.ts")).isSymbolicLink()).toBe(true);
  expect(box.read("shared/a.ts")).toBe(await fixedDispatch());
});

it("writes no import into a linked file, whose real folder would not resolve it", async () => {
  const box = projectSandbox({
    "shared/deep/shops.ts": [
      "export const shopPath = (shopId: string): string => `/shops/${shopId}`;",
      "export function rank(tier: string): number {",
      '  return tier === "free" ? 0 : 1;',
      "}",
      "",
    ].join("\n"),
    "src/tiers.ts": 'export type Tier = "free" | "team";\n',
    "src/links.ts": [
      'import { rank, shopPath } from "./shops";',
      'import type { Tier } from "./tiers";',
      "export const link = (shopId: string, tier: Tier): string => shopPath(shopId) + rank(tier);",
      "",
    ].join("\n"),
  });
  fs.symlinkSync("../shared/deep/shops.ts", box.path("src/shops.ts"));
  const { output } = await typerung(box, "fix");
  expect(box.read("shared/deep/shops.ts")).toContain("(shopId: ShopId)");
  expect(box.read("shared/deep/shops.ts")).not.toContain("import");
  expect(output).toContain("src/shops.ts is linked from another folder");
});

it("is not held up by errors that were there before", async () => {
  const error = 'export const count: number = "none";\n';
  const box = projectSandbox({ "src/a.ts": DISPATCH + error });
  expect((await typerung(box, "fix")).status).toBe(0);
  expect(box.read("src/a.ts")).toBe((await fixedDispatch()) + error);
});

describe("a file with a fault is named and left, and the rest go ahead", () => {
  it.each([
    ["a syntax error", `${DISPATCH}const = ;`, "syntax error at src/bad.ts:13"],
    ["Latin-1", Buffer.from(`// caf\u00e9\n${DISPATCH}`, "latin1"), "not UTF-8"],
    ["UTF-16", Buffer.from(`\uFEFF${DISPATCH}`, "utf16le"), "not UTF-8"],
    ["read-only", DISPATCH, "read-only", 0o444],
  ])("%s", async (_, content, cause, mode = 0o644) => {
    const box = projectSandbox({ "src/good.ts": DISPATCH, "src/bad.ts": content });
    fs.chmodSync(box.path("src/bad.ts"), mode);
    const { status, output } = await typerung(box, "fix");
    expect(output).toMatch(new RegExp(`Left src/bad.ts alone: .*${cause}`));
    expect(status).toBe(1);
    expect(fs.readFileSync(box.path("src/bad.ts"))).toEqual(Buffer.from(content));
    expect(box.read("src/good.ts")).not.toBe(DISPATCH);
  });
});

it("never writes generated files, or files outside the project", async () => {
  const elsewhere = sandbox({ "linked.ts": DISPATCH, "imported.ts": DISPATCH });
  const box = projectSandbox({
    "src/a.ts": `// Code generated by protoc. DO NOT EDIT.\n${DISPATCH}`,
    "src/b.ts": `/* eslint-env node */\n/**\n * @generated\n */\n${DISPATCH}`,
    "src/d.ts": `/**\n * Generated by a schema tool.\n */\n${DISPATCH}`,
    "src/routes.gen.ts": DISPATCH,
    "src/__generated__/c.ts": DISPATCH,
    "src/uses.ts": `export * from ${JSON.stringify(elsewhere.path("imported"))};\n`,
  });
  fs.symlinkSync(elsewhere.path("linked.ts"), box.path("src/linked.ts"));
  const before = [box.files(), elsewhere.files()];
  expect((await typerung(box, "fix")).status).toBe(0);
  expect([box.files(), elsewhere.files()]).toEqual(before);
});

it.each([
  "// Labels for auto-generated reports. Do not modify the order.\n\n",
  "/**\n * Describes endpoints, and the\n * generated-client calls that are\n * generated from them.\n */\n\n",
])("does not take %j for the header of a generated file", async (header) => {
  const box = projectSandbox({ "src/a.ts": header + DISPATCH });
  await typerung(box, "fix");
  expect(box.read("src/a.ts")).toContain("labelByState");
});

describe("--dry-run", () => {
  const files = {
    ...ID_FILES,
    "src/windows.ts": asWindowsSaves(DISPATCH),
    "src/no final newline é.ts": DISPATCH.trimEnd(),
  };

  it.each([["without a repository"], ["in a repository"]])(
    "gives git apply the fix, %s",
    async (where) => {
      const [dry, real] = [projectSandbox(files), projectSandbox(files)];
      if (where === "in a repository") dry.run("git", ["init"]);
      const before = dry.files();
      const { stdout, stderr, status } = await typerung(dry, "fix", "--dry-run");
      expect(dry.files()).toEqual(before);
      expect(stderr).toContain("Would change");

      expect((await typerung(real, "fix")).status).toBe(status);
      expect(dry.run("git", ["apply"], { input: stdout }).status).toBe(0);
      expect(dry.files()).toEqual(real.files());
    },
  );
});
