import { sandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { moduleWithPlugin } from "../src/init/oxlint/edit-module.ts";
import { typerung } from "./in-process.ts";
import { expectSettled, jsonIn, SMALL } from "./init-projects.ts";

const FLAT = { "eslint.config.mjs": "export default [];\n" };
const SCRIPT = "package.json";

/** Only the versions of these tools matter here. The version matrix runs the real ones. */
function project(versions, contents = {}) {
  const tools = Object.entries(versions).map(([name, version]) => [
    `node_modules/${name}/package.json`,
    { name, version },
  ]);
  return sandbox({
    "package.json": { devDependencies: versions },
    "tsconfig.json": { compilerOptions: SMALL, include: ["src"] },
    "src/a.ts": "export const path = (userId: string) => userId;\n",
    ...Object.fromEntries(tools),
    ...contents,
  }).link("typerung", ".");
}

async function changedBy(box) {
  const before = box.files();
  const run = await typerung(box, "init");
  expect(run.status, run.output).toBe(0);
  const usual = ["tsconfig.json", "typerung-baseline.json", ".vscode/settings.json"];
  const changed = Object.entries(box.files())
    .filter(([name, text]) => text !== before[name] && !usual.includes(name))
    .map(([name]) => name);
  return { changed, stdout: run.stdout };
}

describe("the linter that init chooses", () => {
  it.each([
    ["none", {}, {}, SCRIPT, "There is no linter."],
    ["Biome", {}, { "biome.json": {} }, SCRIPT, "Biome cannot run the rules."],
    ["ESLint 8", { eslint: "8.40.0" }, FLAT, SCRIPT, "eslint 9.22 or later, and this is 8.40.0"],
    ["an eslintrc", { eslint: "9.30.0" }, { ".eslintrc.json": {} }, SCRIPT, "is an eslintrc"],
    ["an old oxlint", { oxlint: "0.15.0" }, {}, SCRIPT, "and this is 0.15.0"],
    ["oxlint", { oxlint: "1.99.0" }, {}, ".oxlintrc.json", "New."],
    ["oxlint and ESLint 8", { oxlint: "1.99.0", eslint: "8.40.0" }, FLAT, ".oxlintrc.json", "Oxc"],
    ["oxlint and a config without ESLint", { oxlint: "1.99.0" }, FLAT, ".oxlintrc.json", "Oxc"],
  ])("for %s", async (_, versions, contents, file, words) => {
    const box = project(versions, contents);
    const { changed, stdout } = await changedBy(box);
    expect(changed).toEqual([file]);
    expect(stdout).toContain(words);
    expect(jsonIn(box, "package.json").devDependencies).toEqual(versions);
  });

  it("is ESLint beside oxlint and Biome, unless oxlint has the plugin", async () => {
    const both = (config) =>
      project({ oxlint: "1.99.0" }, { ...FLAT, "biome.json": {}, ".oxlintrc.json": config }).link(
        "eslint",
      );
    expect((await changedBy(both({}))).changed).toEqual(["eslint.config.mjs"]);
    expect((await changedBy(both({ jsPlugins: ["typerung/oxlint"] }))).changed).toEqual([]);
  });

  it("is not an ESLint that another package brought along", async () => {
    expect((await changedBy(project({}).link("eslint"))).changed).toEqual([SCRIPT]);
  });
});

it("adds a script that passes today, and never records new debt on a second run", async () => {
  const box = project({});
  const { stdout } = await changedBy(box);
  expect(stdout).toContain("Recorded 1 problem in typerung-baseline.json.");
  expect(jsonIn(box, "package.json").scripts).toEqual({ "lint:typerung": "typerung check" });
  expect(await typerung(box, "check")).toMatchObject({ status: 0 });

  box.write({ "src/b.ts": "export const url = (teamId: string) => teamId;\n" });
  await expectSettled(box);
  expect(await typerung(box, "check")).toMatchObject({ status: 1 });
});

it("says why it records no baseline", async () => {
  const run = await typerung(project({}, { "src/b.ts": "const = ;\n" }), "init");
  expect(run.status).toBe(1);
  expect(run.stdout).toContain("No baseline was recorded: syntax error at src/b.ts:1");
});

it("adds to an oxlint config in its own layout", async () => {
  const file = (...lines) => `\uFEFF${lines.join("\r\n")}\r\n`;
  const box = project(
    { oxlint: "1.99.0" },
    {
      ".next/types/routes.ts": "export {};\n",
      ".oxlintrc.json": file("{", '\t"extends": [] // ours', "}"),
    },
  );
  await changedBy(box);
  expect(box.read(".oxlintrc.json")).toMatch(
    /^\uFEFF\{\r\n\t"extends"[^]*\], \/\/ ours\r\n\t"jsPlugins"/,
  );
  expect(jsonIn(box, ".oxlintrc.json")).toEqual({
    extends: ["./node_modules/typerung/oxlint/recommended.json"],
    jsPlugins: ["typerung/oxlint"],
    ignorePatterns: [".next/**"],
    settings: { typerung: { baseline: true } },
  });
  await expectSettled(box);
});

describe("an oxlint.config.ts", () => {
  const HELPER = "import { defineConfig } from 'oxlint'\n";
  const edit = (text) => moduleWithPlugin("/app/oxlint.config.ts", HELPER + text, "plugin", []);

  it("keeps what it has", () => {
    expect(edit("export default defineConfig({ extends: [core], settings: { react: {} } })")).toBe(
      `${HELPER}import typerung from 'plugin'\nexport default defineConfig({ extends: [core, typerung.configs.recommended], settings: { react: {}, typerung: { baseline: true } }, jsPlugins: ['plugin'] })`,
    );
  });

  it.each(["defineConfig({ ...shared })", "defineConfig({ jsPlugins })", "other({})"])(
    "is left alone if it exports %s",
    (value) => expect(edit(`export default ${value}`)).toBeUndefined(),
  );
});
