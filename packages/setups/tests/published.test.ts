import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { REPOSITORY, Sandbox } from "@typerung/contract/sandbox";
import { sandbox } from "@typerung/contract/test-sandbox";
import { publint } from "publint";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { packAll, PUBLISHED } from "../src/packages.ts";

const ATTW = join(REPOSITORY, "packages/setups/node_modules/@arethetypeswrong/cli/dist/index.js");

/** The presets are JSON. The CLI's declarations are its compiler's standard library. */
const WITH_TYPES = ["typerung", "eslint-plugin-typerung", "@typerung/runtime", "@typerung/cli"];

const importsIn = (path, text) =>
  ts
    .createSourceFile(path, text, ts.ScriptTarget.Latest)
    .statements.flatMap((node) => node.moduleSpecifier?.text ?? []);

const shelf = new Sandbox();
let tarballs;
beforeAll(() => void (tarballs = packAll(shelf)));
afterAll(() => shelf.remove());

it.each(["typerung", "eslint-plugin-typerung", "@typerung/cli"])(
  "%s holds one compiler, with its standard library",
  (name) => {
    const { stdout } = shelf.run("tar", ["-tzf", tarballs[name]]);
    expect(stdout.match(/typescript\.cjs$|lib\.es5\.d\.ts$/gm)).toHaveLength(2);
  },
);

describe.each(PUBLISHED)("%s", (name) => {
  it("passes publint", async () => {
    const tarball = new Uint8Array(readFileSync(tarballs[name])).buffer;
    const { messages } = await publint({ pack: { tarball }, level: "suggestion" });
    expect(messages).toEqual([]);
  });

  // All bundles are built from the root, where any of its dependencies would resolve.
  it("declares every package that it imports", () => {
    const box = sandbox();
    expect(box.run("tar", ["-xzf", tarballs[name], "--strip-components=1"]).status).toBe(0);
    const { dependencies, peerDependencies } = JSON.parse(box.read("package.json"));
    const declared = Object.keys({ ...dependencies, ...peerDependencies });
    const imported = Object.entries(box.files())
      .filter(([path]) => /\.c?[jt]s$/.test(path) && !path.includes("/vendor/"))
      .flatMap(([path, text]) => importsIn(path, text))
      .filter((specifier) => !specifier.startsWith(".") && !isBuiltin(specifier))
      .map((specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0]);
    expect(imported.filter((each) => !declared.includes(each))).toEqual([]);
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
