import { chmodSync } from "node:fs";
import { sandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { compilerErrorsIn, typerung } from "./in-process.ts";
import { expectSettled, installed, jsonIn, SMALL } from "./init-projects.ts";

const CHECKS = "typerung/tsconfig/checks";
const CLEAN = { "src/a.ts": "export const a = 1;\n" };
const INDEXES = "export const first = (all: string[]): string => all[0];\n";

const ESLINT_USER = { type: "module", devDependencies: { eslint: "10" } };

const tsconfig = (options = {}, rest = {}) => ({
  compilerOptions: { ...SMALL, ...options },
  include: ["src"],
  ...rest,
});

async function init(contents, ...args) {
  const box = installed(contents);
  const run = await typerung(box, "init", ...args);
  return { box, ...run };
}

describe("the preset", () => {
  it.each([
    ["./base.json", [CHECKS, "./base.json"]],
    [
      ["./base", "framework"],
      [CHECKS, "./base", "framework"],
    ],
  ])("goes before %j, whose settings win and are named", async (bases, after) => {
    const { box, stdout } = await init({
      ...CLEAN,
      "base.json": { compilerOptions: { noImplicitAny: false, exactOptionalPropertyTypes: false } },
      "node_modules/framework/package.json": { name: "framework" },
      "node_modules/framework/tsconfig.json": {},
      "tsconfig.json": tsconfig({}, { extends: bases }),
    });
    expect(jsonIn(box, "tsconfig.json")).toEqual(tsconfig({}, { extends: after }));
    expect(stdout).toContain(
      'Local options override the preset: "exactOptionalPropertyTypes": false (in base.json), "noImplicitAny": false (in base.json).',
    );
    expect(stdout).toContain("exactOptionalPropertyTypes stays off: your setting.");
  });

  it("is the kind's own only where that changes nothing but checks", async () => {
    const options = {
      target: "es2022",
      module: "nodenext",
      sourceMap: true,
      rootDir: "./src",
      outDir: "out",
    };
    const fits = await init({ ...CLEAN, "tsconfig.json": tsconfig(options) });
    expect(fits.stdout).toContain("Extends typerung/tsconfig/node.");
    const differs = await init({
      ...CLEAN,
      "tsconfig.json": tsconfig({ ...options, outDir: undefined }, { include: undefined }),
    });
    expect(differs.stdout).toContain(
      `Extends ${CHECKS}. The node preset would change outDir, include.`,
    );
  });

  it("leaves comments, trailing commas, tabs, CRLF and the BOM as they were", async () => {
    const file = (...lines) => `\uFEFF${lines.join("\r\n")}\r\n`;
    const options = ['\t"compilerOptions": {', '\t\t"lib": ["es5"], // small'];
    const { box } = await init({
      "package.json": ESLINT_USER,
      "src/a.ts": INDEXES,
      "tsconfig.json": file("// ours", "{", "\t/* options */", ...options, "\t},", "}"),
      ".vscode/settings.json": file(
        "{",
        '\t"editor.codeActionsOnSave": ["source.organizeImports"], // ours',
        "}",
      ),
    });
    expect(box.read("tsconfig.json")).toBe(
      file(
        "// ours",
        "{",
        `\t"extends": "${CHECKS}",`,
        "\t/* options */",
        ...options,
        '\t\t"noUncheckedIndexedAccess": false,',
        "\t},",
        "}",
      ),
    );
    expect(box.read(".vscode/settings.json")).toBe(
      file(
        "{",
        '\t"editor.codeActionsOnSave": ["source.organizeImports", "source.fixAll.eslint"], // ours',
        "}",
      ),
    );
  });

  it("is not extended until it is installed, and the flags come on without it", async () => {
    const box = sandbox({
      "package.json": {},
      "bun.lock": "",
      "src/a.ts": INDEXES,
      "tsconfig.json": tsconfig(),
    }).link("typescript");
    const run = await typerung(box, "init");
    expect(run.status).toBe(1);
    expect(run.stdout).toContain('bun add -D "typerung@<git URL or tarball>"');
    const flags = { exactOptionalPropertyTypes: true, noPropertyAccessFromIndexSignature: true };
    expect(jsonIn(box, "tsconfig.json")).toEqual(tsconfig(flags));

    await typerung(box.link("typerung", "."), "init");
    expect(jsonIn(box, "tsconfig.json")).toEqual(
      tsconfig({ ...flags, noUncheckedIndexedAccess: false }, { extends: CHECKS }),
    );
  });

  it.each([
    ["ts-node", { "package.json": { devDependencies: { "ts-node": "10" } } }],
    ["Bun", { "bun.lock": "" }],
    ["Bun", { "package.json": { scripts: { start: "tsc && bun src/a.ts" } } }],
  ])("makes no array of `extends` where %s reads it: %j", async (reader, contents) => {
    const { box, status, stdout } = await init({
      ...CLEAN,
      ...contents,
      "base.json": {},
      "tsconfig.json": tsconfig({}, { extends: "./base.json" }),
    });
    expect(status).toBe(0);
    expect(stdout).toContain(`as ${reader} cannot read an \`extends\` array`);
    expect(jsonIn(box, "tsconfig.json")).toMatchObject({
      extends: "./base.json",
      compilerOptions: { noUncheckedIndexedAccess: true },
    });
  });

  it("goes only into the project that -p names, not the base that it shares", async () => {
    const member = { extends: "./base.json", include: ["src"] };
    const { box } = await init(
      { ...CLEAN, "base.json": tsconfig(), "tsconfig.json": member, "tsconfig.app.json": member },
      "-p",
      "tsconfig.app.json",
    );
    expect(Object.keys(box.files()).filter((name) => box.read(name).includes(CHECKS))).toEqual([
      "tsconfig.app.json",
    ]);
  });

  it("is written out for JavaScript until it is installed, and then extended", async () => {
    const box = sandbox({ "package.json": {}, "src/a.js": "" });
    await typerung(box, "init");
    await expectSettled(box);
    const written = jsonIn(box, "tsconfig.json");
    await typerung(box.link("typerung", "."), "init");
    expect(jsonIn(box, "tsconfig.json")).toEqual({
      extends: "typerung/tsconfig/migrate",
      ...written,
    });
  });

  it("builds on a jsconfig.json", async () => {
    const { box } = await init({ "src/a.js": "", "jsconfig.json": { compilerOptions: SMALL } });
    expect(jsonIn(box, "tsconfig.json")).toMatchObject({
      extends: ["typerung/tsconfig/migrate", "./jsconfig.json"],
    });
  });
});

describe("a flag", () => {
  it("stays off when it adds an error only together with another", async () => {
    const { box, stdout } = await init({
      "src/a.ts": "export const wrap = (all: string[]): { name?: string } => ({ name: all[0] });\n",
      "tsconfig.json": tsconfig(),
    });
    expect(stdout).toContain("On: noUncheckedIndexedAccess, noPropertyAccessFromIndexSignature.");
    expect(stdout).toContain("Types stays off: 0 errors, or 1 beside the flags that came on.");
    expect(compilerErrorsIn(box)).toEqual([]);
  });

  it("is not blamed for an error that was there, even where it rewords it", async () => {
    const { box } = await init({
      "src/a.ts":
        "declare const b: { n?: number; m: undefined };\nexport const a: { n?: string; m?: string } = b;\n",
      "tsconfig.json": tsconfig(),
    });
    expect(jsonIn(box, "tsconfig.json")).toEqual(tsconfig({}, { extends: CHECKS }));
    expect(compilerErrorsIn(box)).toEqual([expect.stringContaining("TS2375")]);
  });

  it("waits for strictNullChecks, and strict gets advice in place of a command", async () => {
    const { box, stdout } = await init({
      "src/a.ts": "export const same = (a) => a;\n",
      "tsconfig.json": tsconfig({ strict: false }),
    });
    expect(stdout).toContain("strict stays off: 1 error. It has no automatic migration");
    expect(stdout).toContain("exactOptionalPropertyTypes stays off: it needs strictNullChecks");
    const options = {
      strict: false,
      noUncheckedIndexedAccess: false,
      exactOptionalPropertyTypes: false,
    };
    expect(jsonIn(box, "tsconfig.json")).toEqual(tsconfig(options, { extends: CHECKS }));
  });

  it("is measured with the project's TypeScript 5, where strict would alter scripts", () => {
    const box = sandbox({
      "package.json": {},
      "tsconfig.json": tsconfig(),
      "src/a.ts": "var a = 1;\n",
    })
      .link("typerung", ".")
      .link("eslint")
      .link("typescript", "packages/examples/node_modules/typescript-5.5");
    expect(box.typerung("init").stdout).toContain("On: strict, noUncheckedIndexedAccess");
    expect(box.tsc().status).toBe(0);
    expect(box.read("src/a.js")).toBe("var a = 1;\n");
  });

  it("answers for the variants that extend its tsconfig", async () => {
    const { box } = await init({
      ...CLEAN,
      "test/a.ts": INDEXES,
      "tsconfig.json": tsconfig(),
      "tsconfig.test.json": { extends: "./tsconfig.json", include: ["test"] },
    });
    expect(jsonIn(box, "tsconfig.json")).toHaveProperty(
      "compilerOptions.noUncheckedIndexedAccess",
      false,
    );
  });

  it("is off in a root project and on again in the package that extends it", async () => {
    const { box } = await init({
      "package.json": { workspaces: ["packages/*"] },
      "src/a.ts": INDEXES,
      "tsconfig.json": tsconfig(),
      "packages/a/package.json": { name: "a" },
      "packages/a/tsconfig.json": { extends: "../../tsconfig.json", include: ["src"] },
      "packages/a/src/a.ts": "export {};\n",
    });
    expect(jsonIn(box, "packages/a/tsconfig.json")).toHaveProperty("compilerOptions", {
      noUncheckedIndexedAccess: true,
    });
    expect(compilerErrorsIn(box)).toEqual([]);
  });

  it("stays off where tsc does not see all the code", async () => {
    const { box, stdout } = await init({
      ...CLEAN,
      "src/App.vue": "",
      "tsconfig.json": tsconfig(),
    });
    expect(stdout).toContain("noUncheckedIndexedAccess stays off: tsc does not check .vue files.");
    expect(jsonIn(box, "tsconfig.json")).toHaveProperty(
      "compilerOptions.noUncheckedIndexedAccess",
      false,
    );
  });

  it("is not judged while a dependency is missing", async () => {
    const { box, stdout, status } = await init({
      "package.json": { dependencies: { rows: "1" } },
      "src/a.ts": 'import { rows } from "rows";\nrows[0].trim();\n',
      "tsconfig.json": tsconfig(),
    });
    expect(status).toBe(1);
    expect(stdout).toContain("Left alone: rows is not installed or not built");
    expect(jsonIn(box, "tsconfig.json")).toEqual(tsconfig());
  });
});

describe("files", () => {
  it("are not written by --dry-run, whose diff applies", async () => {
    const contents = { "src/a.ts": INDEXES, "tsconfig.json": tsconfig() };
    const dry = await init(contents, "--dry-run");
    expect(dry.box.files()).toEqual(installed(contents).files());
    expect(dry.box.run("git", ["apply"], { input: dry.stdout }).status).toBe(0);
    const { "typerung-baseline.json": baseline, ...written } = (await init(contents)).box.files();
    expect(dry.box.files()).toEqual(written);
    expect(baseline).toContain("src/a.ts");
  });

  it.each([
    [
      "tsconfig.json",
      '{\n  "include": ["src"\n}',
      "tsconfig.json:3 does not parse: comma expected.",
    ],
    [
      "tsconfig.json",
      '{ "extends": "./gone" }',
      'tsconfig.json extends "./gone", which is not there.',
    ],
    ["tsconfig.json", '{ "extends": "./tsconfig.json" }', "tsconfig.json extends itself."],
    [
      "tsconfig.json",
      '{ "compilerOptions": { "strct": true } }',
      "tsconfig.json:1: Unknown compiler option 'strct'.",
    ],
    ["package.json", "{ name }", "package.json does not parse:"],
  ])("stop the run when %s is %j", async (name, text, message) => {
    const { box, status, stderr } = await init({ ...CLEAN, [name]: text });
    expect(stderr).toContain(message);
    expect(status).toBe(2);
    expect(Object.keys(box.files())).not.toContain(".vscode/settings.json");
  });

  it("that are broken or read-only are left alone, and the rest go ahead", async () => {
    const box = installed({
      ...CLEAN,
      "package.json": ESLINT_USER,
      "tsconfig.json": tsconfig(),
      ".vscode/settings.json": '{ "a": }',
    });
    chmodSync(box.path("tsconfig.json"), 0o444);
    const { status, stdout } = await typerung(box, "init");
    expect(status).toBe(1);
    expect(stdout).toContain("Left alone: it is read-only.");
    expect(stdout).toContain(".vscode/settings.json:1 does not parse: value expected.");
    expect(stdout).toContain("Changed 1 file.");
  });

  it("keep a choice against fix on save", async () => {
    const settings = { "editor.codeActionsOnSave": { "source.fixAll.eslint": "never" } };
    const { box } = await init({
      ...CLEAN,
      "package.json": ESLINT_USER,
      "tsconfig.json": tsconfig(),
      ".vscode/settings.json": settings,
    });
    expect(jsonIn(box, ".vscode/settings.json")).toEqual(settings);
  });

  it("that a framework generates are not linted, even where the tsconfig includes them", async () => {
    const { box } = await init({
      ...CLEAN,
      "package.json": ESLINT_USER,
      ".next/types/routes.ts": "export {};\n",
      "tsconfig.json": tsconfig({}, { include: ["src/**/*.ts", "src/**/*.tsx", ".next/types"] }),
    });
    expect(box.read("eslint.config.js")).toContain('ignores: ["**/dist/**", "**/.*/**"]');
    expect(box.read("eslint.config.js")).toContain('"src/**/*.tsx"');
  });

  it("that init creates stay out of the build", async () => {
    const config = tsconfig(
      { allowJs: true, rootDir: "src", outDir: "dist" },
      { include: undefined },
    );
    const { box } = await init({ ...CLEAN, "package.json": ESLINT_USER, "tsconfig.json": config });
    expect(jsonIn(box, "tsconfig.json")).toHaveProperty("exclude", ["dist", "eslint.config.js"]);
  });
});
