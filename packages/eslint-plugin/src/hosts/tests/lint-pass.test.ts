import { symlinkSync } from "node:fs";
import { code } from "@typerung/contract/code";
import { projectSandbox, sandbox } from "@typerung/contract/test-sandbox";
import * as parser from "@typescript-eslint/parser";
import { ESLint } from "eslint";
import { afterEach, expect, it } from "vitest";
import typerung from "../../index.ts";

const FIXABLE = code`
  export function play(tone: "low" | "high", notes: number[]): void {
    switch (tone) {
      case "low":
      case "high":
        notes.pop();
    }
  }
`;

afterEach(() => parser.clearCaches());

/** "fixed", or else why the file's one fix is only a suggestion. */
async function fateOf(cwd, path) {
  const parserOptions = { projectService: true, tsconfigRootDir: cwd };
  const overrideConfig = [
    { files: ["**/*.ts"], languageOptions: { parser, parserOptions } },
    ...typerung.configs.recommendedOnly,
  ];
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig, fix: true });
  const [{ output, messages }] = await eslint.lintFiles(path);
  return output ? "fixed" : messages[0].suggestions[0].desc;
}

it.each([
  ["Windows-1252", Buffer.from(`// caf\u00e9\n${FIXABLE}`, "latin1"), "is not UTF-8"],
  ["UTF-8 that holds U+FFFD itself", `// caf\uFFFD\n${FIXABLE}`, "fixed"],
])("a file in %s", async (_, content, fate) => {
  const box = projectSandbox({ "src/a.ts": content });
  expect(await fateOf(box.root, "src/a.ts")).toContain(fate);
});

it.each([
  ["a link to a file", "src/a.ts", "../shared/a.ts", "src/a.ts"],
  ["a file in a linked folder", "src/shared", "../shared", "src/shared/a.ts"],
  ["a file that the project also has through a link", "src/b.ts", "deep/b.ts", "src/deep/b.ts"],
])("holds the fixes of %s", async (_, link, target, linted) => {
  const box = projectSandbox({ "shared/a.ts": FIXABLE, "src/deep/b.ts": FIXABLE });
  symlinkSync(target, box.path(link));
  expect(await fateOf(box.root, linted)).toContain("a symbolic link");
});

it("fixes a project that is itself reached through a link", async () => {
  const link = sandbox().path("project");
  symlinkSync(projectSandbox({ "src/a.ts": FIXABLE }).root, link);
  expect(await fateOf(link, "src/a.ts")).toBe("fixed");
});
