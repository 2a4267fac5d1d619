import { rmSync } from "node:fs";
import { join } from "node:path";
import { createProgram, parseForESLint } from "@typescript-eslint/parser";
import { code } from "@typerung/contract/code";
import { REPOSITORY, Sandbox } from "@typerung/contract/sandbox";
import { sandbox } from "@typerung/contract/test-sandbox";
import { ESLint } from "eslint";
import { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { parse } from "yaml";
import { typerung as runCli } from "../../cli/tests/in-process.ts";
import typerung from "../../eslint-plugin/src/index.ts";
import { documented } from "../src/projects.ts";
import { STATUS, withWorkspace } from "../src/workspace.ts";

const BASELINE = "packages/app/typerung-baseline.json";

const box = new Sandbox();
let committed;

beforeAll(async () => {
  withWorkspace(box, JSON.parse(documented("ci.md", '"scripts"')));
  box.write({ "turbo.json": documented("ci.md", '"tasks"') });
  expect(await runCli(box, "check", "--update")).toMatchObject({ status: 0 });
  committed = box.files();
});
afterEach(() => {
  vi.unstubAllEnvs();
  box.write(committed);
});
afterAll(() => box.remove());

const addMember = () => box.write({ [STATUS]: box.read(STATUS).replace(";", ' | "void";') });

describe("the Turborepo recipe", () => {
  const turbo = (...args) =>
    box.run(
      process.execPath,
      [
        join(REPOSITORY, "packages/setups/node_modules/turbo/bin/turbo"),
        "run",
        "typerung",
        "--cache=local:rw",
        ...args,
      ],
      { env: { TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1", DO_NOT_TRACK: "1" } },
    );
  const tasks = () =>
    JSON.parse(turbo("--dry=json").stdout).tasks.filter(({ task }) => task === "typerung");
  const toCheck = () =>
    tasks()
      .filter(({ cache }) => cache.status === "MISS")
      .map((task) => task.package)
      .sort();

  beforeAll(() => {
    expect(toCheck()).toEqual(["api", "app", "core"]);
    const run = turbo();
    expect(run.status, run.output).toBe(0);
  });

  it("checks nothing again when nothing has changed", () => {
    expect(turbo()).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("3 cached, 3 total"),
    });
  });

  it("fails a package when a type changes two packages away", () => {
    addMember();
    expect(toCheck()).toEqual(["api", "app", "core"]);
    const run = turbo("--filter=app");
    expect(run.status).toBe(1);
    expect(run.stdout).toMatch(/src\/index\.ts:\d+.*"void"/);
  });

  it("fails a package whose baseline has lost an entry, and keeps the others' results", () => {
    box.write({ [BASELINE]: { ...JSON.parse(box.read(BASELINE)), files: {} } });
    expect(toCheck()).toEqual(["app"]);
    expect(turbo()).toMatchObject({ status: 1, stdout: expect.stringContaining("TS2322") });
  });

  it.each(["tsconfig.base.json", "eslint.config.js"])(
    "checks all again after a change to %s",
    (name) => {
      box.write({ [name]: `${committed[name] ?? "export default [];"}\n` });
      onTestFinished(() => name in committed || rmSync(box.path(name)));
      expect(toCheck()).toEqual(["api", "app", "core"]);
    },
  );

  it("would miss the changed type without dependsOn", () => {
    box.write({ "turbo.json": { tasks: { typerung: {} } } });
    const hashOfApp = () => tasks().find((task) => task.package === "app").hash;
    const before = hashOfApp();
    addMember();
    expect(hashOfApp()).toBe(before);
  });
});

describe("the GitHub workflows", () => {
  /** Runs the last command of the workflow that holds a text, for each entry of its matrix. */
  async function runWorkflow(text) {
    vi.stubEnv("GITHUB_ACTIONS", "true");
    const { steps, strategy } = parse(documented("ci.md", text)).jobs.check;
    const [command, file] = steps.findLast(({ run }) => run).run.split(" > ");
    const runs = [];
    for (const name of strategy?.matrix.package ?? [""]) {
      const [npx, no, bin, ...args] = command.replace("${{ matrix.package }}", name).split(" ");
      expect([npx, no, bin]).toEqual(["npx", "--no", "typerung"]);
      runs.push(await runCli(box, ...args));
    }
    return { runs, file, steps };
  }
  const ANNOTATION = expect.stringMatching(/^::error file=packages\/app\/src\/index\.ts,/m);

  it("pass on the baselines, and annotate new debt", async () => {
    expect((await runWorkflow("typerung check\n")).runs).toMatchObject([{ status: 0 }]);
    addMember();
    expect((await runWorkflow("typerung check\n")).runs).toMatchObject([
      { status: 1, stdout: ANNOTATION },
    ]);
  });

  it("fail only the job of the package that has the debt", async () => {
    addMember();
    const { runs } = await runWorkflow("matrix.package");
    expect(runs).toMatchObject([{ status: 1, stdout: ANNOTATION }, { status: 0 }]);
  });

  it("upload the SARIF log that the check writes", async () => {
    addMember();
    const { runs, file, steps } = await runWorkflow("upload-sarif");
    expect(steps.at(-1).with.sarif_file).toBe(file);
    expect(runs[0].status).toBe(1);
    const [{ locations }] = JSON.parse(runs[0].stdout).runs[0].results;
    expect(locations[0].physicalLocation.artifactLocation.uri).toBe("packages/app/src/index.ts");
  });
});

it.each(["metadata", "content"])(
  "eslint --cache by %s hides a finding that another file causes",
  async (cacheStrategy) => {
    const project = sandbox({
      "tsconfig.json": { compilerOptions: { strict: true, lib: ["es5"], types: [] } },
      "status.ts": committed[STATUS],
      "label.ts": code`
      import type { Status } from "./status";
      export function label(status: Status): string {
        switch (status) {
          case "open":
            return "Open";
          case "paid":
            return "Paid";
        }
      }
    `,
    });
    // A program of its own for each file stands in for a new process.
    const parser = {
      meta: { name: "fresh" },
      parseForESLint: (text, options) =>
        parseForESLint(text, {
          ...options,
          programs: [createProgram(project.path("tsconfig.json"))],
        }),
    };
    const lint = async (cache) => {
      const overrideConfig = [
        { files: ["*.ts"], languageOptions: { parser } },
        ...typerung.configs.recommendedOnly,
      ];
      const eslint = new ESLint({
        cwd: project.root,
        overrideConfigFile: true,
        overrideConfig,
        cache,
        cacheStrategy,
      });
      return (await eslint.lintFiles(".")).flatMap(({ messages }) =>
        messages.map(({ ruleId }) => ruleId),
      );
    };
    expect(await lint(true)).toEqual([]);
    project.write({ "status.ts": committed[STATUS].replace(";", ' | "void";') });
    expect(await lint(true)).toEqual([]);
    expect(await lint(false)).toEqual(["typerung/require-exhaustive"]);
  },
);
