import { projectSandbox, sandbox } from "@typerung/contract/test-sandbox";
import { expect, test } from "vitest";
import { indebted } from "./debts.ts";
import { typerung } from "./in-process.ts";
import { DISPATCH, ID_FILES } from "./samples.ts";

const FILES = { ...ID_FILES, "src/label.ts": DISPATCH, "src/first.ts": indebted("first") };

const ALL_FLAGS = {
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  noPropertyAccessFromIndexSignature: true,
};

function withPlugin(box, extra = "{}") {
  const config = `import typerung from "typerung/eslint-plugin";\nexport default [...typerung.configs.recommended, ${extra}];\n`;
  return box.linkTyperung().write({ "eslint.config.js": config });
}

async function reportOf(box) {
  const run = await typerung(box, "report", "--format", "json");
  expect(run).toMatchObject({ status: 0, stderr: "" });
  return JSON.parse(run.stdout);
}

test("counts each level, flag and file, and changes nothing", async () => {
  const box = projectSandbox(FILES);
  const before = box.files();
  const { totals, levels, flags, worstFiles, next } = await reportOf(box);
  expect(totals).toEqual({ files: 4, findings: 7, fixable: 6 });
  expect(levels.map(({ findings }) => findings)).toEqual([1, 0, 0, 0, 2, 0, 0, 0, 0, null, 0, 4]);
  expect(levels[9]).toMatchObject({ measured: false, reason: expect.stringContaining("export") });
  expect(flags.map(({ on, errors }) => [on, errors])).toEqual([
    [true, 0],
    [false, 1],
    [false, 0],
    [false, 0],
  ]);
  expect(worstFiles[0]).toEqual({ file: "src/assign.ts", findings: 2, fixable: 2 });
  expect(next.command).toBe("npx typerung init");
  expect(box.files()).toEqual(before);
});

test("the text has twelve rungs, the flags and the next command", async () => {
  const { stdout } = await typerung(projectSandbox(FILES), "report");
  expect(stdout.match(/^[ 1]\d [A-Z]/gm)).toHaveLength(12);
  expect(stdout).toMatch(/^11 Branded IDs +4 +4 +█{20}$/m);
  expect(stdout).toMatch(/^ 9 One source of truth .* not measured/m);
  expect(stdout).toMatch(
    /noUncheckedIndexedAccess +off; would bring 1 error; fix --flag with --assert/m,
  );
  expect(stdout).toContain("Next: npx typerung init");
});

test("measures flags that need null checks on top of strict, and leaves old errors out", async () => {
  const text = `${indebted("first")}export const a: string = null;\nexport const b: string = 1;\n`;
  const { flags, notes } = await reportOf(
    projectSandbox({ "src/a.ts": text }, { strictNullChecks: false }),
  );
  expect(flags.slice(0, 2)).toEqual([
    { flag: "strict", on: false, errors: 1, fixable: 0, afterStrict: false },
    { flag: "noUncheckedIndexedAccess", on: false, errors: 1, fixable: 0, afterStrict: true },
  ]);
  expect(notes[0]).toContain("1 compiler error already");
});

test("counts a flag's error that starts where an older one does", async () => {
  const text = "export const size = (list: string[] | null) => list[0].length;\n";
  const { flags } = await reportOf(projectSandbox({ "src/a.ts": text }, { strict: false }));
  expect(flags.map(({ errors }) => errors)).toEqual([1, 1, 0, 0]);
});

test("leads from fixing to a baseline to the flags to CI", async () => {
  const box = withPlugin(projectSandbox(FILES));
  const next = async () => (await reportOf(box)).next.command.replace("npx typerung ", "");
  expect(await next()).toBe("fix");
  await typerung(box, "fix");
  expect(await next()).toBe("check --update");
  await typerung(box, "check", "--update");
  expect(await next()).toBe("fix --flag exactOptionalPropertyTypes");
  const { compilerOptions } = JSON.parse(box.read("tsconfig.json"));
  box.write({ "tsconfig.json": { compilerOptions: { ...compilerOptions, ...ALL_FLAGS } } });
  expect(await next()).toBe("check");
});

test("a level whose rules are off is not measured", async () => {
  const off = '{ rules: { "typerung/no-unbranded-id": "off", "typerung/no-swapped-ids": "off" } }';
  const { levels } = await reportOf(withPlugin(projectSandbox(FILES, ALL_FLAGS), off));
  expect(levels[11]).toMatchObject({ measured: false, findings: null });
  expect(levels[7]).toMatchObject({ measured: true, findings: 0 });
});

test("says what it could not see", async () => {
  const { notes, totals } = await reportOf(
    projectSandbox(
      {
        "eslint.config.js": 'import "not-installed";\n',
        "src/a.ts": 'export { a } from "missing";\n',
        "src/b.ts": "export function (\n",
        "src/c.ts": DISPATCH,
      },
      ALL_FLAGS,
    ),
  );
  expect(notes.join("\n")).toMatch(/b\.ts has a syntax error[^]*1 import [^]*does not load/);
  expect(totals).toMatchObject({ files: 2, findings: 2 });
});

test("measures a project that an ESLint config ignores whole", async () => {
  const ignoring = { "eslint.config.js": 'export default [{ ignores: ["src"] }];\n' };
  const { notes, levels } = await reportOf(projectSandbox({ ...FILES, ...ignoring }, ALL_FLAGS));
  expect(levels[11].findings).toBe(4);
  expect(notes.at(-1)).toContain("ignores every file");
});

test("needs no tsconfig, but does need TypeScript files", async () => {
  expect((await reportOf(sandbox({ "a.ts": DISPATCH }))).levels[4].findings).toBe(2);
  expect((await typerung(sandbox(), "report")).status).toBe(2);
  const nested = await typerung(sandbox({ "web/tsconfig.json": {}, "web/a.ts": "" }), "report");
  expect(nested).toMatchObject({ status: 2, stderr: expect.stringContaining("web/tsconfig.json") });
});

test("the user's text stays text in HTML and Markdown", async () => {
  const tag = "<img src=x onerror=alert(1)>";
  const box = projectSandbox(
    {
      "package.json": { name: `</title>${tag}` },
      [`src/a|b_${tag}.ts`]: `// </pre><script>\nexport function f(userId: string, orderId: string) {} // ${tag}\n`,
    },
    ALL_FLAGS,
  );
  expect((await typerung(box, "report", "--out", "out/report.html")).stdout).toBe(
    "Wrote out/report.html.\n",
  );
  const page = box.read("out/report.html");
  expect(page).toContain("f(<mark>userId</mark>: string, orderId: string) {} // &lt;img src=x");
  expect(page).not.toMatch(/<img|<script|<link|https?:/);
  const { stdout } = await typerung(box, "report", "--format", "markdown");
  expect(stdout).toContain("| src/a\\|b\\_&lt;img src=x onerror=alert(1)&gt;.ts | 2 | 2 |");
  expect(stdout).not.toContain("<");
});

test.each(["src/label.ts", "tsconfig.json", "src"])("--out does not replace %s", async (out) => {
  const box = projectSandbox(FILES);
  const before = box.files();
  expect((await typerung(box, "report", "--out", out)).status).toBe(2);
  expect(box.files()).toEqual(before);
});
