import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { typerung } from "./in-process.ts";
import { installed } from "./init-projects.ts";
import { DISPATCH } from "./samples.ts";

const FILES = {
  "package.json": { name: "app", type: "module", files: ["dist"] },
  "typerung-baseline.json": { version: 1, typescript: "6.0", flags: [], files: {} },
  "src/a.ts": DISPATCH,
  "src/plans.ts": "export const plans = { free: 1 };\n",
};

it.each([
  ["init -p package.json", "which is not a tsconfig"],
  ["init -p typerung-baseline.json", "which is not a tsconfig"],
  ["fix -p package.json", "which is not a tsconfig"],
  ["check --update -p src/a.ts", "which is not a tsconfig"],
  ["fix --only ,", "--only needs a value"],
  ["export src/plans.ts --name plans --out package.json", "never overwritten"],
  ["export src/plans.ts --name plans --out tsconfig.json", "never overwritten"],
])("refuses `%s`, and changes nothing", async (command, cause) => {
  const box = projectSandbox(FILES);
  const before = box.files();
  const run = await typerung(box, ...command.split(" "));
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(box.files()).toEqual(before);
});

it("takes a tsconfig of any name", async () => {
  const box = projectSandbox(FILES);
  box.write({ "build.json": { extends: "./tsconfig.json" } });
  expect((await typerung(box, "fix", "-p", "build.json")).stdout).toContain("Changed 1 file.");
});

it.each([
  [["help"], "COMMANDS"],
  [["help", "fix"], "--dry-run"],
])("answers %j", async (args, text) => {
  const run = await typerung(projectSandbox({}), ...args);
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining(text) });
});

it("leads the way in an empty folder", async () => {
  const box = installed({ "node_modules/@types/node/package.json": { version: "20.0.0" } });
  expect((await typerung(box, "report")).stderr).toContain("start one with `typerung init`");
  const { stdout } = await typerung(box, "init");
  expect(stdout).toContain("It looks for your code in src.");
  expect(stdout).toContain("Next, once there is code:");
  expect((await typerung(box, "fix")).stderr).toContain("Add a source file");
});

it("lists what is left by file and line, whichever file imports the other", async () => {
  const read = "export const first = (all: string[]): string => all[0];\n";
  const gap = `export function act(state: "a" | "b" | "c"): void {
  switch (state) {
    case "a":
      act("b");
      break;
    case "b":
      act("c");
      act("c");
      break;
  }
}
`;
  const box = projectSandbox({
    "src/a.ts": `import "./z";\n${read}${gap}`,
    "src/z.ts": read + gap,
  });
  for (const args of [[], ["--flag", "noUncheckedIndexedAccess"]]) {
    const { stdout } = await typerung(box, "fix", ...args);
    expect(stdout).toMatch(/Left for you to decide:\n {2}src\/a\.ts:.*\n {2}src\/z\.ts:/);
  }
});
