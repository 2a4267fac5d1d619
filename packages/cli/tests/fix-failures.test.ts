import fs from "node:fs";
import { projectSandbox, sandbox } from "@typerung/contract/test-sandbox";
import { REPOSITORY } from "@typerung/contract/sandbox";
import { afterEach, describe, expect, it, vi } from "vitest";
import { typerung } from "./in-process.ts";
import { DISPATCH, ID_FILES, KILLER } from "./samples.ts";

afterEach(() => vi.restoreAllMocks());

const systemError = (code) => Object.assign(new Error(code), { code });

/** Runs `action` in place of, or before, each call of an fs function on a matching path. */
function intercept(method, pattern, action) {
  const real = fs[method];
  return vi.spyOn(fs, method).mockImplementation((path, ...rest) => {
    if (pattern.test(String(path))) action(real, path);
    return real(path, ...rest);
  });
}

describe("exits with 2, names the cause and changes nothing", () => {
  it.each([
    [
      "a tsconfig that does not parse",
      { "tsconfig.json": '{\n"include": ["src" }' },
      [],
      /tsconfig\.json:2: /,
    ],
    [
      "an unknown compiler option",
      { "tsconfig.json": { compilerOptions: { strcit: true } } },
      [],
      /tsconfig\.json:3: .*strcit/,
    ],
    ["a missing base config", { "tsconfig.json": { extends: "./base.json" } }, [], /base\.json/],
    [
      "a missing reference",
      { "tsconfig.json": { references: [{ path: "./gone" }] } },
      [],
      /gone\/tsconfig\.json/,
    ],
    ["a tsconfig without files", { "tsconfig.json": { include: ["lib"] } }, [], /matches no files/],
    ["a broken package.json", { "package.json": "{" }, [], /package\.json does not parse/],
    [
      "a broken ESLint config",
      { "eslint.config.js": 'throw new Error("no luck");' },
      [],
      /eslint\.config\.js does not load: no luck/,
    ],
    ["a missing -p", {}, ["-p", "nope.json"], /nope\.json, which does not exist/],
    ["a missing path", {}, ["src/nope.ts"], /src\/nope\.ts does not exist/],
    [
      "a path outside the tsconfig",
      { "tool.ts": "" },
      ["tool.ts"],
      /tool\.ts is not part of the project/,
    ],
    ["a mistyped option", {}, ["--dryrun"], /no option --dryrun/],
    ["an option without its value", {}, ["--only", "--dry-run"], /--only needs a value/],
    ["a mistyped rule", {}, ["--only", "no-swich-dispatch"], /Did you mean no-switch-dispatch/],
    ["--wrap alone", {}, ["--wrap"], /--wrap goes with --harden/],
  ])("for %s", async (_, files, args, cause) => {
    const box = projectSandbox({ "src/a.ts": DISPATCH, ...files });
    const before = box.files();
    const { status, stderr } = await typerung(box, "fix", ...args);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(2);
    expect(box.files()).toEqual(before);
  });

  it("without a tsconfig", async () => {
    const { status, stderr } = await typerung(sandbox({ "a.ts": DISPATCH }), "fix");
    expect([status, stderr]).toEqual([2, expect.stringContaining("no tsconfig.json")]);
  });

  it("for a file that cannot be read", async () => {
    const box = projectSandbox(ID_FILES);
    const before = box.files();
    const spy = intercept("readFileSync", /claim\.ts$/, () => {
      throw systemError("EACCES");
    });
    const { status, stderr } = await typerung(box, "fix");
    spy.mockRestore();
    expect([status, stderr]).toEqual([
      2,
      "typerung: cannot read src/claim.ts: permission denied.\n",
    ]);
    expect(box.files()).toEqual(before);
  });

  it("when the disk fills up halfway through a file", async () => {
    const box = projectSandbox(ID_FILES);
    const before = box.files();
    intercept("writeFileSync", /claim\.ts/, (write, path) => {
      write(path, "import {");
      throw systemError("ENOSPC");
    });
    const { status, stderr } = await typerung(box, "fix");
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining("src/claim.ts: the disk is full"),
    ]);
    expect(box.files()).toEqual(before);
  });

  it("when a file is saved during the run", async () => {
    const box = projectSandbox(ID_FILES);
    const before = box.files();
    intercept("writeFileSync", /staging/, (write) => write(box.path("src/claim.ts"), "// mine"));
    const { status, stderr } = await typerung(box, "fix");
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining("src/claim.ts: it changed during"),
    ]);
    expect(box.files()).toEqual({ ...before, "src/claim.ts": "// mine" });
  });
});

async function finishedFiles() {
  const box = projectSandbox(ID_FILES);
  await typerung(box, "fix");
  expect(box.read("src/claim.ts")).not.toBe(ID_FILES["src/claim.ts"]);
  return box.files();
}

it("finishes on a rerun after one file could not be replaced", async () => {
  const box = projectSandbox(ID_FILES);
  const spy = intercept("renameSync", /claim\.ts/, () => {
    throw systemError("EPERM");
  });
  expect(await typerung(box, "fix")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("src/claim.ts"),
  });
  spy.mockRestore();
  expect((await typerung(box, "fix", "--dry-run")).stderr).toContain("an earlier run was stopped");
  expect((await typerung(box, "fix")).status).toBe(0);
  expect(box.files()).toEqual(await finishedFiles());
});

it("leaves every file whole when killed at any write, and a rerun finishes the job", async () => {
  const finished = await finishedFiles();
  const args = [
    "-r",
    sandbox({ "killer.cjs": KILLER }).path("killer.cjs"),
    `${REPOSITORY}packages/cli/dist/bin.js`,
    "fix",
  ];
  let kills = 0;
  for (; ; kills++) {
    const box = projectSandbox(ID_FILES);
    const original = box.files();
    if (box.run(process.execPath, args, { env: { KILL_AT: String(kills) } }).status !== null) break;
    const now = box.files();
    for (const name of Object.keys(finished))
      expect([original[name], finished[name]]).toContain(now[name]);
    expect((await typerung(box, "fix")).status).toBe(0);
    expect(box.files()).toEqual(finished);
  }
  // The journal, its commit, and a write and a rename for each of at least two files.
  expect(kills).toBeGreaterThanOrEqual(6);
}, 300_000);
