import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { REPOSITORY } from "@typerung/contract/sandbox";
import { projectSandbox, sandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it, vi } from "vitest";
import { Disk } from "../src/files/disk.ts";
import { Loan } from "../src/files/loan.ts";
import { runCommand } from "../src/verify/command.ts";
import { compilerErrorsIn, typerung, typerungIn } from "./in-process.ts";
import { ID_FILES, KILLER } from "./samples.ts";

const BIN = `${REPOSITORY}packages/cli/dist/bin.js`;

const FILES = {
  ...ID_FILES,
  "src/invoice.ts": "export const invoicePath = (invoiceId: string): string => invoiceId;\n",
};

/** A command that fails, and says so, while a file matches a pattern. */
const forbid = (pattern, name) => `! grep -H '${pattern}' ${name}`;

/** A command that does something only once the changes are on disk. */
const afterwards = (action) => `if test -e src/brands.ts; then ${action}; fi`;

describe("typerung fix --verify", () => {
  it("gives the files of a plain run in two runs, where the command passes", async () => {
    const [plain, box] = [projectSandbox(FILES), projectSandbox(FILES)];
    await typerung(plain, "fix");
    const run = await typerung(box, "fix", "--verify", "echo noise");
    expect(run.status).toBe(0);
    expect(run.stderr).toMatch(
      /^Run 1 .* before any change\n {2}passed.*\nRun 2 .*\n {2}passed.*\n$/,
    );
    expect(box.files()).toEqual(plain.files());
  });

  it("drops and lists the change at fault, and keeps the rest", async () => {
    const box = projectSandbox(FILES);
    const run = await typerung(
      box,
      "fix",
      "--verify",
      `echo banner $$; ${forbid("InvoiceId", "src/invoice.ts")}`,
    );
    expect(run.stdout.match(/^Dropped .*\n.*/gm)).toEqual([
      expect.stringMatching(/`invoiceId`.* exited with 1\.\n {2}src\/invoice\.ts:import/),
    ]);
    expect(run.status).toBe(1);
    expect(box.read("src/invoice.ts")).toBe(FILES["src/invoice.ts"]);
    expect(box.read("src/claim.ts")).toContain("userId: UserId, taskId: TaskId");
    expect(box.read("src/brands.ts")).not.toContain("InvoiceId");
    expect(compilerErrorsIn(box)).toEqual([]);
  });

  it("imports no brand that only a dropped change would have used", async () => {
    const source =
      "export const line = (invoiceId: string, shopId: string): string => invoiceId + shopId;\n";
    const box = projectSandbox({ ...ID_FILES, "src/invoice.ts": source });
    await typerung(box, "fix", "--verify", forbid("invoiceId: InvoiceId", "src/invoice.ts"));
    expect(box.read("src/invoice.ts")).toContain("(invoiceId: string, shopId: ShopId)");
    expect(box.read("src/invoice.ts")).not.toContain("InvoiceId");
  });

  it.each([
    ["fails at first", ["echo out; echo err >&2; exit 3"], /exited with 3 before any[^]*out\nerr/],
    ["does not exist", ["no-such-program"], /no-such-program: .*not found/],
    ["is empty", [" "], /--verify needs a value/],
    ["is for a dry run", ["true", "--dry-run"], /cannot be a --dry-run/],
    ["passes only once", ["mkdir once"], /now fails on code that it passed/],
  ])("exits with 2 and changes nothing if the command %s", async (_, args, cause) => {
    const box = projectSandbox({ "src/invoice.ts": FILES["src/invoice.ts"] });
    const before = box.files();
    const run = await typerung(box, "fix", "--verify", ...args);
    expect([run.status, run.stderr]).toEqual([2, expect.stringMatching(cause)]);
    expect(box.files()).toEqual(before);
  });

  it("reads what the first run generates", async () => {
    const box = projectSandbox({ "model.txt": FILES["src/invoice.ts"], ...ID_FILES });
    await typerung(box, "fix", "--verify", "test -e src/model.ts || cp model.txt src/model.ts");
    expect(box.read("src/model.ts")).toContain("invoiceId: InvoiceId");
  });

  it("stops, and keeps the edit, if a changed file is edited during a run", async () => {
    const box = projectSandbox(FILES);
    const before = box.files();
    const run = await typerung(box, "fix", "--verify", afterwards("echo // mine >> src/claim.ts"));
    expect([run.status, run.stderr]).toEqual([
      2,
      expect.stringContaining("claim.ts changed while"),
    ]);
    expect(box.files()).toEqual({ ...before, "src/claim.ts": `${FILES["src/claim.ts"]}// mine\n` });
  });

  it("verifies nothing with a command that puts a changed file back", async () => {
    const box = projectSandbox({ ...FILES, "invoice.txt": FILES["src/invoice.ts"] });
    const before = box.files();
    const run = await typerung(box, "fix", "--verify", "cp invoice.txt src/invoice.ts");
    expect([run.status, run.stderr]).toEqual([
      2,
      expect.stringContaining("invoice.ts changed while"),
    ]);
    expect(box.files()).toEqual(before);
  });

  it("keeps the rewrites of --flag where only the flag itself fails", async () => {
    const flag = "noPropertyAccessFromIndexSignature";
    const box = projectSandbox({
      "src/a.ts": "export const port = (all: Record<string, number>): unknown => all.port;\n",
    });
    const run = await typerung(
      box,
      "fix",
      "--flag",
      flag,
      "--verify",
      forbid(flag, "tsconfig.json"),
    );
    expect(run.stdout).toContain(`Dropped turning ${flag} on`);
    expect(run.stdout).not.toContain("Turned");
    expect([run.status, box.read("src/a.ts")]).toEqual([1, expect.stringContaining('all["port"]')]);
    expect(box.read("tsconfig.json")).not.toContain(flag);
    expect(await typerung(box, "fix", "--flag", flag, "--verify", "true")).toMatchObject({
      status: 0,
    });
    expect(box.read("tsconfig.json")).toContain(flag);
  });

  it("hardens a kind with which the command passes", async () => {
    const box = projectSandbox({ "src/invoice.ts": FILES["src/invoice.ts"] });
    const run = await typerung(box, "fix", "--harden", "InvoiceId", "--verify", "true");
    expect([run.status, run.stdout]).toEqual([0, expect.stringContaining("passes with 1 change,")]);
    expect(box.read("src/brands.ts")).toContain('__brand: "InvoiceId"');
  });

  it("takes a command that hangs for one that fails", async () => {
    const { root } = sandbox();
    const result = await runCommand({ line: "echo begun; sleep 600", cwd: root, root }, 1000);
    expect(result).toMatchObject({ failure: "did not end in time", output: "begun\n" });
  });
});

describe("a run that is stopped", () => {
  /** Starts a run, and waits until its command is testing the changes. */
  async function stuck(box) {
    const command = afterwards("sh -c 'echo $$ > node_modules/pid; exec sleep 600'; true");
    fs.mkdirSync(box.path("node_modules"));
    const child = spawn(process.execPath, [BIN, "fix", "--verify", command], { cwd: box.root });
    const exit = once(child, "exit");
    const pid = await vi.waitFor(
      () => Number(/\d+\n/.exec(box.read("node_modules/pid"))[0]),
      100_000,
    );
    return { child, exit, pid };
  }

  /** A process that has ended has no command line, even while nobody has reaped it. */
  const isSleeping = (box, pid) =>
    box
      .run("sh", ["-c", `cat /proc/${pid}/cmdline || ps -o args= -p ${pid}`])
      .stdout.includes("600");

  it("by SIGINT stops the command's children, and takes the changes back", async () => {
    const box = projectSandbox(FILES);
    const before = box.files();
    const { child, exit, pid } = await stuck(box);
    await vi.waitFor(() => expect(isSleeping(box, pid)).toBe(true), 20_000);
    child.kill("SIGINT");
    expect(await exit).toEqual([null, "SIGINT"]);
    expect(box.files()).toEqual(before);
    await vi.waitFor(() => expect(isSleeping(box, pid)).toBe(false), 20_000);
  });

  it("by SIGKILL is taken back by the next, around what was edited in between", async () => {
    const box = projectSandbox(FILES);
    const before = box.files();
    const { child, exit, pid } = await stuck(box);
    const lent = box.files();
    expect((await typerung(box, "fix")).stderr).toContain(`as process ${child.pid}`);
    expect(box.files()).toEqual(lent);
    child.kill("SIGKILL");
    await exit;
    await vi.waitFor(() => expect(isSleeping(box, pid)).toBe(false), 20_000);
    const tangled = box.read("src/invoice.ts").replace("invoicePath", "billPath");
    box.write({
      "src/claim.ts": `${box.read("src/claim.ts")}// mine\n`,
      "src/invoice.ts": tangled,
    });
    expect(await typerung(box, "fix", "--dry-run")).toMatchObject({ status: 2 });
    expect((await typerung(box, "fix", "--verify", "false")).stderr).toContain(
      "Left src/invoice.ts",
    );
    expect(box.files()).toEqual({
      ...before,
      "src/claim.ts": `${FILES["src/claim.ts"]}// mine\n`,
      "src/invoice.ts": tangled,
      "src/invoice.ts.typerung-original": FILES["src/invoice.ts"],
      "src/brands.ts": expect.stringContaining("InvoiceId"),
    });
    expect(compilerErrorsIn(box)).toEqual([]);
  });

  it.each([
    [".", "packages/a"],
    ["packages/a", "."],
  ])("in %s of a workspace is taken back by one in %s", async (stopped, next) => {
    const box = sandbox({
      "package.json": { workspaces: ["packages/*"] },
      "packages/a/package.json": { name: "a" },
      "packages/a/tsconfig.json": {},
      "packages/a/a.ts": "export {};\n",
    });
    const before = box.files();
    new Loan(box.path(stopped)).lend(new Disk(), new Map([[box.path("packages/a/a.ts"), "lent"]]));
    await typerungIn(box.path(next), "fix", "--verify", "false");
    expect(box.files()).toEqual(before);
  });

  it("at a write leaves whole files, which the next run makes all old or all new", async () => {
    const files = { "src/invoice.ts": `\uFEFF${FILES["src/invoice.ts"].replace("\n", "\r\n")}` };
    const done = projectSandbox(files);
    const original = done.files();
    await typerung(done, "fix");
    const killer = sandbox({ "killer.cjs": KILLER }).path("killer.cjs");
    // Between the files that are lent, in taking them back, and in the last write.
    for (const at of [7, 9, 15]) {
      const box = projectSandbox(files);
      const args = ["-r", killer, BIN, "fix", "--verify", "true"];
      expect(box.run(process.execPath, args, { env: { KILL_AT: `${at}` } }).status).toBe(null);
      expect([files["src/invoice.ts"], done.read("src/invoice.ts")]).toContain(
        box.read("src/invoice.ts"),
      );
      await typerung(box, "fix", "--verify", "false");
      expect([original, done.files()]).toContainEqual(box.files());
    }
  }, 600_000);
});

describe("with a framework's type check as the command", () => {
  const PATHS = `export const profilePath = (userId: string): string => userId;
export const invoicePath = (invoiceId: string): string => invoiceId;
`;
  /** The script hands an ID of another kind to `profilePath`, which only a brand makes an error. */
  const SCRIPT = `import { invoicePath, profilePath } from "./paths";
const teamId = "t" as string & { readonly __brand?: "TeamId" };`;

  function project(tool, framework, component) {
    const box = projectSandbox(
      {
        "package.json": { type: "module", dependencies: { [framework]: "*" } },
        "src/paths.ts": PATHS,
        ...component,
      },
      { lib: ["es2022", "dom"] },
    ).link("typescript");
    for (const name of [tool, framework]) box.link(name, `packages/cli/node_modules/${name}`);
    const { bin } = JSON.parse(box.read(`node_modules/${tool}/package.json`));
    fs.mkdirSync(box.path("node_modules/.bin"));
    fs.symlinkSync(`../${tool}/${bin[tool] ?? bin}`, box.path(`node_modules/.bin/${tool}`));
    return box;
  }

  it("brands what vue-tsc accepts, and drops what it rejects", async () => {
    const box = project("vue-tsc", "vue", {
      "src/App.vue": `<script setup lang="ts">\n${SCRIPT}\n</script>
<template>{{ profilePath(teamId) }} {{ invoicePath("i") }}</template>`,
    });
    const prettier = "node node_modules/prettier/bin/prettier.cjs";
    box.link("prettier").write({ ".prettierrc": { semi: false, printWidth: 100 } });
    box.run("sh", ["-c", `${prettier} --write src`]);
    const { stdout } = await typerung(box, "fix", "--verify", `${prettier} --check src && vue-tsc`);
    expect(stdout).toMatch(/Dropped branding `userId`.*\n {2}src\/App\.vue.*TS2345/);
    expect(box.read("src/paths.ts")).toMatch(/userId: string[^]*invoiceId: InvoiceId/);
  }, 300_000);

  it.each(["true", "! grep satisfies src/App.vue"])(
    "is not what `%s` passes for",
    async (command) => {
      const box = project("vue-tsc", "vue", {
        "src/App.vue": `<script setup lang="ts">\n${SCRIPT}\n</script>`,
      });
      const before = box.files();
      const { stderr } = await typerung(box, "fix", "--verify", command);
      expect(stderr).toContain("What components may use stays as it is");
      expect(await typerung(box, "fix", "--harden", "UserId", "--verify", command)).toMatchObject({
        status: 2,
      });
      expect(box.files()).toEqual(before);
    },
  );

  it("does not harden a kind that svelte-check rejects", async () => {
    const box = project("svelte-check", "svelte", {
      "src/App.svelte": `<script lang="ts">\n${SCRIPT}\n</script>\n{invoicePath(teamId.trim())}`,
    });
    const dropped = await typerung(box, "fix", "--harden", "InvoiceId", "--verify", "svelte-check");
    expect(dropped.stdout).toMatch(/Dropped making InvoiceId a hard brand[^]*App\.svelte/);
    expect([dropped.status, box.read("src/paths.ts")]).toEqual([1, PATHS]);
  }, 300_000);
});
