import { projectSandbox } from "@typerung/contract/test-sandbox";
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

test("an unknown format is refused", async () => {
  const { status, stderr } = await typerung(awkward(), "check", "--format", "xml");
  expect([status, stderr]).toEqual([2, expect.stringContaining("text, github, json, sarif")]);
});
