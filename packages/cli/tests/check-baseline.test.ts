import { readFileSync } from "node:fs";
import { projectSandbox, sandbox } from "@typerung/contract/test-sandbox";
import { check } from "prettier";
import { expect, test } from "vitest";
import { BASELINE, baselined, indebted, mended, standing } from "./debts.ts";
import { typerung, typerungIn } from "./in-process.ts";

const TWO = { "src/b.ts": indebted("second"), "src/a.ts": indebted("first") };

test("reads format 1, and writes it sorted and as Prettier would", async () => {
  const stored = `{
  "version": 1,
  "typescript": "6.0",
  "flags": [],
  "files": {
    "src/a.ts": {
      "TS2532 :: first :: names[0] :: return names[0].length": 1
    },
    "src/b.ts": {
      "TS2532 :: second :: names[0] :: return names[0].length": 1
    }
  }
}
`;
  expect(await standing(projectSandbox({ ...TWO, [BASELINE]: stored }))).toEqual({
    fresh: [],
    paid: 0,
  });
  expect((await baselined(TWO)).read(BASELINE)).toBe(stored);
  expect(await check(stored, { parser: "json" })).toBe(true);
});

test("checks level 0 whatever the tsconfig says, with the plugin's findings", async () => {
  const box = projectSandbox(
    {
      "src/a.ts": [
        "export const a: string = null;",
        "export const b: { x?: number } = { x: undefined };",
        "export const c = (map: Record<string, 1>) => map.key;",
        "export const d = (value) => value;",
        "export const e = (userId: string, orderId: string) => userId + orderId;",
      ].join("\n"),
    },
    { strict: false, strictNullChecks: false, noImplicitAny: false, noCheck: true },
  );
  const before = box.files();
  const run = await typerung(box, "check");
  expect(run.status).toBe(1);
  expect(run.stdout).toContain(
    "src/a.ts:1:14 Type 'null' is not assignable to type 'string'. (TS2322)",
  );
  expect(run.stdout.match(/(?<=\()(TS\d+|typerung\/.*)(?=\)$)/gm)).toEqual([
    ...["TS2322", "TS2375", "TS4111", "TS7006"],
    ...["typerung/no-unbranded-id", "typerung/no-unbranded-id"],
  ]);
  expect(run.stdout).toContain("typerung check --update");
  expect(box.files()).toEqual(before);
});

test("mentions paid debt, and after an update does not let it return", async () => {
  const box = await baselined(TWO);
  box.write({ "src/a.ts": mended("first") });
  const run = await typerung(box, "check");
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining("1 fixed (src/a.ts)") });
  expect((await typerung(box, "check", "--update")).status).toBe(0);
  expect(await standing(box.write(TWO))).toEqual({ fresh: ["src/a.ts:2 TS2532"], paid: 0 });
});

test("grows only with --accept-new", async () => {
  const box = await baselined(TWO);
  const before = box.read(BASELINE);
  box.write({ "src/a.ts": mended("first") + indebted("third") });
  const refused = await typerung(box, "check", "--update");
  expect(refused).toMatchObject({ status: 1, stdout: expect.stringContaining("--accept-new") });
  expect(box.read(BASELINE)).toBe(before);
  expect((await typerung(box, "check", "--accept-new")).status).toBe(2);
  expect((await typerung(box, "check", "--update", "--accept-new")).status).toBe(0);
  expect(await standing(box)).toEqual({ fresh: [], paid: 0 });
});

test("remembers the flags that it was updated with", async () => {
  const text = "export function a(unused: 1) {\n  const spare = 1;\n}\n";
  const box = await baselined({ "src/a.ts": text });
  const flags = ["--flag", "noUnusedLocals", "--flag=noUnusedParameters,strict"];
  expect((await typerung(box, "check", ...flags)).stdout).toContain("2 new problems");
  await typerung(box, "check", "--update", "--accept-new", ...flags);
  box.write({ "src/b.ts": text });
  expect(await standing(box)).toEqual({
    fresh: ["src/b.ts:1 TS6133", "src/b.ts:2 TS6133"],
    paid: 0,
  });
  expect(await typerung(box, "check", "--flag", "noUnusedLocal")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Did you mean noUnusedLocals?"),
  });
});

test.each([
  ["is newer", (text) => text.replace('"version": 1', '"version": 3'), "Upgrade Typerung"],
  ["is cut short", (text) => text.slice(0, 120), "does not parse"],
  ["is empty", () => "", "it is empty"],
  ["is other JSON", () => "{}", "no format version"],
  ["is a list", () => "[]", "does not hold a JSON object"],
  ["has conflict markers", (text) => `<<<<<<< HEAD\n${text}`, "Take either side"],
  ["has a bad count", (text) => text.replace('length": 1', 'length": 1e99'), "no valid count"],
  ["has a bad entry", (text) => text.replace(" :: first", ""), "is not an entry"],
  ["has an unknown field", (text) => text.replace('"flags"', '"flag"'), "unknown field"],
])("a baseline that %s exits 2 and is left untouched", async (_, damage, cause) => {
  const box = await baselined(TWO);
  const damaged = damage(box.read(BASELINE));
  box.write({ [BASELINE]: damaged });
  for (const args of [[], ["--update", "--accept-new"]]) {
    const run = await typerung(box, "check", ...args);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
    expect(run.stderr).toContain(BASELINE);
  }
  expect(box.read(BASELINE)).toBe(damaged);
});

test("reads a baseline as people save it, and keeps its style and comments", async () => {
  const box = await baselined(TWO);
  const saved = (text) => `\uFEFF${text.replaceAll("  ", "\t").replaceAll("\n", "\r\n")}`;
  const commented = box.read(BASELINE).replace('    "src/b.ts"', "    // Due in May.\n$&");
  box.write({
    [BASELINE]: saved(commented.replace(/1(?=\n)/g, "1,")),
    "src/a.ts": mended("first"),
  });
  expect(await standing(box)).toEqual({ fresh: [], paid: 1 });
  await typerung(box, "check", "--update");
  expect(readFileSync(box.path(BASELINE), "utf8")).toBe(
    saved(commented.replace(/ {4}"src\/a.ts"[^}]*\},\n/, "")),
  );
});

test("two branches that pay different debts merge without a conflict", async () => {
  const names = ["a", "b", "c"];
  const box = await baselined({
    "src/x.ts": names.map(indebted).join(""),
    "src/y.ts": names.map(indebted).join(""),
  });
  const git = (...args) =>
    expect(
      box.run("git", ["-c", "user.name=t", "-c", "user.email=t@example.com", ...args]).status,
    ).toBe(0);
  const pay = async (path, name) => {
    box.write({ [path]: box.read(path).replace(indebted(name), mended(name)) });
    await typerung(box, "check", "--update");
    git("commit", "-am", "Pay");
  };
  git("init", "-b", "main");
  git("add", ".");
  git("commit", "-m", "Start");
  git("branch", "other");
  await pay("src/x.ts", "c");
  git("switch", "other");
  await pay("src/y.ts", "a");
  git("merge", "main", "--no-edit");
  expect(await standing(box)).toEqual({ fresh: [], paid: 0 });
});

test("a syntax error fails, pays nothing, and is never recorded", async () => {
  const box = await baselined(TWO);
  const before = box.read(BASELINE);
  box.write({ "src/a.ts": "export function first(names: string[] {\n" });
  expect(await standing(box)).toEqual({ fresh: ["src/a.ts:1 TS1005"], paid: 0 });
  expect((await typerung(box, "check", "--update", "--accept-new")).status).toBe(2);
  expect(box.read(BASELINE)).toBe(before);
});

test("each package of a workspace has its own baseline, from the root as from within", async () => {
  const options = { module: "preserve", lib: ["es2022"], types: [] };
  const box = sandbox({
    "package.json": { private: true, workspaces: ["packages/*"] },
    "packages/app/package.json": { name: "app" },
    "packages/app/tsconfig.json": { compilerOptions: options },
    "packages/app/a.ts": `import "../lib/b";\n${indebted("first")}`,
    "packages/lib/package.json": { name: "lib" },
    "packages/lib/tsconfig.json": { compilerOptions: options },
    "packages/lib/b.ts": indebted("second"),
  });
  await typerung(box, "check", "--update");
  const listed = (name) => Object.keys(JSON.parse(box.read(`packages/${name}/${BASELINE}`)).files);
  expect([listed("app"), listed("lib")]).toEqual([["a.ts"], ["b.ts"]]);
  box.write({ "packages/lib/c.ts": indebted("third") });
  expect((await typerungIn(box.path("packages/app"), "check")).status).toBe(0);
  expect((await standing(box)).fresh).toEqual(["packages/lib/c.ts:2 TS2532"]);
});

test("an update for one tsconfig keeps the entries of the package's others", async () => {
  const config = (file) => ({ compilerOptions: { lib: ["es2022"], types: [] }, files: [file] });
  const box = await baselined({
    ...TWO,
    "tsconfig.json": { files: [], references: [{ path: "a.json" }, { path: "b.json" }] },
    "a.json": config("src/a.ts"),
    "b.json": config("src/b.ts"),
  });
  box.write({ "src/a.ts": mended("first") });
  await typerung(box, "check", "--update", "-p", "a.json");
  expect(Object.keys(JSON.parse(box.read(BASELINE)).files)).toEqual(["src/b.ts"]);
});
