import { mkdirSync, rmSync } from "node:fs";
import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { noUnbrandedId } from "@typerung/plugin/rules/no-unbranded-id/rule";
import * as parser from "@typescript-eslint/parser";
import { ESLint } from "eslint";
import { afterEach, expect, it, onTestFinished, vi } from "vitest";
import { BASELINE, baselined, standing } from "../../cli/tests/debts.ts";
import { typerung } from "../../cli/tests/in-process.ts";
import plugin from "../../eslint-plugin/src/index.ts";
import { documented } from "../src/projects.ts";

const OLD = "export function path(userId: string): string {\n  return `/${userId}`;\n}\n";
const NEW = "export function link(teamId: string): string {\n  return `#${teamId}`;\n}\n";

const PITCH = code`
  export function pitch(tone: "a" | "b" | "c"): number {
    switch (tone) {
      case "a":
        return 1;
      case "b":
        return 2;
      case "c":
        return 3;
    }
  }
`;

afterEach(() => parser.clearCaches());

async function lint(box, { baseline = true, fix = false, files = "**/*.ts" } = {}) {
  const parserOptions = { projectService: true, tsconfigRootDir: box.root };
  const overrideConfig = [
    {
      files: ["**/*.ts"],
      languageOptions: { parser, parserOptions },
      settings: { typerung: { baseline } },
    },
    ...plugin.configs.recommendedOnly,
  ];
  const eslint = new ESLint({ cwd: box.root, overrideConfigFile: true, overrideConfig, fix });
  const results = await eslint.lintFiles(files);
  await ESLint.outputFixes(results);
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, ruleId, message }) => ({
      place: `${filePath.slice(box.root.length + 1)}:${line} ${ruleId}`,
      message,
    })),
  );
}

const places = async (...args) => (await lint(...args)).map(({ place }) => place);

it("reports and fixes new debt alone, and follows the baseline as it changes", async () => {
  const box = await baselined({ "src/a.ts": OLD });
  expect(await lint(box)).toEqual([]);
  expect(await places(box, { baseline: false })).toEqual(["src/a.ts:1 typerung/no-unbranded-id"]);

  box.write({ "src/a.ts": `\uFEFF${NEW}${OLD}`.replaceAll("\n", "\r\n") });
  expect(await places(box)).toEqual(["src/a.ts:1 typerung/no-unbranded-id"]);
  expect(await places(box)).toEqual((await standing(box)).fresh);
  await typerung(box, "check", "--update", "--accept-new");
  box.write({ [BASELINE]: `\uFEFF// Ours.\n${box.read(BASELINE)}`.replaceAll("\n", "\r\n") });
  expect(await lint(box)).toEqual([]);

  // The switch's fix must not wait for the fixes of the recorded IDs.
  box.write({ "src/a.ts": OLD + PITCH });
  expect(await lint(box, { fix: true })).toEqual([]);
  expect(box.read("src/a.ts")).toContain(OLD);
  expect(box.read("src/a.ts")).not.toContain("switch");

  rmSync(box.path(BASELINE));
  expect(await places(box)).toEqual(["src/a.ts:1 typerung/no-unbranded-id"]);
});

it("agrees with check on debt that is moved, copied or under a comment", async () => {
  const box = await baselined({ "src/a.ts": OLD, "src/b.ts": NEW, "src/c.ts": "export {};\n" });
  const disabled = `// eslint-disable-next-line typerung/no-unbranded-id\n${OLD.replace("path", "url")}`;
  rmSync(box.path("src/a.ts"));
  box.write({ "src/moved.ts": disabled + OLD, "src/c.ts": NEW });
  expect(await places(box)).toEqual(["src/c.ts:1 typerung/no-unbranded-id"]);
  expect(await places(box)).toEqual((await standing(box)).fresh);
});

it("passes on findings that check's stricter flags hide, and fails on a newly missing case", async () => {
  // Only with strictNullChecks does the return type catch a missing case.
  const box = await baselined({ "src/a.ts": PITCH }, { strict: false });
  expect(box.read(BASELINE)).not.toContain("require-exhaustive");
  expect(await places(box, { baseline: false })).toContain(
    "src/a.ts:2 typerung/require-exhaustive",
  );
  expect(await lint(box)).toEqual([]);

  box.write({ "src/a.ts": PITCH.replace('"c"', '"c" | "d"') });
  expect(await places(box)).toEqual(["src/a.ts:2 typerung/require-exhaustive"]);
});

it("proves no brand in a file that has only recorded debt", async () => {
  const box = await baselined({ "src/a.ts": OLD });
  const find = vi.spyOn(noUnbrandedId, "find");
  onTestFinished(() => find.mockRestore());
  const proofs = () => find.mock.calls.filter(([{ skipsFixes }]) => !skipsFixes).length;
  expect([await lint(box), proofs()]).toEqual([[], 0]);
  box.write({ "src/a.ts": OLD + NEW });
  expect([(await lint(box)).length, proofs()]).toEqual([1, 1]);
});

it("finds each package's baseline from the root of a workspace", async () => {
  const tsconfig = { extends: "../../tsconfig.json", include: ["."] };
  const box = await baselined({
    "package.json": { private: true, workspaces: ["packages/*"] },
    "src/a.ts": NEW,
    "packages/one/package.json": { name: "one" },
    "packages/one/tsconfig.json": tsconfig,
    "packages/one/a.ts": OLD,
  });
  expect(await lint(box)).toEqual([]);
  box.write({ "packages/one/a.ts": OLD + NEW });
  expect(await places(box)).toEqual(["packages/one/a.ts:4 typerung/no-unbranded-id"]);
});

it("names what is wrong with a baseline or the setting, once, and fixes nothing", async () => {
  const box = projectSandbox({ "src/a.ts": OLD });
  const messages = async (options) =>
    (await lint(box, { fix: true, ...options })).map(({ message }) => message);
  for (const [content, expected] of [
    ["<<<<<<< ours\n{}\n", /^typerung-baseline.json has merge conflict markers/],
    ['{\n"version": ', /^typerung-baseline.json:2 does not parse/],
    ["", /^typerung-baseline.json is damaged: it is empty/],
    [{ version: 99 }, /format version 99/],
    [Buffer.from("// caf\u00e9\n{}", "latin1"), /is not UTF-8/],
  ]) {
    box.write({ [BASELINE]: content });
    expect(await messages()).toEqual([expect.stringMatching(expected)]);
  }
  rmSync(box.path(BASELINE));
  mkdirSync(box.path(BASELINE));
  expect(await messages()).toEqual(["typerung-baseline.json cannot be read."]);
  expect(await messages({ baseline: "yes" })).toEqual([expect.stringContaining("true or false")]);
  expect(box.read("src/a.ts")).toBe(OLD);
});

it("leaves report, check and fix every finding", async () => {
  const config = documented("plugin.md", "baseline: true");
  const box = projectSandbox({ "eslint.config.js": config, "src/a.ts": OLD }).linkTyperung();
  await typerung(box, "check", "--update");
  expect((await typerung(box, "check")).stdout).toContain("0 new problems, 1 known");
  const report = JSON.parse((await typerung(box, "report", "--format", "json")).stdout);
  expect(report.findings).toMatchObject([{ rule: expect.stringContaining("no-unbranded-id") }]);
  await typerung(box, "fix");
  expect(box.read("src/a.ts")).toContain("userId: UserId");
});
