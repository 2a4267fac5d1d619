import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, it } from "vitest";
import manifest from "../package.json" with { type: "json" };
import * as runtime from "../src/index.ts";

async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL("../src", import.meta.url)) },
    bundle: true,
    write: false,
    format: "esm",
    // Fails on any import of a Node.js module.
    platform: "browser",
    // The published build is one file, where `sideEffects: false` drops nothing by itself.
    ignoreAnnotations: true,
  });
  return outputFiles[0].text;
}

const names = Object.keys(runtime);

it("leaves nothing of an unused import", async () => {
  expect(await bundle('import "./index.ts";')).not.toMatch(/function|=>/);
});

it.each(names)("bundles %s without the other helpers", async (name) => {
  const text = await bundle(`export { ${name} } from "./index.ts";`);
  expect(names.filter((other) => text.includes(`function ${other}(`))).toEqual([name]);
});

it("has no dependencies", () => {
  expect(Object.keys(manifest).filter((key) => /dependencies$/i.test(key))).toEqual([
    "devDependencies",
  ]);
});
