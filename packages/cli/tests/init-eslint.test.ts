import { describe, expect, it } from "vitest";
import { withPlugin } from "../src/init/eslint/edit-config.ts";
import { typerung } from "./in-process.ts";
import { filesWithRules, installed, SMALL, withEslint } from "./init-projects.ts";

describe("editing a config", () => {
  const additions = {
    rulesOnly: { files: ["/app/src/**/*"], ignores: [], extensions: ["ts", "tsx", "mts", "cts"] },
    defaultProject: [],
    unparsable: [],
    leftOut: [],
  };
  const edit = (text, name = "eslint.config.js", isArray = false) =>
    withPlugin({ path: `/app/${name}`, text, additions, pluginModule: "plugin", isArray });
  const outline = (text) =>
    text.replace(/\{\s+\/\/ Typerung[^]*?baseline: true \} \},\s+\}/, "OURS");
  const HELPER = 'import { defineConfig } from "eslint/config";\n';
  const PLUGIN = 'import typerung from "plugin";\n';

  it.each([
    [
      "an array",
      "export default [a];",
      `${HELPER}${PLUGIN}\nexport default [a, ...defineConfig(OURS)];`,
    ],
    [
      "defineConfig's arguments",
      `${HELPER}export default defineConfig(a, b);`,
      `${HELPER}${PLUGIN}export default defineConfig(a, b, OURS);`,
    ],
    [
      "defineConfig's array",
      `${HELPER}export default defineConfig([a]);`,
      `${HELPER}${PLUGIN}export default defineConfig([a, OURS]);`,
    ],
    [
      "tseslint.config",
      'import ts from "typescript-eslint"; // why\nexport default ts.config(\n  a // last\n);',
      `import ts from "typescript-eslint"; // why\n${PLUGIN}export default ts.config(\n  a, // last\n  OURS\n);`,
    ],
    [
      "a variable, below its JSDoc",
      "// @ts-check\n/** @type {X} */\nconst all = [a];\nexport default all;",
      `// @ts-check\n${HELPER}${PLUGIN}\n/** @type {X} */\nconst all = [a, ...defineConfig(OURS)];\nexport default all;`,
    ],
    [
      "CommonJS",
      '"use strict";\nconst a = require("a");\nmodule.exports = [a];',
      '"use strict";\nconst a = require("a");\nconst { defineConfig } = require("eslint/config");\nconst typerung = require("plugin");\nmodule.exports = [a, ...defineConfig(OURS)];',
    ],
    [
      "a file that uses our names",
      'import { defineConfig, typerung } from "other";\nexport default [a];',
      'import { defineConfig, typerung } from "other";\nimport { defineConfig as defineEslintConfig } from "eslint/config";\nimport typerungPlugin from "plugin";\nexport default [a, ...defineEslintConfig(OURS)];',
    ],
  ])("adds to %s", (_, before, after) => {
    expect(outline(edit(before))).toBe(after);
  });

  it("looks through TypeScript's assertions", () => {
    expect(
      outline(edit(`${HELPER}export default ([a] satisfies Config[]);`, "eslint.config.mts")),
    ).toContain("([a, ...defineConfig(OURS)] satisfies Config[]);");
  });

  it("wraps any other value, if it was seen to be an array", () => {
    const text = `${HELPER}const all = [a];\nall.push(b);\nexport default all;`;
    expect(edit(text)).toBeUndefined();
    expect(outline(edit(text, "eslint.config.js", true))).toContain(
      "all.push(b);\nexport default defineConfig(all, OURS);",
    );
  });

  it("writes in the file's quotes, semicolons, indentation and line ends", () => {
    const lines = (...all) => all.join("\r\n");
    const helper = "import { defineConfig } from 'eslint/config'";
    expect(edit(lines(helper, "export default defineConfig(", "\ta,", ")"))).toBe(
      lines(
        helper,
        "import typerung from 'plugin'",
        "export default defineConfig(",
        "\ta,",
        "\t{",
        "\t\t// Typerung's rules need types, so these patterns follow the tsconfig.",
        "\t\tfiles: ['src/**/*.{ts,tsx,mts,cts}'],",
        "\t\textends: typerung.configs.recommendedOnly,",
        "\t\tsettings: { typerung: { baseline: true } },",
        "\t},",
        ")",
      ),
    );
  });
});

describe("init", () => {
  const PROJECT = {
    "tsconfig.json": { compilerOptions: SMALL, include: ["src"] },
    "src/a.ts": "export const a: number = 1;\n",
    "scripts/seed.ts": "export const seed: number = 1;\n",
    "dist/a.d.ts": "export declare const a: number;\n",
  };

  it("adds only the rules where a shared config sets `project`, and ignores what that cannot parse", async () => {
    const box = installed({
      ...PROJECT,
      "shared.cjs":
        'module.exports = [{ files: ["**/*.ts"], languageOptions: { parser: require("@typescript-eslint/parser"), parserOptions: { project: true } } }];\n',
      "eslint.config.cjs": 'module.exports = require("./shared.cjs");\n',
    }).link("@typescript-eslint/parser");
    expect((await typerung(box, "init")).stdout).toContain("could not parse: dist/**, scripts/**.");
    expect(box.read("eslint.config.cjs")).toContain("typerung.configs.recommendedOnly");
    expect(filesWithRules(box)).toEqual(["src/a.ts"]);
  });

  it("brings types to the files that typed linting does not reach", async () => {
    const box = installed({
      ...PROJECT,
      "src/typed/b.ts": "export const b: number = 1;\n",
      "eslint.config.js": `import parser from "@typescript-eslint/parser";
export default [{
  files: ["src/typed/**"],
  languageOptions: { parser, parserOptions: { project: "./tsconfig.json" } },
}];\n`,
    }).link("@typescript-eslint/parser");
    await typerung(box, "init");
    expect(filesWithRules(box)).toEqual(["src/a.ts", "src/typed/b.ts"]);
  });

  it("counts an imported file as part of the project, and a dot folder as outside it", async () => {
    const box = installed({
      "tsconfig.json": {
        compilerOptions: { ...SMALL, outDir: "dist", rootDir: "." },
        exclude: ["shared", "dist"],
      },
      "src/a.ts": 'import "../shared/b.js";\n',
      "shared/b.ts": "export {};\n",
      "dist/a.d.ts": "export {};\n",
      ".storybook/main.ts": "export const main: number = 1;\n",
      "eslint.config.js": 'export default [{ rules: { "no-undef": "error" } }];\n',
    });
    await typerung(box, "init");
    expect(box.read("eslint.config.js")).toContain('"no-undef": "off",');
    box.write({ ".cache/later.ts": "let a: 1;\n" });
    expect(filesWithRules(box)).toEqual(["shared/b.ts", "src/a.ts"]);
  });

  it("keeps the parser that the config has, for the extensions that it takes", async () => {
    const box = installed({
      ...PROJECT,
      "src/tool.mts": "export const tool: number = 1;\n",
      "eslint.config.js": `import { parser } from "typescript-eslint";
const theirs = { ...parser, meta: { ...parser.meta, version: "8.1.2" } };
export default [{ files: ["src/**/*.{ts,tsx}"], languageOptions: { parser: theirs } }];\n`,
    }).link("typescript-eslint");
    await typerung(box, "init");
    expect(box.eslint("--print-config", "src/new.tsx").stdout).toContain("parser@8.1.2");
    box.write({ "src/new.cts": "export const added: number = 1;\n" });
    expect(filesWithRules(box)).toEqual(["src/a.ts", "src/new.cts", "src/tool.mts"]);
  });

  const OLD_COMMENTS = `/* eslint-env node */
// eslint-disable-next-line @typescript-eslint/no-explicit-any, require-jsdoc
export let any; // eslint-disable-line no-console
`;

  it("leaves a passing lint, though its rules and old comments meet TypeScript for the first time", async () => {
    const box = installed({
      ...PROJECT,
      "src/old.ts": `${OLD_COMMENTS}debugger;\nexport const path = (userId: string) => userId;\n`,
      "eslint.config.js": 'export default [{ rules: { "no-debugger": 2, "no-empty": 2 } }];\n',
    });
    const { stdout } = await typerung(box, "init");
    expect(stdout).toContain("Off for the TypeScript that is new to ESLint: no-debugger.");
    expect(filesWithRules(box)).toContain("src/old.ts");

    box.write({
      "src/new.ts": `${OLD_COMMENTS}{}\n// eslint-disable-next-line typerung/no-such-rule\nexport const url = (teamId: string) => teamId;\n`,
    });
    const run = box.eslint("src", "--format", "json");
    expect(
      JSON.parse(run.stdout).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId)),
    ).toEqual(["no-empty", "typerung/no-such-rule", "typerung/no-unbranded-id"]);
  });

  it("ignores what .gitignore lists in a new config, also before it is built", async () => {
    const box = withEslint({
      ...PROJECT,
      ".gitignore":
        "# Output\r\nnode_modules\r\n*.log\r\n.env\r\n/lib/\r\n*.out.js\r\n!kept.out.js\r\n",
      "src/.gitignore": "api\n",
      "src/api/client.ts": "export const load = (userId: string) => userId;\n",
      "lost.out.js": "not code (",
      "kept.out.js": OLD_COMMENTS,
    });
    await typerung(box, "init");
    expect(box.read("eslint.config.js").replace(/\s/g, "")).toContain(
      'ignores:["**/dist/**","**/.*/**","lib/**","src/**/api/**","lost.out.js",]',
    );
    box.write({ "lib/a.js": "not code (", ".next/a.js": "not code (" });
    expect(filesWithRules(box)).toEqual(["scripts/seed.ts", "src/a.ts"]);
  });

  it.each([
    ["eslint.config.js", "export default Promise.resolve([]);", "it exports no array"],
    ["eslint.config.js", 'throw new Error("no token");', "it does not load: no token."],
  ])("leaves %s holding %j alone, with lines to paste", async (name, text, reason) => {
    const box = installed({ ...PROJECT, [name]: text });
    const { status, stdout } = await typerung(box, "init");
    expect(stdout).toContain(`${name}\n  Left alone: ${reason}`);
    expect(stdout).toContain("extends: typerung.configs.recommended,");
    expect(status).toBe(1);
    expect(Object.entries(box.files()).filter(([file]) => file.includes("eslint"))).toEqual([
      [name, text],
    ]);
  });

  it("leaves a config alone whose edit would fail the build", async () => {
    const box = installed({
      "tsconfig.json": {
        compilerOptions: { ...SMALL, checkJs: true, noEmit: true },
        files: ["eslint.config.js"],
      },
      "eslint.config.js": "export default [];\n",
    });
    expect((await typerung(box, "init")).stdout).toContain(
      "the edit would add an error: eslint.config.js:",
    );
    expect(box.read("eslint.config.js")).toBe("export default [];\n");
  });
});
