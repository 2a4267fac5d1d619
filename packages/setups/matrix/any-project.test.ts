import { existsSync } from "node:fs";
import { code } from "@typerung/contract/code";
import { REPOSITORY } from "@typerung/contract/sandbox";
import { sandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { Installation } from "../src/installation.ts";

const OURS = "6.0.3";

const OFFER = "export const offer = (offerId: string): string => offerId;\n";

/** Its types come from a package, from `@types`, and from the dependency of an `@types` package. */
const SOURCES = {
  "src/path.ts": code`
    import { basename } from "path";
    import { ok, type Result } from "neverthrow";

    export const path = (userId: string): Result<string, never> => ok(basename(userId));
    export const first = (names: string[]): string => names[0];
    export const home = (): string => process.cwd();
  `,
  "src/sizes.ts": "export const sizes = [1, 2];\n",
  "src/old/offer.ts": OFFER,
};

const LIBRARIES = ["neverthrow@8.2.0", "@types/node@20.19.0"];

const TODAY = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  lib: ["es2022"],
  module: "preserve",
  types: ["node"],
};

/** Version 6 knows neither this target nor the last option. */
const FOR_SEVEN = { ...TODAY, target: "es2026", lib: ["es2026"], deduplicatePackages: true };

/** Version 6 has other defaults for what this leaves out, and deprecates or rejects the rest. */
const FOR_FIVE = {
  strict: true,
  skipLibCheck: true,
  baseUrl: ".",
  outDir: "dist",
  downlevelIteration: true,
  importsNotUsedAsValues: "remove",
};

/** Each of these lines is an error under version 6's defaults. */
const OLD_HABITS = code`
  import "./theme.css";
  import { sizes } from "src/sizes";

  export const lead: number = new Set(sizes).values().next().value;
`;

const IGNORES = 'export default [{ ignores: ["src/old"] }];\n';

const SETUPS = [
  { name: "no TypeScript and no linter", manager: "npm", compiler: OURS },
  {
    name: "only TypeScript 7, and the config of an ESLint that is gone",
    manager: "bun",
    tools: ["typescript@7.1.2"],
    options: FOR_SEVEN,
    files: { "eslint.config.js": IGNORES },
    compiler: "7.1.2",
  },
  { name: "only TypeScript 7.0", manager: "npm", tools: ["typescript@7.0.2"], compiler: "7.0.2" },
  {
    name: "TypeScript 5.4 and ESLint 8 with an eslintrc",
    manager: "npm",
    tools: ["typescript@5.4.5", "eslint@8.57.1"],
    options: FOR_FIVE,
    files: {
      ".eslintrc.json": { root: true },
      ".eslintignore": "src/old\n",
      "src/habits.ts": OLD_HABITS,
    },
    compiler: OURS,
  },
  {
    name: "TypeScript 5.9 and ESLint 8 with a flat config",
    manager: "pnpm",
    tools: ["typescript@5.9.3", "eslint@8.57.1"],
    files: { "eslint.config.js": IGNORES },
    compiler: "5.9.3",
  },
  {
    name: "Plug'n'Play with TypeScript 5.9 and ESLint 9",
    manager: "yarn",
    tools: ["typescript@5.9.3", "eslint@9.39.5"],
    files: { "eslint.config.js": `import "neverthrow";\n${IGNORES}` },
    compiler: "5.9.3",
  },
  {
    name: "Plug'n'Play with TypeScript 5.4",
    manager: "yarn",
    tools: ["typescript@5.4.5"],
    options: FOR_FIVE,
    compiler: OURS,
  },
];

function installed(manager, contents, ...packages) {
  const box = sandbox({ "package.json": { private: true, type: "module" }, ...contents });
  return new Installation(box, { manager }).install(...packages, "typerung");
}

const tsconfig = (compilerOptions) => ({ "tsconfig.json": { compilerOptions, include: ["src"] } });

function reportOf(run) {
  expect(run.status, run.output).toBe(0);
  return JSON.parse(run.stdout);
}

const placesIn = ({ findings }) => findings.map(({ file, rule }) => `${file} ${rule}`).sort();

it.each(SETUPS)("every command runs by $manager with $name", (setup) => {
  const { manager, tools = [], options = TODAY, files, compiler } = setup;
  const contents = { ...SOURCES, ...tsconfig(options), ...files };
  const project = installed(manager, contents, ...tools, ...LIBRARIES);
  const { box } = project;

  const report = reportOf(project.run("typerung", "report", "--format", "json"));
  expect(report).toMatchObject({ typescript: compiler, notes: [] });
  expect(placesIn(report)).toEqual([
    ...(files ? [] : ["src/old/offer.ts typerung/no-unbranded-id"]),
    "src/path.ts TS2322",
    "src/path.ts typerung/no-unbranded-id",
  ]);

  project.expect(0, "typerung", "fix");
  expect(box.read("src/path.ts")).toContain("userId: UserId");
  expect(box.read("src/old/offer.ts") === OFFER).toBe(files !== undefined);

  project.expect(0, "typerung", "check", "--update");
  box.write({ "src/new.ts": "export const last = (names: string[]): string => names[9];\n" });
  const { stdout } = project.run("typerung", "check", "--format", "json");
  expect(JSON.parse(stdout)).toMatchObject({ passed: false, new: [expect.anything()] });

  project.expect(0, "typerung", "export", "src/sizes.ts", "--name", "sizes", "--out", "a.json");
  expect(JSON.parse(box.read("a.json"))).toEqual([1, 2]);

  if (tools.length > 0) project.expect(0, "tsc", "--noEmit");
  else expect(existsSync(box.path("node_modules/.bin/tsc"))).toBe(false);
});

it("writes nothing that TypeScript 4.7 cannot build", () => {
  const lax = code`
    export const path = (userId: string): string => userId;
    export const untyped = (value) => value;

    const COLOURS: Record<string, string> = { low: "green", high: "red" };
    const colour = (level: string): string => COLOURS[level];
    export const colours = [colour("low"), colour("high")];
  `;
  const options = { target: "es3", noImplicitUseStrict: true, moduleResolution: "node" };
  const project = installed("npm", { "src/a.ts": lax, ...tsconfig(options) }, "typescript@4.7.4");
  const { notes } = reportOf(project.run("typerung", "report", "--format", "json"));
  expect(notes).toEqual([expect.stringContaining("until strictNullChecks is on")]);

  project.run("typerung", "fix");
  expect(project.box.read("src/a.ts")).toContain("userId: UserId");
  project.expect(0, "tsc", "--noEmit");
  expect(project.expect(2, "typerung", "fix", "--flag", "verbatimModuleSyntax")).toContain(
    "TypeScript is too old for verbatimModuleSyntax",
  );
});

describe("with only TypeScript 7", () => {
  it("ESLint runs strict on our parser and compiler, and a misspelt option is still an error", () => {
    const config = `import typerung from "typerung/eslint-plugin";\nexport default typerung.configs.strict;\n`;
    const contents = {
      ...SOURCES,
      ...tsconfig(FOR_SEVEN),
      "src/lost.ts": "Promise.resolve();\nexport {};\n",
      "eslint.config.js": config,
    };
    const project = installed("npm", contents, "typescript@7.1.2", "eslint@10.17.0", ...LIBRARIES);
    expect(project.lint("--fix", "src").map(({ file, rule }) => `${file} ${rule}`)).toEqual([
      "src/lost.ts @typescript-eslint/no-floating-promises",
    ]);
    expect(project.box.read("src/path.ts")).toContain("userId: UserId");
    expect(project.expect(0, "tsc", "--version")).toContain("7.1.2");

    project.box.write(tsconfig({ ...FOR_SEVEN, stritc: true }));
    expect(project.expect(2, "typerung", "check", "--update")).toContain("option 'stritc'");
  });

  it("a Plug'n'Play workspace resolves its packages and a preset, with or without Yarn's runtime", () => {
    const extending = {
      extends: "typerung/tsconfig/checks",
      compilerOptions: { ...TODAY, noUncheckedIndexedAccess: false },
      include: ["src"],
    };
    const contents = {
      "package.json": { private: true, workspaces: ["packages/*"] },
      "packages/ids/package.json": { name: "ids", type: "module", exports: "./src/index.ts" },
      "packages/ids/tsconfig.json": { compilerOptions: { ...TODAY, types: [] } },
      "packages/ids/src/index.ts": OFFER,
      "packages/app/package.json": {
        name: "app",
        type: "module",
        dependencies: { ids: "workspace:*", neverthrow: "8.2.0", "@types/node": "20.19.0" },
      },
      "packages/app/tsconfig.json": extending,
      "packages/app/src/path.ts": `${SOURCES["src/path.ts"]}export { offer } from "ids";\n`,
    };
    const project = installed("yarn", contents, "typescript@7.1.2");
    const { box } = project;
    const inYarn = reportOf(project.run("typerung", "report", "--format", "json"));
    expect(inYarn).toMatchObject({ typescript: OURS, notes: [] });
    expect(placesIn(inYarn)).toEqual([
      "packages/app/src/path.ts TS2322",
      "packages/app/src/path.ts typerung/no-unbranded-id",
      "packages/ids/src/index.ts typerung/no-unbranded-id",
    ]);
    const outside = [`${REPOSITORY}packages/cli/dist/bin.js`, "report", "--format", "json"];
    expect(reportOf(box.run(process.execPath, outside)).findings).toEqual(inYarn.findings);

    project.expect(0, "typerung", "fix");
    expect(box.read("packages/ids/src/index.ts")).toContain("offerId: OfferId");
    project.expect(0, "typerung", "check", "--update");
  });
});

it("passes over the config of an ESLint that is gone, if it no longer loads", () => {
  const contents = {
    "src/offer.ts": OFFER,
    ...tsconfig({ ...TODAY, types: [] }),
    "eslint.config.js": 'import "eslint/config";\nexport default [];\n',
  };
  const output = installed("npm", contents).expect(0, "typerung", "check", "--update");
  expect(output).toContain("ESLint is not installed, so its config is passed over");
});

it("says so where ESLint's parser has another TypeScript than the one that we find", () => {
  const config = code`
    import typerung from "typerung/eslint-plugin";
    import parser from "./other/node_modules/@typescript-eslint/parser/dist/index.js";
    export default [...typerung.configs.recommended, { languageOptions: { parser } }];
  `;
  const contents = {
    "src/offer.ts": OFFER,
    ...tsconfig({ ...TODAY, types: [] }),
    "eslint.config.js": config,
    "other/package.json": {
      dependencies: { "@typescript-eslint/parser": "8.74.0", typescript: "5.5.4" },
    },
  };
  const project = installed("npm", contents, "typescript@5.9.3", "eslint@9.39.5");
  const flags = ["--legacy-peer-deps", "--ignore-scripts", "--prefer-offline"];
  expect(project.runIn("other", "npm", "install", ...flags).status).toBe(0);
  expect(project.lint("src").map(({ message }) => message)).toEqual([
    expect.stringContaining("TypeScript 5.5.4, but the one that Typerung finds is 5.9.3"),
  ]);
});
