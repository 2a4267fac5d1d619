import { truncateSync } from "node:fs";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { BASELINE, baselined, indebted } from "./debts.ts";
import { typerung } from "./in-process.ts";
import { NESTINGS } from "./nestings.ts";

const DEEP = NESTINGS["arrays.ts"](10_000);
const UNBRANDED = "export const path = (userId: string): string => userId;\n";

it("names each file that is past a limit, and checks the rest", async () => {
  const past = {
    ...Object.fromEntries(
      Object.entries(NESTINGS).flatMap(([name, code]) => [
        [`src/${name}`, code(601)],
        [`src/far-${name}`, code(10_000)],
      ]),
    ),
    "src/Deep.vue": `<script lang="ts">${DEEP}</script>`,
    "src/data.json": `${"[".repeat(10_000)}${"]".repeat(10_000)}`,
    "src/dense.ts": ";".repeat(500_001),
    "src/large.ts": "",
    "node_modules/deep/index.d.ts": NESTINGS["generics.ts"](10_000),
  };
  const box = projectSandbox(
    {
      ...past,
      "src/long-text.ts": `export const a = \`\${1}${"a b ".repeat(300_000)}\`;`,
      "src/user.ts": `import type { A } from "deep";
import data from "./data.json" with { type: "json" };
import { a } from "./arrays.ts";
import * as large from "./large.ts";
export const all: A = [a.map((each) => each), data.rows, large.size];
${indebted("first")}`,
    },
    { jsx: "preserve", resolveJsonModule: true, allowImportingTsExtensions: true },
  );
  truncateSync(box.path("src/large.ts"), 10_000_001);
  const { status, stdout } = await typerung(box, "check", "--format", "json");
  const found = JSON.parse(stdout).new;
  expect(status).toBe(1);
  expect(found.map(({ file, rule }) => `${file} ${rule}`).sort()).toEqual(
    [
      ...Object.keys(past).map((name) => `${name} typerung/skipped-file`),
      "src/user.ts TS2532",
    ].sort(),
  );
  const messageFor = (name) => found.find(({ file }) => file === `src/${name}`).message;
  expect(messageFor("large.ts")).toContain("larger than 10 MB");
  expect(messageFor("dense.ts")).toContain("more than 500,000 tokens");
  expect(messageFor("far-sums.ts")).toContain("more than 300 levels");
});

it("keeps the entries of a skipped file and of its importers through an update", async () => {
  const big = `${indebted("first")}export const rows: string[] = [];\n`;
  const box = await baselined({
    "src/big.ts": big,
    "src/user.ts": 'import { rows } from "./big.ts";\nexport const size = rows[0].length;\n',
    "src/other.ts": indebted("paid"),
  });
  box.write({ "src/big.ts": big + DEEP, "src/other.ts": "export {};\n" });
  const { status, stdout } = await typerung(box, "check", "--update");
  expect(status).toBe(1);
  expect(stdout).toContain("src/big.ts:1:1 This file was skipped");
  expect(Object.keys(JSON.parse(box.read(BASELINE)).files)).toEqual(["src/big.ts", "src/user.ts"]);
});

it("reports on the rest, and fixes only what no import links to a skipped file", async () => {
  const linked = {
    "src/deep.ts": `import { path } from "./used.ts";\npath("");\n${DEEP}`,
    "src/used.ts": UNBRANDED,
    "src/user.ts": `import "./deep.ts";\n${UNBRANDED}`,
  };
  const box = projectSandbox({ ...linked, "src/free.ts": UNBRANDED, "outside/deep.ts": DEEP });
  expect(await typerung(box, "report")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/in 3 files[^]*src\/deep.ts was skipped: its code nests/),
  });

  const before = box.files();
  const flag = await typerung(box, "fix", "--flag", "noImplicitOverride");
  expect(flag).toMatchObject({ status: 1, stdout: expect.stringContaining("Skipped src/deep.ts") });
  expect(box.files()).toEqual(before);

  const { status, stdout } = await typerung(box, "fix");
  expect(status).toBe(1);
  expect(stdout).toMatch(/Skipped src\/deep.ts: its code nests.*\nLeft 2 files alone/);
  expect(box.files()).toMatchObject(linked);
  expect(box.read("src/free.ts")).toContain("userId: UserId");
});

it("names a flat file that overflows the compiler's stack", async () => {
  const links = Array.from({ length: 5_000 }, (_, at) => `var a${at} = a${at + 1};\n`);
  const box = projectSandbox({ "src/chain.ts": `${links.join("")}export {};\n` });
  expect(await typerung(box, "check")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("the stack overflowed on src/chain.ts"),
  });
});
