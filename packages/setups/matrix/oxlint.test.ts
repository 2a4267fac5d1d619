import { existsSync, rmSync } from "node:fs";
import { code } from "@typerung/contract/code";
import { projectSandbox, sandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it, onTestFinished } from "vitest";
import { Editor, OXLINT } from "../../examples/src/editor.ts";
import { Installation } from "../src/installation.ts";
import { oxlint, oxlintrc, oxlintReports, sortReports, withOxlint } from "../src/oxlint.ts";
import { documented, sourcesOf, withExample } from "../src/projects.ts";
import { reportsOf } from "../src/reports.ts";

const owing = (noun) => `export const ${noun} = (${noun}Id: string): number => ${noun}Id.length;\n`;

const TONE = 'export type Tone = "low" | "high";\n';
const MORE_TONES = 'export type Tone = "low" | "high" | "mute";\n';

const playing = (specifier) => code`
  import type { Tone } from "${specifier}";

  export function play(tone: Tone, notes: number[]): void {
    switch (tone) {
      case "low":
        notes.pop();
        break;
      case "high":
        notes.shift();
        break;
    }
  }
`;

const project = (contents) =>
  withOxlint(projectSandbox({ ".oxlintrc.json": oxlintrc("recommended"), ...contents }));

const places = (reports) => reports.map(({ file, line, rule }) => `${file}:${line} ${rule}`);

async function editorIn(box) {
  const editor = await Editor.start(box, OXLINT);
  onTestFinished(() => editor.quit());
  return editor;
}

describe("beside ESLint, on every rule", () => {
  /** Every other file has a byte order mark and CRLF, and all have wide characters before each finding. */
  function everyRule() {
    const box = withOxlint(withExample(sandbox(), "every-rule")).link("@types/node");
    for (const name of ["zod", "commander", "awaitly", "neverthrow"])
      box.link(name, `packages/contract/node_modules/${name}`);
    Object.entries(sourcesOf(box)).forEach(([name, text], index) => {
      const wide = `// Größe 😀 寸法\n\n${text}\nexport const größe = (𝒳: "😀", fileId: string) => 𝒳 + fileId;\n`;
      const changed = index % 2 ? wide : `\uFEFF${wide.replaceAll("\n", "\r\n")}`;
      if (!name.endsWith(".d.ts") && !name.endsWith(".cts")) box.write({ [name]: changed });
    });
    return box.write({
      ".oxlintrc.json": oxlintrc("strict"),
      "eslint.config.js": `import typerung from "typerung/eslint-plugin";\nexport default typerung.configs.strict.slice(0, 1);\n`,
    });
  }

  it("gives the same reports, fixes and suggestions", async () => {
    const box = everyRule();
    const run = box.eslint("--format", "json", "src");
    const expected = sortReports(reportsOf(box, run));
    const rules = Object.keys(
      JSON.parse(box.read("node_modules/typerung/oxlint/strict.json")).rules,
    );
    expect(new Set(expected.map(({ rule }) => rule))).toEqual(new Set(rules));
    expect(oxlintReports(box, "src")).toEqual(expected);

    // Only the language server shows a report's edits. An editor hides the byte order mark from it.
    const editor = await editorIn(box);
    for (const { filePath, messages } of JSON.parse(run.stdout)) {
      const name = filePath.slice(box.root.length + 1);
      const text = box.read(name).replace(/^\uFEFF/, "");
      await editor.open(name);
      const offered = [];
      for (const problem of await editor.type(name, text)) {
        for (const action of await editor.quickFixes(name, problem))
          if (!action.title.startsWith("Disable")) offered.push(editor.preview(name, action));
      }
      const results = messages
        .flatMap((message) => [message, ...(message.suggestions ?? [])])
        .flatMap(({ fix }) =>
          fix ? text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]) : [],
        );
      expect(new Set(offered), name).toEqual(new Set(results));
    }
  });

  it("leaves the same code and the same problems after one --fix", () => {
    const [ours, theirs] = [everyRule(), everyRule()];
    const left = sortReports(reportsOf(theirs, theirs.eslint("--format", "json", "--fix", "src")));
    const summary = ({ file, rule, message }) => `${file} ${rule} ${message}`;
    const reports = oxlintReports(ours, "--fix", "src");
    expect(sourcesOf(ours)).toEqual(sourcesOf(theirs));
    expect(reports.map(summary).sort()).toEqual(left.map(summary).sort());
    // oxlint shows them in the text that it read.
    const swap = ({ rule }) => rule === "typerung/no-swapped-ids";
    expect(reports.find(swap).underlined).toBe(left.find(swap).underlined);
  });
});

describe("--fix", () => {
  it("proves each file's fixes against the files that it has rewritten", () => {
    const nouns = ["user", "team", "shop", "order", "page", "task"];
    const box = project(
      Object.fromEntries(nouns.map((noun) => [`src/${noun}.ts`, owing(noun) + owing("file")])),
    );
    expect(oxlintReports(box, "--fix", "--threads", "4")).toEqual([]);
    expect(box.tsc().output).toBe("");
    expect(Object.values(sourcesOf(box)).join()).not.toContain("Id: string)");
  });

  it("gives way to a fix of oxlint's own that overlaps, and finishes in the next run", () => {
    const text = `${owing("user")}let kept = 1;\n${owing("team")}export { kept };\n`;
    const config = oxlintrc("recommended", { rules: { "prefer-const": "error" } });
    const box = project({ "src/a.ts": text, ".oxlintrc.json": config });
    expect(oxlintReports(box, "--fix").map(({ rule }) => rule)).toEqual(["eslint/prefer-const"]);
    expect(box.tsc().output).toBe("");
    expect(oxlintReports(box, "--fix")).toEqual([]);
    expect(box.read("src/a.ts")).toMatch(/userId: UserId[^]*const kept[^]*teamId: TeamId/);
  });
});

describe("finds a file's tsconfig", () => {
  const options = { strict: true, noEmit: true, lib: ["es2022"], types: [], module: "preserve" };

  it("through a solution as in Vite's template, and in each package of a workspace", () => {
    const box = project({
      "package.json": { private: true, type: "module", workspaces: ["packages/*"] },
      "tsconfig.json": `\uFEFF{\r\n\t// A solution.\r\n\t"files": [],\r\n\t"references": [{ "path": "./tsconfig.app.json" }, { "path": "./tsconfig.node.json" }],\r\n}`,
      "tsconfig.app.json": {
        compilerOptions: { ...options, paths: { "@/*": ["./src/*"] } },
        include: ["src"],
      },
      "tsconfig.node.json": { compilerOptions: options, include: ["vite.config.ts"] },
      "vite.config.ts": `import "./imported";\n${owing("site")}`,
      "imported.ts": owing("page"),
      "left-out.ts": owing("page"),
      "src/tone.ts": TONE,
      "src/play.ts": playing("@/tone"),
      "packages/lib/package.json": { name: "lib" },
      "packages/lib/tsconfig.json": {
        compilerOptions: { ...options, noEmit: false, composite: true, outDir: "dist" },
      },
      "packages/lib/tone.ts": TONE,
      "packages/app/package.json": { name: "app" },
      "packages/app/tsconfig.json": { compilerOptions: options, references: [{ path: "../lib" }] },
      "packages/app/play.ts": playing("../lib/tone"),
    });
    expect(places(oxlintReports(box))).toEqual([
      "imported.ts:1 typerung/no-unbranded-id",
      "packages/app/play.ts:4 typerung/require-exhaustive",
      "src/play.ts:4 typerung/require-exhaustive",
      "vite.config.ts:2 typerung/no-unbranded-id",
    ]);
  });

  it("or says what is wrong", () => {
    const box = project({ "src/a.ts": owing("user"), "tsconfig.json": { extends: "./gone.json" } });
    expect(oxlintReports(box)).toMatchObject([{ message: expect.stringContaining("gone.json") }]);
    box.write({ "tsconfig.json": '{\n"include": [' });
    expect(oxlintReports(box)).toMatchObject([
      { message: expect.stringContaining("tsconfig.json:2") },
    ]);
    rmSync(box.path("tsconfig.json"));
    expect(oxlint(box)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("skip src/a.ts"),
    });
  });
});

it("names the right entry to a config that loads ESLint's", () => {
  const config = {
    jsPlugins: ["typerung/eslint-plugin"],
    rules: { "typerung/no-raw-env": "error" },
  };
  const box = project({ "src/a.ts": "export const a = 1;\n", ".oxlintrc.json": config });
  expect(oxlintReports(box)).toMatchObject([
    { message: expect.stringContaining("`typerung/oxlint`") },
  ]);
});

describe("the language server", () => {
  const said = async (problems) => (await problems).map(({ message }) => message).join("\n");

  it("follows files, packages, the tsconfig and the baseline as they change on disk", async () => {
    const settings = { typerung: { baseline: true } };
    const box = project({
      ".oxlintrc.json": oxlintrc("recommended", { settings }),
      "src/play.ts": playing("tones"),
    });
    const editor = await editorIn(box);
    const now = () => said(editor.type("src/play.ts", editor.text("src/play.ts")));
    expect(await said(editor.open("src/play.ts"))).toBe("");

    box.write({
      "node_modules/tones/package.json": { name: "tones" },
      "node_modules/tones/index.d.ts": MORE_TONES.replace("mute", "flat"),
    });
    expect(await now()).toContain('"flat"');

    const config = JSON.parse(box.read("tsconfig.json"));
    config.compilerOptions.paths = { tones: ["./src/tone.ts"] };
    box.write({ "tsconfig.json": config, "src/tone.ts": MORE_TONES });
    expect(await now()).toContain('"mute"');

    box.write({ "src/tone.ts": MORE_TONES.replace("mute", "loud") });
    expect(await now()).toContain('"loud"');

    box.typerung("check", "--update");
    expect(await now()).toBe("");
    box.write({ "typerung-baseline.json": "<<<<<<< ours\n" });
    expect(await now()).toContain("merge conflict markers");
    rmSync(box.path("typerung-baseline.json"));

    rmSync(box.path("src/tone.ts"));
    expect(await now()).toContain('"flat"');

    box.write({ "src/new.ts": owing("user") });
    expect(await said(editor.open("src/new.ts"))).toContain("UserId");
  });

  it("fixes unsaved text on save, and holds a fix that another tab's unsaved text would change", async () => {
    const box = project({ "src/play.ts": playing("./tone"), "src/tone.ts": TONE, "src/a.ts": "" });
    const editor = await editorIn(box);
    await editor.open("src/a.ts");
    await editor.type("src/a.ts", owing("user") + owing("team"));
    expect(await editor.save("src/a.ts")).toMatch(/userId: UserId[^]*teamId: TeamId/);
    expect(await editor.problems("src/a.ts")).toEqual([]);

    await editor.open("src/tone.ts");
    await editor.type("src/tone.ts", MORE_TONES);
    const [problem] = await editor.open("src/play.ts");
    expect(await editor.save("src/play.ts")).toBe(playing("./tone"));
    const titles = (await editor.quickFixes("src/play.ts", problem)).map(({ title }) => title);
    expect(titles.join()).toContain("tone.ts has unsaved changes");

    await editor.save("src/tone.ts");
    await editor.type("src/play.ts", editor.text("src/play.ts"));
    expect(await editor.save("src/play.ts")).toContain('case "mute"');

    // The server does not lint again for a save, as docs/editors.md warns.
    await editor.type("src/play.ts", playing("./tone"));
    box.write({ "src/tone.ts": TONE });
    expect(await editor.save("src/play.ts")).toContain('case "mute"');
  });
});

describe.each([
  {
    name: "typerung",
    manager: "npm",
    node: "20.19.0",
    file: ".oxlintrc.json",
    text: '"jsPlugins": ["typerung/oxlint"]',
  },
  {
    name: "eslint-plugin-typerung",
    manager: "pnpm",
    node: "22.13.0",
    file: ".oxlintrc.json",
    text: '"jsPlugins": ["typerung/oxlint"]',
  },
  { name: "typerung", manager: "pnpm", node: "24", file: "oxlint.config.ts", text: "defineConfig" },
])("$name by $manager on Node.js $node, with $file", ({ name, file, text, ...machine }) => {
  it("reports and fixes with only TypeScript 7, and no ESLint", () => {
    const config = documented("oxlint.md", text).replaceAll("typerung/oxlint", `${name}/oxlint`);
    const box = projectSandbox({
      [file]: config,
      "src/a.ts": owing("user"),
      "src/b.ts": owing("team"),
    });
    const installed = new Installation(box, machine).install(
      name,
      "oxlint@1.99.0",
      "typescript@7.1.2",
    );
    expect(existsSync(box.path("node_modules/eslint"))).toBe(false);
    expect(installed.expect(1, "oxlint", "src")).toContain("typerung(no-unbranded-id)");
    installed.expect(0, "oxlint", "--fix", "src");
    expect(box.read("src/a.ts")).toContain("userId: UserId");
    expect(box.read("src/b.ts")).toContain("teamId: TeamId");
    installed.expect(0, "tsc");
  });
});
