import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import * as parser from "@typescript-eslint/parser";
import { ESLint } from "eslint";
import { afterEach, expect, it } from "vitest";
import typerung from "../../index.ts";

const FILES = {
  "src/a-job.ts": code`
    export interface Job {
      state: string; // "queued", "running", "done"
    }
    export const jobs: Job[] = [{ state: "queued" }, { state: "running" }, { state: "done" }];
  `,
  "src/b-status.ts": 'export type Status = "open" | "shut" | "ajar";\n',
  "src/c-user.ts": code`
    import type { Status } from "./b-status";
    export function log(status: Status, lines: string[]): void {
      switch (status) {
        case "open":
          lines.push("o");
          break;
        case "shut":
          lines.pop();
          break;
      }
    }
  `,
};

afterEach(() => parser.clearCaches());

/** A parser that counts its calls, with ESLint around it. */
function setUp(box, parserOptions, fix) {
  const parsed = [];
  const counting = {
    parseForESLint(text, options) {
      parsed.push(options.filePath.slice(box.root.length + 1));
      return parser.parseForESLint(text, options);
    },
  };
  const languageOptions = {
    parser: counting,
    parserOptions: { disallowAutomaticSingleRunInference: true, ...parserOptions },
  };
  const overrideConfig = [
    { files: ["**/*.ts"], languageOptions },
    ...typerung.configs.recommendedOnly,
  ];
  const eslint = new ESLint({ cwd: box.root, overrideConfigFile: true, overrideConfig, fix });
  return { eslint, parsed };
}

it("does not take a file that is fixed in memory for an outdated or unsaved one", async () => {
  const box = projectSandbox(FILES);
  const { eslint, parsed } = setUp(box, { projectService: true }, true);
  const outputs = [];
  for (const name of Object.keys(FILES)) outputs.push((await eslint.lintFiles(name))[0].output);
  expect(outputs[0]).toContain('"queued" | "running" | "done"');
  expect(outputs[2]).toContain('case "ajar"');
  // Two passes for a file with a fix, and none to refresh.
  expect(parsed.join(" ").replace(/src\/(\w)\S+/g, "$1")).toBe("a a b c c");
});

it("holds a fix back if the parser cannot be made to read a change", async () => {
  const box = projectSandbox(FILES);
  const programs = [parser.createProgram(box.path("tsconfig.json"))];
  const { eslint } = setUp(box, { programs }, false);
  const lintUser = async () => (await eslint.lintFiles("src/c-user.ts"))[0].messages[0];
  expect((await lintUser()).fix.text).toContain("ajar");
  box.write({ "src/b-status.ts": 'export type Status = "open" | "shut";\n' });
  const { fix, suggestions } = await lintUser();
  expect(fix).toBeUndefined();
  expect(suggestions[0].desc).toContain("has not read the change to b-status.ts");
});
