import { readFileSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY, Sandbox } from "@typerung/contract/sandbox";
import { publint } from "publint";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { packAll, PUBLISHED } from "../src/packages.ts";

const ATTW = join(REPOSITORY, "packages/setups/node_modules/@arethetypeswrong/cli/dist/index.js");

/** The others hold a command or JSON, and nothing to import. */
const WITH_TYPES = ["typerung", "eslint-plugin-typerung", "@typerung/runtime"];

const shelf = new Sandbox();
let tarballs;
beforeAll(() => void (tarballs = packAll(shelf)));
afterAll(() => shelf.remove());

describe.each(PUBLISHED)("%s", (name) => {
  it("passes publint", async () => {
    const tarball = new Uint8Array(readFileSync(tarballs[name])).buffer;
    const { messages } = await publint({ pack: { tarball }, level: "suggestion" });
    expect(messages).toEqual([]);
  });

  it("passes are-the-types-wrong under every kind of module resolution", () => {
    const run = shelf.run(process.execPath, [
      ATTW,
      "--no-definitely-typed",
      "--format",
      "ascii",
      tarballs[name],
    ]);
    expect(run.status, run.output).toBe(0);
    expect(run.stdout.includes("does not contain types")).toBe(!WITH_TYPES.includes(name));
  });
});
