import fs from "node:fs";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, onTestFinished, test, vi } from "vitest";
import { BASELINE, baselined, indebted, mended, standing } from "./debts.ts";
import { typerung, typerungIn } from "./in-process.ts";

const ONE = { "src/a.ts": indebted("first") };
const PAID = { "src/a.ts": mended("first") };
const SMALL = { lib: ["es2022"], types: [] };

function listedIn(box) {
  return Object.keys(JSON.parse(box.read(BASELINE)).files);
}

test("a run in a subfolder uses the package's baseline, also where that has a tsconfig", async () => {
  const box = await baselined({
    ...ONE,
    "tsconfig.json": { files: [], references: [{ path: "src" }, { path: "test" }] },
    "src/tsconfig.json": { compilerOptions: SMALL },
    "test/tsconfig.json": { compilerOptions: SMALL },
    "test/deep/b.ts": indebted("second"),
  });
  const before = box.files();
  expect(await typerungIn(box.path("test/deep"), "check")).toMatchObject({
    status: 0,
    stdout: `Against ../../${BASELINE}: 0 new problems, 1 known, 1 not checked (src/a.ts).\n`,
  });
  expect((await typerung(box, "check", "--update", "-p", "src")).status).toBe(0);
  expect(box.files()).toEqual(before);
});

test("a project that the package above does not refer to keeps its baseline to itself", async () => {
  const box = projectSandbox({
    ...ONE,
    "demo/tsconfig.json": { compilerOptions: SMALL },
    "demo/b.ts": indebted("second"),
  });
  await typerungIn(box.path("demo"), "check", "--update");
  expect([BASELINE, `demo/${BASELINE}`].map((name) => fs.existsSync(box.path(name)))).toEqual([
    false,
    true,
  ]);
});

test("a plain update keeps the entries of a tsconfig that only -p reaches, until its file goes", async () => {
  const box = await baselined({
    ...ONE,
    "tsconfig.test.json": { compilerOptions: SMALL, include: ["test"] },
    "test/b.ts": indebted("second"),
  });
  await typerung(box, "check", "--update", "--accept-new", "-p", "tsconfig.test.json");
  expect(await standing(box)).toEqual({ fresh: [], paid: 0 });
  await typerung(box, "check", "--update");
  expect(listedIn(box)).toEqual(["src/a.ts", "test/b.ts"]);
  fs.rmSync(box.path("test/b.ts"));
  await typerung(box, "check", "--update");
  expect(listedIn(box)).toEqual(["src/a.ts"]);
});

test("a file renamed to another case is followed where the file system ignores case", async () => {
  const box = await baselined({ "src/Lib/A.ts": indebted("first") });
  fs.renameSync(box.path("src/Lib"), box.path("src/lib"));
  // The link answers to the old name, which is then kept out of the folder's listing.
  fs.symlinkSync("lib", box.path("src/Lib"));
  const { readdirSync } = fs;
  const listing = vi
    .spyOn(fs, "readdirSync")
    .mockImplementation((...args) => readdirSync(...args).filter((e) => (e.name ?? e) !== "Lib"));
  onTestFinished(() => listing.mockRestore());
  expect(await standing(box)).toEqual({ fresh: [], paid: 0 });
});

test("accents may be stored as two characters, but a baseline in a code page is refused", async () => {
  const text = 'export const n: number = "café";\nexport const m = ({ a: 1 })["thé"];\n';
  const box = await baselined({ "src/a.ts": text });
  box.write({ "src/a.ts": text.normalize("NFD") });
  expect(await standing(box)).toEqual({ fresh: [], paid: 0 });
  fs.writeFileSync(box.path(BASELINE), box.read(BASELINE), "latin1");
  expect(await typerung(box, "check", "--update")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not UTF-8"),
  });
});

test("a linked baseline is written through its link", async () => {
  const box = await baselined(ONE);
  fs.renameSync(box.path(BASELINE), box.path("debt.json"));
  fs.symlinkSync("debt.json", box.path(BASELINE));
  expect((await typerung(box.write(PAID), "check", "--update")).status).toBe(0);
  expect(fs.lstatSync(box.path(BASELINE)).isSymbolicLink()).toBe(true);
  expect(JSON.parse(box.read("debt.json")).files).toEqual({});
});

test("a read-only baseline or report is read, and never replaced", async () => {
  const box = (await baselined(ONE)).write({ "report.md": "Signed off.\n" });
  for (const name of [BASELINE, "report.md"]) fs.chmodSync(box.path(name), 0o444);
  expect((await typerung(box, "check", "--update")).status).toBe(0);
  const before = box.write(PAID).files();
  const refusal = { status: 2, stderr: expect.stringContaining("read-only") };
  expect(await typerung(box, "check", "--update")).toMatchObject(refusal);
  expect(await typerung(box, "report", "--out", "report.md")).toMatchObject(refusal);
  expect(box.files()).toEqual(before);
});

test("a full disk leaves the baseline whole, and prints no verdict", async () => {
  const box = (await baselined(ONE)).write(PAID);
  const before = box.files();
  const { writeFileSync } = fs;
  const write = vi.spyOn(fs, "writeFileSync").mockImplementation((path, text, options) => {
    writeFileSync(path, text.slice(0, 10), options);
    throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC" });
  });
  onTestFinished(() => write.mockRestore());
  expect(await typerung(box, "check", "--update", "--format", "json")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("the disk is full"),
  });
  expect(box.files()).toEqual(before);
});

test("--out below a file names the cause", async () => {
  const run = await typerung(projectSandbox(ONE), "report", "--out", "package.json/r.md");
  expect(run).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^typerung: cannot write.*\n$/),
  });
});

test("warns when the ESLint config leaves no file to the rules", async () => {
  const box = projectSandbox({
    ...PAID,
    "eslint.config.js": 'export default [{ ignores: ["src"] }];',
  });
  expect((await typerung(box, "check")).stderr).toContain("no rule ran");
});

test("what an ESLint config prints stays out of the JSON", async () => {
  const config = 'process.stdout.write("Loaded .env\\n");\nexport default [{}];\n';
  const box = projectSandbox({ ...PAID, "eslint.config.js": config });
  for (const command of ["report", "check"]) {
    box.write({ "eslint.config.js": `${config}// ${command}` });
    const { stdout, stderr } = await typerung(box, command, "--format", "json");
    expect(JSON.parse(stdout)).toBeTypeOf("object");
    expect(stderr).toContain("Loaded .env");
  }
});
