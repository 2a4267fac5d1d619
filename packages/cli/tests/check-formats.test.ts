import fs from "node:fs";
import { projectSandbox, sandbox } from "@typerung/contract/test-sandbox";
import { expect, onTestFinished, test, vi } from "vitest";
import { typerung, typerungIn } from "./in-process.ts";

/** A project below its repository's root, with marks that each format has to escape. */
function awkward() {
  return projectSandbox({
    ".git/HEAD": "",
    "app/package.json": {},
    "app/tsconfig.json": { compilerOptions: { lib: ["es2022"], types: [] } },
    "app/a, é#.ts": 'export const n: { v: "100%" } = {} as { v: "::stop" };\n',
  });
}

test("under GitHub Actions, each problem is one annotation with a path from the repository", async () => {
  vi.stubEnv("GITHUB_ACTIONS", "true");
  onTestFinished(() => void vi.unstubAllEnvs());
  const { status, stdout } = await typerungIn(awkward().path("app"), "check");
  const [first, second] = stdout.split("\n");
  expect(status).toBe(1);
  expect(first).toMatch(
    /^::error file=app\/a%2C é#\.ts,line=1,endLine=1,col=14,endColumn=15,title=TS2322::Type .*"100%25".*%0A/,
  );
  expect(second).toBe("");
});

test("SARIF has standard output to itself", async () => {
  const run = await typerungIn(awkward().path("app"), "check", "--format", "sarif");
  const { version, runs } = JSON.parse(run.stdout);
  expect([run.status, version]).toEqual([1, "2.1.0"]);
  expect(runs[0].tool.driver.rules).toMatchObject([{ id: "TS2322" }]);
  expect(runs[0].results).toMatchObject([{ ruleId: "TS2322", ruleIndex: 0, level: "error" }]);
  expect(runs[0].results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "app/a%2C%20%C3%A9%23.ts" },
    region: { startLine: 1, startColumn: 14, endLine: 1, endColumn: 15 },
  });
});

async function sarifIn(folder, ...args) {
  const { stdout } = await typerungIn(folder, "check", "--format", "sarif", ...args);
  return JSON.parse(stdout).runs[0];
}

const placesIn = ({ results }) => results.map(({ locations }) => locations[0].physicalLocation);

test("SARIF doubles braces, makes no link of code, and explains each rule", async () => {
  const box = awkward().write({
    "app/b.ts":
      'export const a: "[b](c)" = 1;\nexport function f(userId: string, cartId: string) {}\n',
  });
  const { results, tool } = await sarifIn(box.path("app"));
  expect(results[0].message.text).toContain(`Type '{{ v: "::stop"; }}' is not`);
  expect(results[1].message.text).toContain('"\\[b\\](c)"');
  expect(tool.driver.rules).toMatchObject([
    {
      fullDescription: { text: expect.stringContaining("TS2322 with the level 0 flags") },
      help: { text: expect.stringContaining("typerung fix --flag") },
    },
    {
      fullDescription: { text: expect.stringContaining("level 11, Branded IDs") },
      help: { text: expect.stringContaining("--only no-unbranded-id") },
    },
  ]);
});

test("SARIF paths stay in the repository, through links that enter it and that leave it", async () => {
  const box = awkward();
  const outside = sandbox({ "shared/b.ts": "export const b: string = 1;\n" });
  fs.symlinkSync(box.root, outside.path("link"), "junction");
  fs.symlinkSync(outside.path("shared"), box.path("app/shared"), "junction");
  for (const folder of [box.root, outside.path("shared")]) {
    const places = placesIn(await sarifIn(folder, "-p", outside.path("link/app")));
    expect(places.map(({ artifactLocation }) => artifactLocation.uri)).toEqual([
      "app/a%2C%20%C3%A9%23.ts",
      "app/shared/b.ts",
    ]);
  }
});

test("a lone carriage return ends a line, and SARIF says so", async () => {
  const box = awkward().write({ "app/b.ts": "// one\r// two\rexport const b: string = 1;\r" });
  const run = await sarifIn(box.path("app"));
  expect(placesIn(run)[1].region).toMatchObject({ startLine: 3, startColumn: 14 });
  expect(run.newlineSequences).toContain("\r");
  box.write({ "app/typerung-baseline.json": '{\r"version": 1,\r"files" {}\r}' });
  expect((await typerungIn(box.path("app"), "check")).stderr).toContain("baseline.json:3 ");
});

test("a file's name in GitHub's summary lines starts no workflow command", async () => {
  const entry = { "TS2322 :: a :: a :: a": 1 };
  const files = { "b\n::warning::c ##[group].ts": entry };
  const box = awkward().write({
    "app/typerung-baseline.json": { version: 1, typescript: "6.0", files },
  });
  const { stdout } = await typerungIn(box.path("app"), "check", "--format", "github");
  expect(stdout).toContain("1 fixed (b%0A::warning::c ##%5Bgroup].ts)");
});

test("an unknown format is refused", async () => {
  const { status, stderr } = await typerung(awkward(), "check", "--format", "xml");
  expect([status, stderr]).toEqual([2, expect.stringContaining("text, github, json, sarif")]);
});
