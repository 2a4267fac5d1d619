import fs from "node:fs";
import { basename } from "node:path";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Snapshot } from "../src/project/snapshot.ts";
import { VARIANTS, workspace } from "./cache-workspace.ts";
import { BASELINE, indebted, mended } from "./debts.ts";
import { typerung } from "./in-process.ts";

const CACHE = "node_modules/.cache/typerung";
const SMALL = { lib: ["es5"] };
const INSTALLED = { "node_modules/.keep": "" };

// These runs share a process. With the clock stopped, none reuses another's search of the disk.
beforeEach(() => void vi.spyOn(performance, "now").mockReturnValue(0));
afterEach(() => void vi.restoreAllMocks());

const cacheFiles = (box) =>
  fs.readdirSync(box.path(CACHE)).map((name) => box.path(`${CACHE}/${name}`));

const DAMAGE = {
  truncated: (bytes, at) => bytes.subarray(0, at % bytes.length),
  edited: (bytes, at) => bytes.with(at % bytes.length, bytes[at % bytes.length] ^ 1),
  swapped: (_bytes, _at, other) => other,
};

async function expectAsCold(box, story) {
  const warm = await typerung(box, "check", "--format", "json");
  expect(warm, story).toEqual(await typerung(box, "check", "--format", "json", "--no-cache"));
  expect(warm.status, warm.stderr).not.toBe(2);
  return warm;
}

/** The names of the files that a run compiles. */
async function compiledBy(box, ...args) {
  const spy = vi.spyOn(Snapshot.prototype, "errorsIn");
  await typerung(box, "check", ...args);
  const names = spy.mock.calls.map(([, path]) => basename(path));
  spy.mockRestore();
  return names;
}

test(
  "random edits and damage give the result of a run with no cache",
  { timeout: 600_000 },
  async () => {
    const names = Object.keys(VARIANTS);
    const damage = fc.tuple(fc.constantFrom(...Object.keys(DAMAGE)), fc.nat());
    const walks = fc.record({
      all: fc.shuffledSubarray(names, { minLength: names.length }),
      undone: fc.shuffledSubarray(names, { minLength: 4, maxLength: 4 }),
      undoneAfterUpdate: fc.shuffledSubarray(names, { minLength: 3, maxLength: 3 }),
      damages: fc.array(damage, { minLength: 3, maxLength: 3 }),
    });
    const property = fc.asyncProperty(
      walks,
      async ({ all, undone, undoneAfterUpdate, damages }) => {
        const box = workspace();
        await typerung(box, "check", "--update");
        let last = await typerung(box, "check", "--format", "json");
        const changed = new Set();
        const change = async (name) => {
          const content = VARIANTS[name][changed.delete(name) ? 0 : (changed.add(name), 1)];
          if (content) box.write({ [name]: content });
          else fs.rmSync(box.path(name));
          const run = await expectAsCold(box, `after a change to ${name}`);
          expect(run.stdout, `${name} changes the result`).not.toBe(last.stdout);
          last = run;
        };
        for (const name of [...all, ...undone]) await change(name);
        await typerung(box, "check", "--update");
        last = await expectAsCold(box, "after an update");
        for (const name of undoneAfterUpdate) await change(name);
        for (const [kind, at] of damages) {
          const [path, other] = at % 2 ? cacheFiles(box) : cacheFiles(box).reverse();
          fs.writeFileSync(path, DAMAGE[kind](fs.readFileSync(path), at, fs.readFileSync(other)));
          expect(await typerung(box, "check", "--format", "json"), kind).toEqual(last);
        }
      },
    );
    const numRuns = Number(process.env["TYPERUNG_CACHE_WALKS"] ?? 1);
    await fc.assert(property, { seed: 15, numRuns, endOnFailure: true });
  },
);

test("compiles only what an edit can reach, and everything before it fails", async () => {
  const inferred = (value) => `export const size = () => ${value};\n`;
  const box = projectSandbox(
    {
      ...INSTALLED,
      "src/a.ts": indebted("a") + inferred(1),
      "src/b.ts": 'export * from "./a";\n',
      "src/c.ts": indebted("c"),
    },
    SMALL,
  );
  await typerung(box, "check", "--update");
  expect(await compiledBy(box)).toEqual([]);
  box.write({ "src/a.ts": mended("a") + inferred(1) });
  expect(await compiledBy(box)).toEqual(["a.ts"]);
  box.write({ "src/a.ts": mended("a") + inferred(2) });
  expect(await compiledBy(box)).toEqual(["a.ts", "b.ts"]);
  expect(await compiledBy(box, "--no-cache")).toEqual(["a.ts", "b.ts", "c.ts"]);
  box.write({ "src/c.ts": `${indebted("c")}export const get = (userId: string) => userId;\n` });
  expect(await compiledBy(box)).toEqual(["c.ts", "a.ts", "b.ts", "c.ts"]);
  expect(await compiledBy(box)).toEqual([]);
  expect(await compiledBy(box, "--flag", "noUnusedLocals")).toHaveLength(3);
});

/** Two packages with no baseline, so that each that is checked at all is compiled in full. */
function twoPackages(contents) {
  const tsconfig = { extends: "../tsconfig.base.json", include: ["src"] };
  const box = projectSandbox(
    { ...INSTALLED, "package.json": { workspaces: ["a", "b"] }, ...contents },
    SMALL,
  );
  fs.renameSync(box.path("tsconfig.json"), box.path("tsconfig.base.json"));
  for (const name of ["a", "b"]) {
    box.write({
      [`${name}/package.json`]: { name, private: true },
      [`${name}/tsconfig.json`]: tsconfig,
    });
  }
  return box;
}

test("names each package, and checks another again only if its use from outside may have changed", async () => {
  const box = twoPackages({
    "a/src/a.ts": `type Stage = "production" | "staging";
export interface Job { stage: string }
export const jobs: Job[] = [{ stage: "production" }, { stage: "staging" }];
export const isLive = (job: Job): boolean => job.stage === "production";
`,
    "b/src/b.ts": indebted("b"),
  });
  const first = await typerung(box, "check", "--format", "json");
  expect(first.stderr).toMatch(/^Checking a \(1 of 2\)\nChecking b \(2 of 2\)\n/);
  expect(first.stdout).toContain('"fixable": true');
  box.write({ "b/src/b.ts": mended("b") });
  expect(await compiledBy(box)).toEqual(["b.ts"]);
  box.write({
    "b/src/b.ts": 'import { jobs } from "../../a/src/a";\njobs.push({ stage: "x" });\n',
  });
  expect((await expectAsCold(box)).stdout).not.toContain('"fixable": true');
});

test("a schema that the rules read for one package counts for the next too", async () => {
  const code =
    'import type { Post } from "db";\nfunction load(authorId: string, shopId: string) { return authorId + shopId; }\nexport const of = (post: Post) => load(post.authorId, "");\n';
  const schema = (model) => `model ${model} {\n  id String @id\n}
model Post {\n  authorId String\n  author ${model} @relation(fields: [authorId], references: [id])\n}\n`;
  const box = twoPackages({
    "node_modules/db/index.d.ts":
      "// @prisma/client/runtime/library\nexport type Post = { authorId: string };\n",
    "node_modules/db/schema.prisma": schema("User"),
    "a/src/a.ts": code,
    "b/src/b.ts": code,
  });
  expect((await typerung(box, "check")).stdout).toMatch(/b\.ts.*UserId/);
  box.write({ "node_modules/db/schema.prisma": schema("Writer") });
  expect((await typerung(box, "check")).stdout).toMatch(/b\.ts.*WriterId/);
});

test("a file that no tsconfig lists goes to the first project that imports it today", async () => {
  const importer = 'import "../../loose";\n';
  const box = twoPackages({
    "loose.ts": indebted("loose"),
    "a/src/a.ts": importer,
    "b/src/b.ts": importer,
  });
  await typerung(box, "check");
  box.write({ "b/src/b.ts": `${importer}\n` });
  expect((await expectAsCold(box)).stdout.match(/loose\.ts/g)).toHaveLength(1);
  await typerung(box, "check");
  box.write({ "a/src/a.ts": "export {};\n" });
  expect((await expectAsCold(box)).stdout.match(/loose\.ts/g)).toHaveLength(1);
});

test("works where no cache can be written, and makes no node_modules", async () => {
  const box = projectSandbox({ "src/a.ts": indebted("a") }, SMALL);
  await typerung(box, "check", "--update");
  expect(fs.readdirSync(box.root).sort()).toEqual([
    "package.json",
    "src",
    "tsconfig.json",
    BASELINE,
  ]);
  box.write(INSTALLED);
  const cold = await typerung(box, "check", "--no-cache");
  expect(fs.existsSync(box.path(CACHE))).toBe(false);
  box.write({ "node_modules/.cache": "a file in the way" });
  expect(await typerung(box, "check")).toEqual(cold);

  // A read-only folder stops no write of root's, so the refusal is the system call's.
  fs.rmSync(box.path("node_modules/.cache"));
  await typerung(box, "check");
  vi.spyOn(fs, "writeFileSync").mockImplementation(() => {
    throw Object.assign(new Error("read-only file system"), { code: "EROFS" });
  });
  fs.rmSync(box.path(BASELINE));
  await expectAsCold(box);
});

test("a writer that finishes last with an older state changes nothing", async () => {
  const box = projectSandbox({ ...INSTALLED, "src/a.ts": indebted("a") }, SMALL);
  await typerung(box, "check");
  const [path] = cacheFiles(box);
  const older = fs.readFileSync(path);
  box.write({ "src/a.ts": mended("a") });
  const newer = await typerung(box, "check");
  fs.writeFileSync(path, older);
  expect(await typerung(box, "check")).toEqual(newer);
  expect(cacheFiles(box)).toEqual([path]);
});
