import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import * as parser from "@typescript-eslint/parser";
import { ESLint } from "eslint";
import { afterEach, expect, it, vi } from "vitest";
import typerung from "../../index.ts";
import { noUnbrandedId } from "../../rules/no-unbranded-id/rule.ts";

const FILES = {
  "src/a.ts": "export function greet(userId: string): string {\n  return `Hi ${userId}`;\n}\n",
  "src/b.ts": "export function join(teamId: string): string {\n  return `In ${teamId}`;\n}\n",
  "src/c.ts": "export {};\n",
};

const WITH_SWITCH = code`
  export function play(songId: string, tone: "low" | "high", notes: string[]): void {
    switch (tone) {
      case "low":
      case "high":
        notes.push(songId);
    }
  }
`;

afterEach(() => {
  vi.restoreAllMocks();
  parser.clearCaches();
});

function fixer(box) {
  const parserOptions = { projectService: true, disallowAutomaticSingleRunInference: true };
  const overrideConfig = [
    { files: ["**/*.ts"], languageOptions: { parser, parserOptions } },
    ...typerung.configs.recommendedOnly,
  ];
  const eslint = new ESLint({ cwd: box.root, overrideConfigFile: true, overrideConfig, fix: true });
  return async (name) => {
    const results = await eslint.lintFiles(name);
    await ESLint.outputFixes(results);
    return box.read(name);
  };
}

it("proves the brands of several files on one program, past the fixes of other rules", async () => {
  const find = vi.spyOn(noUnbrandedId, "find");
  const fix = fixer(projectSandbox({ ...FILES, "src/c.ts": WITH_SWITCH }));
  expect(await fix("src/a.ts")).toContain("userId: UserId");
  expect(await fix("src/c.ts")).toMatch(/songId: SongId[^]*default:/);
  expect(await fix("src/b.ts")).toContain("teamId: TeamId");
  const programs = find.mock.calls.map(([{ program }]) => program);
  const ofFirstPasses = find.mock.calls.flatMap(([{ file, program }]) =>
    file.text.includes("__brand") ? [] : program,
  );
  expect([ofFirstPasses.length, new Set(ofFirstPasses).size]).toEqual([3, 1]);
  expect(new Set(programs).size).toBeGreaterThan(3);
});

it.each(["src/a.ts", "src/c.ts"])("leaves that program after an edit to %s", async (edited) => {
  const box = projectSandbox(FILES);
  const fix = fixer(box);
  await fix("src/a.ts");
  const mixUp = `import { join } from "./b";
declare const shop: string & { readonly __brand?: "ShopId" };
join(shop);
`;
  box.write({ [edited]: mixUp + box.read(edited) });
  await fix(edited);
  expect(await fix("src/b.ts")).toBe(FILES["src/b.ts"]);
});
