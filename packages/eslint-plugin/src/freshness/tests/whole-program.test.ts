import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import * as parser from "@typescript-eslint/parser";
import { ESLint } from "eslint";
import { afterEach, describe, expect, it, vi } from "vitest";
import typerung from "../../index.ts";

const FILES = {
  "src/tones.ts": 'export type Tone = "low" | "high";\n',
  "src/user.ts": code`
    import { paint } from "./paint";
    export const shade = (name: string): number => paint(name);
  `,
  "src/paint.ts": code`
    import type { Tone } from "./tones";

    // Alone, this file seems to show every colour that is ever painted.
    export function paint(colour: string): number {
      if (colour === "red") return 1;
      return colour === "green" || colour === "blue" ? 2 : 0;
    }
    export const sample = [paint("red"), paint("green"), paint("blue")];

    export function play(tone: Tone, notes: number[]): void {
      switch (tone) {
        case "low":
          notes.push(1);
          break;
        case "high":
          notes.pop();
          break;
      }
    }

    export function hum(tone: Tone | null, notes: number[]): void {
      switch (tone) {
        case "low":
        case "high":
          notes.pop();
      }
    }
  `,
};

afterEach(() => {
  vi.unstubAllEnvs();
  parser.clearCaches();
});

function eslintIn(box, parserOptions, fix) {
  const languageOptions = {
    parser,
    parserOptions: { tsconfigRootDir: box.root, ...parserOptions },
  };
  const overrideConfig = [
    { files: ["**/*.ts"], languageOptions },
    ...typerung.configs.recommendedOnly,
  ];
  return new ESLint({ cwd: box.root, overrideConfigFile: true, overrideConfig, fix });
}

const outcomeOf = ([{ output, messages }]) => ({
  output,
  messages: messages.map(({ line, message }) => `${line} ${message}`),
});

describe("a single run with parserOptions.project", () => {
  const project = { project: "./tsconfig.json" };

  it("fixes and reports what a run with the whole project does", async () => {
    const run = async (isSingle) => {
      vi.stubEnv("TSESTREE_SINGLE_RUN", String(isSingle));
      return outcomeOf(
        await eslintIn(projectSandbox(FILES), project, true).lintFiles("src/paint.ts"),
      );
    };
    const whole = await run(false);
    expect(whole.output).toContain("tone satisfies never");
    expect(whole.messages).toContainEqual(expect.stringContaining("can also be null"));
    expect(await run(true)).toEqual(whole);
  });

  it("lints the text that it is given, and not the saved one", async () => {
    vi.stubEnv("TSESTREE_SINGLE_RUN", "true");
    const eslint = eslintIn(projectSandbox(FILES), project, false);
    const text = `export const f = (x: 1 | 2): void => { switch (x) { case 1: return; } };\n`;
    const { messages } = outcomeOf(await eslint.lintText(text, { filePath: "src/user.ts" }));
    expect(messages).toEqual([expect.stringContaining("can also be 2")]);
  });

  it("asks for types if the project's program never came by", async () => {
    vi.stubEnv("TSESTREE_SINGLE_RUN", "true");
    const box = projectSandbox(FILES);
    const filePath = box.path("src/paint.ts");
    parser.parseForESLint(FILES["src/paint.ts"], {
      ...project,
      filePath,
      tsconfigRootDir: box.root,
    });
    expect(outcomeOf(await eslintIn(box, project, true).lintFiles("src/paint.ts"))).toEqual({
      output: undefined,
      messages: [expect.stringContaining("projectService: true")],
    });
  });
});

it("only suggests fixes in a file of the default project", async () => {
  const text = FILES["src/paint.ts"].replace("./tones", "./src/tones");
  const box = projectSandbox({ ...FILES, "paint.ts": text });
  const eslint = eslintIn(box, { projectService: { allowDefaultProject: ["*.ts"] } }, true);
  const [outside, inside] = await eslint.lintFiles(["paint.ts", "src/paint.ts"]);
  expect(outside.output).toBeUndefined();
  expect(JSON.stringify(outside.messages)).toContain("no tsconfig includes this file");
  expect(inside.output).toContain("tone satisfies never");
});
