import { projectSandbox, sandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { compilerErrorsIn, typerung } from "./in-process.ts";

const INSTALLED = "packages/cli/node_modules";
const SORT_IMPORTS = "@ianvs/prettier-plugin-sort-imports";
const BIOME_STYLE = {
  formatter: { indentStyle: "space" },
  linter: { enabled: false },
  javascript: { formatter: { quoteStyle: "double" } },
};
const BIOME = ["@biomejs/biome/bin/biome", "check"];

/** Each formatter's files, its links, and the command with which a project checks some files. */
const SETUPS = {
  "Prettier 3 with sorted imports": {
    files: { ".prettierrc": { plugins: [SORT_IMPORTS] }, ".prettierignore": "ignored.ts\n" },
    links: { prettier: "node_modules/prettier", [SORT_IMPORTS]: `${INSTALLED}/${SORT_IMPORTS}` },
    check: ["prettier/bin/prettier.cjs", "--check"],
  },
  "Prettier 2": {
    files: { ".prettierrc": { trailingComma: "all" }, ".prettierignore": "ignored.ts\n" },
    links: { prettier: `${INSTALLED}/prettier-2` },
    check: ["prettier/bin-prettier.js", "--check"],
  },
  "Biome 2": {
    files: { "biome.json": { ...BIOME_STYLE, files: { includes: ["**", "!src/ignored.ts"] } } },
    links: { "@biomejs/biome": `${INSTALLED}/@biomejs/biome` },
    check: BIOME,
  },
  "Biome 1": {
    files: { "biome.json": { ...BIOME_STYLE, files: { ignore: ["src/ignored.ts"] } } },
    links: { "@biomejs/biome": `${INSTALLED}/biome-1` },
    check: BIOME,
  },
  oxfmt: {
    files: { ".oxfmtrc.json": { printWidth: 80, sortImports: {}, ignorePatterns: ["ignored.ts"] } },
    links: { oxfmt: `${INSTALLED}/oxfmt` },
    check: ["oxfmt/bin/oxfmt", "--check"],
  },
};

/** Its signature fills the line, so that any brand makes it wrap. */
const fullLine = (name) =>
  `export function ${name.padEnd(13, "_")}(customerId: string, warehouseId: string): string {\n`;

const FILES = {
  "src/stock.ts": 'export const mark = "✔ ⚠";\n',
  "src/[id]/(shop)/page.ts": `import { mark } from "../../stock";

${fullLine("page")}  return \`✔ \${mark}\${customerId}\${warehouseId}\`;
}
`,
  "src/untidy.ts": `${fullLine("untidy")}  return customerId   +   warehouseId;\n}\n`,
  "src/ignored.ts": `${fullLine("ignored")}  return customerId + warehouseId;\n}\n`,
};
const PAGE = "src/[id]/(shop)/page.ts";
const UNWRAPPED = "(customerId: CustomerId, warehouseId: WarehouseId): string {";

function withFormatter(box, { files, links }) {
  for (const [name, folder] of Object.entries(links)) box.link(name, folder);
  return box.write(files);
}

function expectClean(box, { check: [script, ...args] }, ...names) {
  const run = box.run(process.execPath, [box.path(`node_modules/${script}`), ...args, ...names]);
  expect(run.status, run.output).toBe(0);
}

const prettier = SETUPS["Prettier 3 with sorted imports"];
const plainPrettier = { ...prettier, files: { ".prettierrc": {} } };

describe("typerung fix", () => {
  it.each(Object.entries(SETUPS))("satisfies %s where the files did before", async (_, setup) => {
    const box = withFormatter(projectSandbox(FILES), setup);
    expectClean(box, setup, PAGE);
    const run = await typerung(box, "fix");
    expect(run.output).not.toContain("not format");
    expect(run.status).toBe(0);
    expectClean(box, setup, PAGE, "src/brands.ts");
    expect(box.read(PAGE)).toContain("(\n  customerId: CustomerId,\n");
    expect(box.read(PAGE)).toContain("✔");
    expect(box.read("src/untidy.ts")).toContain(`${UNWRAPPED}\n  return customerId   +`);
    expect(box.read("src/ignored.ts")).toContain(UNWRAPPED);
    expect(compilerErrorsIn(box)).toEqual([]);
  });

  it.each(["Prettier 3 with sorted imports", "Biome 2"])(
    "passes --verify with the check of %s over every file",
    async (name) => {
      const setup = SETUPS[name];
      const { "src/stock.ts": stock, [PAGE]: page } = FILES;
      const box = withFormatter(projectSandbox({ "src/stock.ts": stock, [PAGE]: page }), setup);
      const [script, mode] = setup.check;
      box.run(process.execPath, [
        `node_modules/${script}`,
        ...(mode === "check" ? [mode] : []),
        "--write",
        ".",
      ]);
      const run = await typerung(box, "fix", "--verify", `node node_modules/${script} ${mode} .`);
      expect([run.status, run.stdout]).toEqual([
        0,
        expect.stringContaining("2 changes, after 2 runs"),
      ]);
      expect(box.read(PAGE)).toContain("  customerId: CustomerId,\n");
    },
  );

  it("lays a file out, but does not sort imports that were not sorted", async () => {
    const imports = 'import { mark } from "./stock";\nimport { ignored______ } from "./ignored";';
    const box = withFormatter(projectSandbox(FILES), SETUPS["Biome 2"]).write({
      "src/a.ts": `${imports}\n\n${fullLine("a")}  return mark + ignored______(customerId, warehouseId);\n}\n`,
    });
    await typerung(box, "fix");
    expect(box.read("src/a.ts")).toMatch(/stock[^]*"\.\/ignored[^]*\(\n {2}customerId: CustomerId/);
  });

  it("finds the Biome that a wrapper brings, and the config that it extends", async () => {
    const box = projectSandbox({
      ...FILES,
      "biome.jsonc": { extends: ["ultracite"] },
      "node_modules/ultracite/package.json": { version: "5.0.0", exports: "./biome.json" },
      "node_modules/ultracite/biome.json": { root: false, ...BIOME_STYLE },
    }).link("ultracite/node_modules/@biomejs/biome", `${INSTALLED}/@biomejs/biome`);
    await typerung(box, "fix");
    expect(box.read(PAGE)).toContain("(\n  customerId: CustomerId,\n");
  });

  it("gives each package of a workspace its own formatter and config", async () => {
    const tsconfig = projectSandbox({}).read("tsconfig.json");
    const member = (name, indent) => ({
      [`${name}/package.json`]: { name },
      [`${name}/tsconfig.json`]: tsconfig,
      [`${name}/src/a.ts`]: `${fullLine("a")}${indent}return customerId + warehouseId;\n}\n`,
    });
    const box = sandbox({
      "package.json": { workspaces: ["api", "web"], prettier: { tabWidth: 4 } },
      "web/biome.json": { formatter: { indentStyle: "tab" } },
      ...member("api", "    "),
      ...member("web", "\t"),
      "web/src/b.ts": `${fullLine("b")}\treturn customerId + warehouseId;\n}\n`,
    })
      .link("prettier")
      .link("../web/node_modules/@biomejs/biome", `${INSTALLED}/@biomejs/biome`);
    await typerung(box, "fix");
    expect(box.read("api/src/a.ts")).toContain("(\n    customerId: CustomerId,\n");
    expect(box.read("web/src/a.ts")).toContain("(\n\tcustomerId: CustomerId,\n");
  });

  it("prints the formatted text in a dry run, and the lines that findings then have", async () => {
    const box = withFormatter(projectSandbox({}), plainPrettier).write({
      "src/a.ts": `${fullLine("a")}  return customerId + warehouseId;
}

export const read = (text: string) => JSON.parse(text) as { name: string };
`,
    });
    const before = box.files();
    const dry = await typerung(box, "fix", "--dry-run");
    expect(dry.stdout).toContain("+  customerId: CustomerId,\n");
    expect(box.files()).toEqual(before);
    const { stdout } = await typerung(box, "fix", "--only", "no-unbranded-id,no-unvalidated-input");
    const line = Number(/src\/a\.ts:(\d+) .*no-unvalidated-input/.exec(stdout)[1]);
    expect(box.read("src/a.ts").split("\n")[line - 1]).toContain("JSON.parse");
  });

  it("formats after --flag and --harden, and keeps a BOM and CRLF", async () => {
    const text = `\uFEFF${fullLine("a")}  return customerId + warehouseId;
}

export const placed = a____________("customer-00000001", "warehouse-00000001");

export function sum(settings: Record<string, number>): unknown[] {
  return [settings.firstAmount, settings.secondAmount, settings.thirdAmount, 1];
}
`;
    const box = withFormatter(projectSandbox({}), prettier).write({
      ".prettierrc": { endOfLine: "crlf" },
      "src/a.ts": text.replaceAll("\n", "\r\n"),
    });
    expectClean(box, prettier, "src");
    await typerung(box, "fix", "--flag", "noPropertyAccessFromIndexSignature");
    expectClean(box, prettier, "src");
    await typerung(box, "fix", "--harden", "CustomerId", "--wrap");
    expectClean(box, prettier, "src");
    expect(box.read("src/a.ts")).toMatch(/^\uFEFF[^]*\(\r\n {2}\w+\("customer[^]*\["firstAmount"]/);
  });

  it("does not move code from under its @ts-expect-error", async () => {
    const box = withFormatter(projectSandbox(FILES), plainPrettier).write({
      "src/a.ts": `// @ts-expect-error The type is not installed.
export function a____________(customerId: string, warehouseId: string): Absent {
  return customerId + warehouseId;
}
`,
    });
    expectClean(box, prettier, "src/a.ts");
    expect((await typerung(box, "fix")).stdout).toMatch(/Did not format src\/a\.ts: .* TS2578/);
    expect(box.read("src/a.ts")).toContain("warehouseId: WarehouseId): Absent");
    expect(compilerErrorsIn(box)).toEqual([]);
    expectClean(box, prettier, PAGE);
  });

  it.each([
    [{ ".prettierrc": { plugins: ["no-such-plugin"] } }, /Prettier in \.: [^]*no-such-plugin/],
    [{ ".oxfmtrc.json": {} }, /oxfmt in \.: it is not installed/],
  ])("keeps the fixes, and says why, where the formatter fails", async (files, note) => {
    const box = projectSandbox({ ...FILES, ...files }).link("prettier");
    const { status, stdout } = await typerung(box, "fix");
    expect([status, stdout]).toEqual([0, expect.stringMatching(note)]);
    expect(box.read(PAGE)).toContain(UNWRAPPED);
  });

  it("uses a Prettier without a config only if the project depends on it", async () => {
    const [stray, own] = [{}, { devDependencies: { prettier: "*" } }].map((manifest) =>
      projectSandbox({ ...FILES, "package.json": manifest }).link("prettier"),
    );
    for (const box of [stray, own]) await typerung(box, "fix");
    expect(stray.read(PAGE)).toContain(UNWRAPPED);
    expect(own.read(PAGE)).toContain("(\n  customerId: CustomerId,\n");
  });
});

it.each([
  ["Prettier", prettier, { ".prettierrc": { useTabs: true, singleQuote: true, printWidth: 40 } }],
  ["Biome", SETUPS["Biome 2"], { "biome.json": { formatter: { lineWidth: 40 } } }],
])("typerung init satisfies %s", async (_, setup, config) => {
  const box = withFormatter(projectSandbox({ "src/a.ts": "export const a = 1;\n" }), setup)
    .linkTyperung()
    .write({ ...config, "eslint.config.js": "export default [];\n" });
  box.run(process.execPath, [
    box.path(`node_modules/${setup.check[0]}`),
    setup.check[1],
    "--write",
    ".",
  ]);
  expectClean(box, setup, ".");
  expect(await typerung(box, "init")).toMatchObject({ status: 0 });
  expect(box.read("eslint.config.js")).toContain("typerung");
  expectClean(box, setup, ".");
});
