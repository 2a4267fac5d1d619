import { rmSync } from "node:fs";
import { Sandbox } from "@typerung/contract/sandbox";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import typerung from "../../eslint-plugin/dist/index.js";
import { sourcesOf, withExample } from "../src/projects.ts";
import { lint } from "../src/reports.ts";
import { Installation } from "../src/installation.ts";

const ALL_IN_ONE = { ours: ["typerung"], plugin: "typerung/eslint-plugin" };
const SEPARATE = {
  ours: ["eslint-plugin-typerung", "@typerung/cli", "@typerung/tsconfig", "@typerung/runtime"],
  plugin: "eslint-plugin-typerung",
};

/** Each value of each axis is in a cell, and so is each package manager with each way to install. */
const CELLS = [
  { ...ALL_IN_ONE, manager: "npm", node: "20.19.0", eslint: "9.22.0", tsc: "5.5.4", config: "cjs" },
  { ...SEPARATE, manager: "pnpm", node: "22.13.0", eslint: "9.39.5", tsc: "5.9.3", config: "ts" },
  { ...SEPARATE, manager: "npm", node: "24", eslint: "10.0.0", tsc: "6.0.3", config: "mjs" },
  { ...ALL_IN_ONE, manager: "pnpm", node: "24", eslint: "10.17.0", tsc: "7.1.2", config: "js" },
];

const LIBRARIES = ["zod@4.6.7", "commander@14.0.3", "awaitly@1.35.0", "@types/node@20.19.0"];

const configText = (extension, plugin) => {
  const isCommonJs = extension === "cjs";
  const load = isCommonJs
    ? `const typerung = require("${plugin}");`
    : `import typerung from "${plugin}";`;
  const entries = plugin ? "...typerung.configs.strict" : '{ ignores: ["dist"] }';
  return `${plugin ? load : ""}\n${isCommonJs ? "module.exports =" : "export default"} [${entries}];\n`;
};

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "es2022",
    module: "nodenext",
    lib: ["es2022"],
    jsx: "preserve",
    types: ["node"],
    skipLibCheck: true,
    noEmit: true,
  },
  include: ["src"],
};

/** It keeps two of the preset's flags off until `typerung fix --flag` has migrated it. */
const LAX = `export interface Options {
  title?: string;
}
export const titled = (title: string | undefined): Options => ({ title });
export const home = (paths: Record<string, string>): unknown => paths.home;
`;

/** What the versions that the rules' own tests run on make of the example. */
let expected;

beforeAll(() => {
  const box = withExample(new Sandbox(), "every-rule").linkTyperung().link("@types/node");
  for (const name of ["zod", "commander", "awaitly"])
    box.link(name, `packages/contract/node_modules/${name}`);
  box.write({ "eslint.config.js": configText("js", ALL_IN_ONE.plugin) });
  const original = sourcesOf(box);
  const reports = lint(box, "src");
  box.typerung("check", "--update");
  const baseline = box.read("typerung-baseline.json");
  lint(box, "src", "--fix");
  const fixed = sourcesOf(box);
  box.write(original).typerung("fix");
  expected = { original, reports, baseline, fixed, migrated: sourcesOf(box) };
  box.remove();
});

describe.each(CELLS)(
  "$plugin by $manager, Node.js $node, ESLint $eslint, TypeScript $tsc, eslint.config.$config",
  (cell) => {
    const configFile = `eslint.config.${cell.config}`;
    let box, project;

    beforeAll(() => {
      box = withExample(new Sandbox(), "every-rule");
      project = new Installation(box, cell).install(
        ...cell.ours,
        `eslint@${cell.eslint}`,
        `typescript@${cell.tsc}`,
        ...(cell.config === "ts" ? ["jiti@2"] : []),
        ...LIBRARIES,
      );
    });
    afterAll(() => box.remove());

    it("has the versions that it names", () => {
      expect(project.expect(0, "tsc", "--version")).toContain(cell.tsc);
      expect(project.expect(0, "eslint", "--version")).toContain(cell.eslint);
    });

    it("is set up by init, and migrated to the flags that init left off", () => {
      box.write({
        "tsconfig.json": TSCONFIG,
        [configFile]: configText(cell.config),
        "src/lax.ts": LAX,
      });
      const report = project.expect(0, "typerung", "init");
      expect(project.expect(0, "eslint", "--print-config", "src/orders.ts")).toContain(
        "typerung/no-unbranded-id",
      );
      for (const flag of ["exactOptionalPropertyTypes", "noPropertyAccessFromIndexSignature"]) {
        expect(report).toContain(`--flag ${flag}`);
        expect(project.expect(0, "typerung", "fix", "--flag", flag)).toContain(`Turned ${flag} on`);
      }
      expect(box.read("src/lax.ts")).toMatch(/title\?: string \| undefined[^]*paths\["home"\]/);
      rmSync(box.path("src/lax.ts"));
      box.write({ [configFile]: configText(cell.config, cell.plugin) });
    });

    it("gets a report from every rule", () => {
      const reports = project.lint("src");
      expect(reports).toEqual(expected.reports);
      const rules = new Set(reports.map(({ rule }) => rule));
      expect(Object.keys(typerung.rules).filter((name) => !rules.has(`typerung/${name}`))).toEqual(
        [],
      );
    });

    it("is measured by report, and held to its baseline by check", () => {
      const ours = expected.reports.filter(({ rule }) => rule.startsWith("typerung/"));
      const report = project.run("typerung", "report", "--format", "json").stdout;
      for (const { rule } of ours) expect(report).toContain(rule.replace("typerung/", ""));

      // The baseline is another compiler's.
      box.write({ "typerung-baseline.json": expected.baseline });
      box.write({ "src/new.ts": "export const first = (names: string[]): string => names[0];\n" });
      const run = project.run("typerung", "check", "--format", "json");
      rmSync(box.path("src/new.ts"));
      expect(JSON.parse(run.stdout)).toMatchObject({
        passed: false,
        new: [expect.anything()],
        paid: [],
      });
    });

    it("gets a fix from every fixing rule, and still compiles", () => {
      const fixing = new Set(
        expected.reports.filter(({ hasFix }) => hasFix).map(({ rule }) => rule),
      );
      for (const [name, { meta }] of Object.entries(typerung.rules))
        expect(fixing.has(`typerung/${name}`), name).toBe(meta.fixable === "code");
      expect(project.lint("src", "--fix").filter(({ hasFix }) => hasFix)).toEqual([]);
      expect(sourcesOf(box)).toEqual(expected.fixed);
      project.expect(0, "tsc");
    });

    it("is fixed by the CLI, and still compiles", () => {
      box.write(expected.original);
      expect(project.expect(1, "typerung", "fix")).not.toContain("Dropped");
      expect(sourcesOf(box)).toEqual(expected.migrated);
      project.expect(0, "tsc");
    });

    it("exports a value", () => {
      project.expect(
        0,
        "typerung",
        "export",
        "src/experiments.ts",
        "--name",
        "runs",
        "--out",
        "runs.json",
      );
      expect(JSON.parse(box.read("runs.json"))).toHaveLength(6);
    });
  },
);
