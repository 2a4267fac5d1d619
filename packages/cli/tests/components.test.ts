import { rmSync } from "node:fs";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { IDIOMS, markedIn, UNUSED_OPTIONS } from "./component-idioms.ts";
import { BASELINE, indebted, standing } from "./debts.ts";
import { typerung } from "./in-process.ts";

const MANIFEST = { private: true, type: "module", dependencies: { vue: "*" } };
const component = (code) => `<template><p /></template>\n<script lang="ts">\n${code}</script>\n`;
const json = async (box, ...args) =>
  JSON.parse((await typerung(box, ...args, "--format", "json")).stdout);

it.each(["vue", "svelte"])("finds the real errors in %s scripts, and no others", async (name) => {
  const box = projectSandbox(IDIOMS[name], UNUSED_OPTIONS);
  box.link(name, `packages/cli/node_modules/${name}`);
  const found = (await json(box, "check")).new.filter(({ rule }) => rule.startsWith("TS"));
  expect(found.map(({ file, line, rule }) => `${file}:${line} ${rule}`).sort()).toEqual(
    markedIn(IDIOMS[name]),
  );
  for (const { file, line, column, endColumn, rule } of found) {
    const text = box.read(file).split("\n")[line - 1];
    expect(text.slice(column - 1, endColumn - 1)).toMatch(
      rule === "TS2532" ? /^\$?(?:names|rows|props\.row\??\.?)\[0\]$/ : /^(?:spare|wrong)$/,
    );
  }
});

it("reports on components alone, in place, with no framework installed, and names the rest", async () => {
  const box = projectSandbox(
    {
      "src/A.vue": `\uFEFF<template>\r\n\t<p />\r\n</template>\r\n<script setup lang="tsx">defineProps(); [""][0].at;\r\nconst path = (userId: string) => userId;\r\n</script>\r\n`,
      "src/B.svelte": `<script lang='ts'>\nlet n = $state(0);\n// eslint-disable-next-line\nconst path = (userId: string) => userId;\n</script>`,
      "src/Broken.vue": component("const a = {\n"),
      "src/Markup.vue": "<template><p /></template>",
      "src/Plain.vue": "<script>export default {};</script>",
      "src/Page.astro": "---\nconst a = 1;\n---\n",
    },
    { noUncheckedIndexedAccess: false, jsx: "preserve" },
  );
  const { totals, findings, notes } = await json(box, "report");
  expect(totals).toMatchObject({ files: 2, fixable: 0 });
  expect(findings).toMatchObject([
    { file: "src/A.vue", line: 4, column: 41, rule: "TS2532" },
    { file: "src/A.vue", line: 5, column: 15, endColumn: 21, rule: "typerung/no-unbranded-id" },
  ]);
  expect(notes.sort()).toEqual([
    'Not read, since its script has no lang="ts": src/Plain.vue',
    "Not read, since only Vue and Svelte components are read: src/Page.astro",
    "src/Broken.vue has a syntax error, and was left out.",
  ]);
});

it("gives components the rules of an ESLint config that knows none, apart from ignored ones", async () => {
  const code = component("export const path = (userId: string) => userId;\n");
  const box = projectSandbox({
    "eslint.config.js": `const typerung = { meta: { name: "eslint-plugin-typerung" }, rules: { "no-unbranded-id": {} } };
export default [
  { ignores: ["src/Old.vue"] },
  { files: ["**/*.ts"], plugins: { typerung }, rules: { "typerung/no-unbranded-id": "error" } },
];`,
    "src/main.ts": 'import "../extra/Imported.vue";\nimport "./Plain.vue";\n',
    "src/Plain.vue": "<script>export default {};</script>",
    "src/Old.vue": code,
    "extra/Imported.vue": code,
  });
  const { stdout, stderr } = await typerung(box, "check");
  expect(stdout.match(/^\S+:\d+:\d+/gm)).toEqual(["extra/Imported.vue:3:22"]);
  expect(stderr).toContain('no lang="ts": src/Plain.vue');
});

/** What the last release wrote for these projects, in which it read no component. */
const RELEASED = `{
  "version": 1,
  "typescript": "6.0",
  "flags": [],
  "files": {
    "src/a.ts": {
      "TS2532 :: first :: names[0] :: return names[0].length": 1
    }
  }
}
`;

it("fails on no debt that an earlier release left unread, and on all once that is recorded", async () => {
  const box = projectSandbox({
    "package.json": MANIFEST,
    [BASELINE]: RELEASED,
    "src/a.ts": indebted("first"),
    "src/Old.vue": component(indebted("old")),
    "src/Clean.vue": component(""),
  });
  const before = await typerung(box, "check");
  expect(before.status).toBe(0);
  expect(before.stdout).toContain("0 new problems, 1 known, 1 in components not yet recorded");
  expect(before.stdout).toContain("Record them with `typerung check --update`");

  box.write({ "src/b.ts": indebted("second") });
  expect(await typerung(box, "check", "--update")).toMatchObject({ status: 1 });
  expect(box.read(BASELINE)).toBe(RELEASED);
  rmSync(box.path("src/b.ts"));

  expect(await typerung(box, "check", "--update")).toMatchObject({ status: 0 });
  const { version, files } = JSON.parse(box.read(BASELINE));
  expect([version, Object.keys(files)]).toEqual([2, ["src/Old.vue", "src/a.ts"]]);

  box.write({
    "src/Old.vue": `<!-- moved down -->\n${component(indebted("old"))}`,
    "src/Clean.vue": component(indebted("fresh")),
  });
  expect(await standing(box)).toEqual({ fresh: ["src/Clean.vue:4 TS2532"], paid: 0 });
});

it("keeps the components that an update with -p did not read as unrecorded", async () => {
  const box = projectSandbox({
    "package.json": MANIFEST,
    "tsconfig.part.json": { extends: "./tsconfig.json", include: ["src/a.ts", "src/In.vue"] },
    [BASELINE]: RELEASED,
    "src/a.ts": indebted("first"),
    "src/In.vue": component(indebted("inside")),
    "src/Out.vue": component(indebted("outside")),
  });
  await typerung(box, "check", "--update", "-p", "tsconfig.part.json");
  expect(JSON.parse(box.read(BASELINE)).unrecorded).toEqual(["src/Out.vue"]);
  expect(await typerung(box, "check", "--update")).toMatchObject({ status: 0 });
  expect(Object.keys(JSON.parse(box.read(BASELINE)))).not.toContain("unrecorded");
  expect(box.read(BASELINE)).toContain("outside");
});
