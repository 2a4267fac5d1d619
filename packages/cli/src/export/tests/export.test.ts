import fs from "node:fs";
import { projectSandbox, sandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { typerung } from "../../../tests/in-process.ts";

const run = (box, ...args) =>
  typerung(box, "export", "src/config.ts", "--name", "config", "--out", "out/config.json", ...args);
const exported = (box) => JSON.parse(box.read("out/config.json"));

const SIMPLE = { "src/config.ts": "export const config = { port: 80, hosts: ['a'] } as const;" };
const JSON_TEXT = '{\n  "hosts": [\n    "a"\n  ],\n  "port": 80\n}\n';

describe("loading", () => {
  it("runs TypeScript as projects write it, and writes nothing else", async () => {
    const box = projectSandbox(
      {
        "src/config.ts": `
          import { Tier, Shape } from "./tier.js";
          import { limits } from "@/limits";
          import data from "./data.json" with { type: "json" };
          import { old } from "@/old.js";
          import pad from "pad";
          import { basename } from "node:path";
          const { late } = await import("@/late.js");
          namespace Sizes { export const small = 1; }
          setInterval(() => {}, 1000);
          process.send?.("ready");
          const file = basename(import.meta.url);
          export const config = {
            tier: Tier.Pro, limits, data, old, late, pad, file, size: Sizes.small, args: process.argv.slice(2),
          } satisfies Shape;`,
        "src/tier.ts": `export const enum Tier { Pro = "pro" }\nexport interface Shape {}`,
        "src/tier.js": `export const Tier = { Pro: "stale" };`,
        "src/limits/index.ts": "export const limits = await Promise.resolve([1]);",
        "src/late.ts": "export const late: boolean = true;",
        "src/old.js": "export const old = 2;",
        "src/old.d.ts": "export const old: number;",
        "src/data.json": { n: null },
        "node_modules/pad/index.js": "module.exports = 3;",
      },
      { paths: { "@/*": ["./src/*"] } },
    );
    const before = Object.keys(box.files());
    expect(await run(box)).toMatchObject({ status: 0, output: "Wrote out/config.json.\n" });
    expect(exported(box)).toEqual({
      ...{ tier: "pro", limits: [1], data: { n: null }, old: 2, late: true, pad: 3 },
      ...{ file: "config.ts", size: 1, args: [] },
    });
    expect(Object.keys(box.files()).sort()).toEqual([...before, "out/config.json"].sort());
  });

  it("runs CommonJS, with no tsconfig", async () => {
    const box = sandbox({
      "a.cts": `import b = require("./b.cjs");\nexport = [b.n, require("node:path").basename(__filename)];`,
      "b.cts": "export const n: number = 1;",
    });
    const result = await typerung(box, "export", "a.cts", "--name", "default", "--out", "a.json");
    expect(result.output).toBe("Wrote a.json.\n");
    expect(JSON.parse(box.read("a.json"))).toEqual([1, "a.cts"]);
  });

  it("takes paths from the referenced project that holds the module", async () => {
    const box = sandbox({
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
      "tsconfig.app.json": { compilerOptions: { paths: { "~/*": ["./src/*"] } }, include: ["src"] },
      "src/config.ts": `export { value as config } from "~/value";`,
      "src/value.ts": "export const value = 7;",
    });
    await run(box);
    expect(exported(box)).toBe(7);
  });
});

describe("--check", () => {
  it("passes a file with CRLF and a BOM", async () => {
    const text = `\uFEFF${JSON_TEXT.replaceAll("\n", "\r\n")}`;
    const box = projectSandbox({ ...SIMPLE, "out/config.json": text });
    expect(await run(box, "--check")).toMatchObject({ status: 0, stderr: "" });
  });

  it("shows only the lines that drifted, which a write then mends in the file's form", async () => {
    const saved = (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;
    const drifted = saved(JSON_TEXT.replace("80", "81"));
    const box = projectSandbox({ ...SIMPLE, "out/config.json": drifted });
    const { status, stdout, stderr } = await run(box, "--check");
    expect(status).toBe(1);
    expect(stdout.match(/^[-+] .*/gm)).toEqual(['-  "port": 81', '+  "port": 80']);
    expect(stderr).toContain("out/config.json has drifted from config in src/config.ts.");
    expect(box.read("out/config.json")).toBe(drifted);
    await run(box);
    expect(box.read("out/config.json")).toBe(saved(JSON_TEXT));
  });

  it("fails for a missing file, and does not make it", async () => {
    const box = projectSandbox(SIMPLE);
    const { status, stderr } = await run(box, "--check");
    expect([status, fs.existsSync(box.path("out"))]).toEqual([1, false]);
    expect(stderr).toContain("out/config.json does not exist.");
  });
});

describe("exits with 2 and keeps the old file", () => {
  it.each([
    [
      "a value that JSON cannot hold",
      "export const config = { at: [new Date()] };",
      /config\.at\[0\] is a Date/,
    ],
    [
      "a missing export",
      "export type config = 1; export const conf = 1;",
      /named "config"\. It exports conf\./,
    ],
    ["a syntax error", "export const config = {;", /Unexpected token[^]*config\.ts:1/],
    [
      "a throw",
      "type A = 1;\n\nthrow new Error('no key');",
      /cannot load src\/config\.ts: no key\n.*config\.ts:3\)?\n$/,
    ],
    [
      "a missing import",
      "export { config } from './gone.js';",
      /Cannot find module '\.\/gone\.js'/,
    ],
    ["an exit", "export const config = 1; process.exit(0);", /ended the process \(exit code 0\)/],
    ["an endless await", "export const config = await new Promise(() => {});", /never finishes/],
  ])("on %s", async (_, text, message) => {
    const box = projectSandbox({ "src/config.ts": text, "out/config.json": "old" });
    const { status, stderr } = await run(box);
    expect(stderr).toMatch(message);
    expect([status, box.read("out/config.json")]).toEqual([2, "old"]);
  });

  it("on a read-only file", async () => {
    const box = projectSandbox({ ...SIMPLE, "out/config.json": "old" });
    fs.chmodSync(box.path("out/config.json"), 0o444);
    expect(await run(box)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("read-only"),
    });
  });

  it.each([
    ["--name a --out a.json", "name a module"],
    ["src/config.ts --out a.json", "--name is missing"],
    ["src/config.ts --name a", "--out is missing"],
    ["src/config.ts b.ts --name a --out a.json", 'not also "b.ts"'],
    ["src/gone.ts --name a --out a.json", "src/gone.ts does not exist"],
    ["src --name a --out a.json", "src is not a file"],
    ["src/config.ts --name a --out src", "--out must name a file"],
    ["src/config.ts --name a --out src/config.ts", "which is source code"],
  ])("on `export %s`", async (args, message) => {
    const result = await typerung(projectSandbox(SIMPLE), "export", ...args.split(" "));
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});

it("replaces a tsconfig with a later version of itself", async () => {
  const box = projectSandbox({
    "src/config.ts": "export const config = { compilerOptions: { strict: true }, files: [] };",
    "tsconfig.base.json": { compilerOptions: {} },
  });
  const args = ["export", "src/config.ts", "--name", "config", "--out", "tsconfig.base.json"];
  expect(await typerung(box, ...args)).toMatchObject({ status: 0 });
  expect(JSON.parse(box.read("tsconfig.base.json")).compilerOptions).toEqual({ strict: true });
});
