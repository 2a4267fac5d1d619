import { spawnSync } from "node:child_process";
import { REPOSITORY } from "@typerung/contract/sandbox";
import { expect, it } from "vitest";

it("finds something for each core rule, fixes it, and then catches three mistakes", () => {
  const demo = ["--import", "tsx", "packages/examples/src/demo.ts"];
  const { status, stdout, stderr } = spawnSync(process.execPath, demo, {
    cwd: REPOSITORY,
    encoding: "utf8",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  for (const rule of [
    "no-raw-string-config",
    "no-switch-dispatch",
    "no-unbranded-id",
    "require-exhaustive",
  ]) {
    expect(stdout).toContain(`typerung/${rule}`);
  }
  expect(stdout.match(/tsc rejects it/g)).toHaveLength(3);
}, 300_000);
