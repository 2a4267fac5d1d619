import { projectSandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { typerung } from "../../cli/tests/in-process.ts";
import { documented } from "../src/projects.ts";
import { fixed, OURS } from "../src/side-by-side.ts";
import { LOANS, MODEL, readBy, TYPE_READERS } from "../src/type-readers.ts";

// The matrix runs each tool itself. Finding what it reads needs only its imports and its scripts.
const UNINSTALLED = {
  "src/tools.d.ts": ["tsoa", "typia", "@deepkit/type"]
    .map((name) => `declare module "${name}";\n`)
    .join(""),
};

const project = (files) =>
  projectSandbox(
    { ...UNINSTALLED, ...files },
    { experimentalDecorators: true, strictPropertyInitialization: false },
  ).link("zod", "packages/contract/node_modules/zod");

async function rulesReporting(box, path) {
  const listing = JSON.parse((await typerung(box, "check", "--format", "json")).stdout);
  const rules = listing.new.filter(({ file }) => file === path).map(({ rule }) => rule);
  return [...new Set(rules)].filter((rule) => rule.startsWith("typerung/")).sort();
}

async function expectLeftAlone(box) {
  const model = box.read(MODEL);
  expect(await rulesReporting(box, MODEL)).toEqual([]);
  const run = await typerung(box, "fix");
  expect(run.output).not.toContain(MODEL);
  expect(box.read(MODEL)).toBe(model);
  expect(box.read("src/desk.ts")).toContain("lend(bookId: BookId, readerId: ReaderId)");
}

it("has a sample that is reported and retyped where no tool reads it", async () => {
  const box = project(LOANS);
  expect(await rulesReporting(box, MODEL)).toEqual([
    "typerung/no-raw-string-config",
    "typerung/no-unbranded-id",
    "typerung/prefer-schema-type",
    "typerung/typed-config-keys",
  ]);
  await typerung(box, "fix");
  await typerung(box, "fix", "--flag", "exactOptionalPropertyTypes");
  expect(box.read(MODEL)).toMatch(
    /z\.infer[^]*bookId: BookId[^]*state: LoanState[^]*note\?: string \| undefined/,
  );
});

it.each(TYPE_READERS)("neither reports nor changes what $tool reads", async (reader) => {
  await expectLeftAlone(project(readBy(reader)));
});

it.each(["export interface Loan { bookId: string }", "export type Loan = { bookId: string }"])(
  "declares a brand beside `%s`, which a tool reads",
  (loan) => {
    const text = `import typia from "typia"\n\n${loan}\n\nexport const isLoan = typia.createIs<Loan>()\n\nexport const lend = (readerId: string) => readerId\n`;
    const fixedText = fixed({ "tools.d.ts": UNINSTALLED["src/tools.d.ts"], "a.ts": text }, OURS)[
      "a.ts"
    ];
    expect(fixedText).toContain(loan);
    expect(fixedText).toContain("readerId: ReaderId");
  },
);

it("names the tool where a flag would have widened a property", async () => {
  const box = project(readBy(TYPE_READERS[0]));
  const model = box.read(MODEL);
  const run = await typerung(box, "fix", "--flag", "exactOptionalPropertyTypes");
  expect(box.read(MODEL)).toBe(model);
  expect(run.output).toMatch(/src\/desk\.ts[^]*tsoa/);
});

it("leaves a type alone that a tool reads in another package", async () => {
  const { "src/api.ts": api } = TYPE_READERS[0].files;
  const box = project({
    ...LOANS,
    "package.json": { private: true, workspaces: ["server"] },
    "server/package.json": { name: "server" },
    "server/tsconfig.json": { extends: "../tsconfig.json", include: ["."] },
    "server/api.ts": api.replace("./loan.dto", "../src/loan.dto"),
  });
  box.linkTyperung().write({ "eslint.config.js": documented("plugin.md", "// or ") });
  box.eslint("--fix", "src");
  expect(box.read("src/desk.ts")).toContain("bookId: BookId");
  const run = await typerung(box, "fix");
  expect(box.read(MODEL)).toMatch(/interface Shelf[^]*bookId: string[^]*state: string/);
  expect(run.output).toContain(`tsoa reads a type that it changes in ${MODEL}`);
});

describe("settings.typerung.typesReadByTools", () => {
  const withSetting = (value) =>
    project({
      ...LOANS,
      "eslint.config.js": documented("plugin.md", "typesReadByTools").replace(
        /(?<=typesReadByTools: )\[.*?\]/,
        JSON.stringify(value),
      ),
    }).linkTyperung();

  it("names more files, from the folder of the ESLint config", async () => {
    await expectLeftAlone(withSetting(["src/*.dto.ts"]));
  });

  it("stops a fix if it is not a list of globs, and ESLint says so", async () => {
    const box = withSetting([7]);
    const before = box.files();
    const run = await typerung(box, "fix");
    expect(run.status).toBe(2);
    expect(run.stderr).toContain("must be a list of globs");
    expect(box.eslint("--fix", "src").stdout).toContain("must be a list of globs");
    expect(box.files()).toEqual(before);
  });
});
