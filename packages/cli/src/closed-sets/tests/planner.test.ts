import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { expect, it } from "vitest";
import { compilerErrorsIn, typerung } from "../../../tests/in-process.ts";

const fix = (box, ...args) => typerung(box, "fix", "--only", "no-raw-string-config", ...args);

/** Fixes a project, which must then compile and stay as it is on a second run. */
async function fixed(files) {
  const box = projectSandbox(files);
  const run = await fix(box);
  const once = box.files();
  expect(compilerErrorsIn(box)).toEqual([]);
  await fix(box);
  expect(box.files()).toEqual(once);
  return { box, run };
}

const SPEED = 'export const isFast = (mode: string): boolean => mode === "fast";\n';
const APP = code`
  import { isFast } from "./speed.js";

  const run = (mode: string): boolean => mode !== "off" && isFast(mode);
  export const runs = [run("fast"), run("slow"), run("off")];
`;

it("declares a set once, in the file that the others import", async () => {
  const { box, run } = await fixed({ "src/app.ts": APP, "src/speed.ts": SPEED });
  expect(run.status).toBe(0);
  expect(box.read("src/speed.ts")).toBe(code`
    export type Mode = "off" | "fast" | "slow";

    export const isFast = (mode: Mode): boolean => mode === "fast";
  `);
  expect(box.read("src/app.ts")).toContain('import { isFast, type Mode } from "./speed.js";');
  expect(box.read("src/app.ts")).toContain("(mode: Mode)");
});

it("makes a table constant for a set in another file", async () => {
  const { box } = await fixed({
    "src/regions.ts": 'export const REGIONS = { europe: "eu", america: "us" };\n',
    "src/deploy.ts": code`
      import { REGIONS } from "./regions.js";

      export const deploy = (region: string): string => region;
      deploy(REGIONS.europe);
      deploy(REGIONS.america);
    `,
  });
  expect(box.read("src/regions.ts")).toContain("} as const satisfies Record<string, string>;");
  expect(box.read("src/deploy.ts")).toContain("Region = (typeof REGIONS)[keyof typeof REGIONS];");
});

it("types a field that another file switches on, and tidies that file", async () => {
  const { box, run } = await fixed({
    "src/job.ts": 'export interface Job {\n  status: string; // "queued", "done"\n}\n',
    "src/show.ts": code`
      import type { Job } from "./job.js";

      export function show(job: Job): number {
        switch (job.status) {
          case "queued":
          case "done":
            return 1;
          default:
            throw new Error(\`Unknown: \${job.status}\`);
        }
      }
    `,
  });
  expect(run.status).toBe(0);
  expect(box.read("src/job.ts")).toContain("status: JobStatus;");
  expect(box.read("src/show.ts")).toContain("${String(job.status)}");
});

it("reuses an existing union in each file, and drops the cast to it", async () => {
  const { box } = await fixed({
    "src/level.ts":
      'export type Level = "info" | "warn";\nexport const write = (level: Level): string => level;\n',
    "src/log.ts":
      'import { type Level, write } from "./level.js";\n\nexport const log = (level: string): string => write(level as Level);\n',
    "src/app.ts":
      'import { log } from "./log.js";\n\nconst note = (level: string): string => log(level);\nnote("warn");\n',
  });
  expect(box.read("src/log.ts")).toContain("(level: Level): string => write(level);");
  expect(box.read("src/app.ts")).toContain('import type { Level } from "./level.js";');
});

it("gives unrelated sets of one name different names", async () => {
  const { box } = await fixed({
    "src/app.ts": APP,
    "src/speed.ts": SPEED,
    "src/light.ts":
      'export const isDark = (mode: string): boolean => mode === "dark";\nisDark("dark");\nisDark("light");\n',
    "src/lib/all.ts": 'export * from "../speed.js";\nexport { isDark } from "../light.js";\n',
  });
  const names = Object.values(box.files()).flatMap((text) => text.match(/export type \w+/g) ?? []);
  expect(new Set(names).size).toBe(2);
});

it("keeps what analysis could not prove only if it compiles", async () => {
  const table = (name) =>
    `export const ${name} = { left: "l", right: "r" };\nexport type ${name}Value = (typeof ${name})[keyof typeof ${name}];\n`;
  const { box, run } = await fixed({
    "src/good.ts": table("Good"),
    "src/bad.ts": `${table("Bad")}export const other: BadValue = "x";\n`,
  });
  expect(box.read("src/good.ts")).toContain("as const");
  expect(box.read("src/bad.ts")).not.toContain("as const");
  expect(run.output).toContain("making Bad in src/bad.ts constant");
});

it.each([
  ["a typo", { "src/app.ts": APP.replace('run("fast")', 'run("fast"), run("fsat")') }],
  ["a disabled declaration", { "src/speed.ts": `// eslint-disable-next-line\n${SPEED}` }],
])("leaves a set with %s alone", async (_, changed) => {
  const files = { "src/app.ts": APP, "src/speed.ts": SPEED, ...changed };
  const { box } = await fixed(files);
  expect(box.files()).toMatchObject(files);
});

it("edits no file outside the paths that it is given", async () => {
  const box = projectSandbox({ "src/app.ts": APP, "src/speed.ts": SPEED });
  const before = box.files();
  expect((await fix(box, "src/app.ts")).status).toBe(1);
  expect(box.files()).toEqual(before);
});

it("leaves alone what a package publishes, and types the rest", async () => {
  const calls = 'isFast("fast");\nisFast("slow");\n';
  const { box } = await fixed({
    "package.json": { name: "speed", type: "module", exports: { "./speed": "./dist/speed.js" } },
    "src/speed.ts": SPEED + calls,
    "src/inner.ts": SPEED + calls,
  });
  expect(box.read("src/speed.ts")).toContain("mode: string");
  expect(box.read("src/inner.ts")).toContain("mode: Mode");
});

it("types a column that is cast, and moves the reader's union beside its table", async () => {
  const box = projectSandbox({
    "src/schema.ts": code`
      import { pgTable, text } from "drizzle-orm/pg-core";

      export const clerks = pgTable("clerks", { shift: text("shift").notNull() });
    `,
    "src/rota.ts": code`
      import type { clerks } from "./schema.js";

      type Shift = "early" | "late";

      const assign = (shift: Shift): string => shift;
      export const plan = (row: typeof clerks.$inferSelect): string => assign(row.shift as Shift);
    `,
  }).link("drizzle-orm", "packages/contract/node_modules/drizzle-orm");
  await fix(box);
  expect(box.read("src/schema.ts")).toBe(code`
    import { pgTable, text } from "drizzle-orm/pg-core";

    export type Shift = "early" | "late";

    export const clerks = pgTable("clerks", { shift: text("shift").$type<Shift>().notNull() });
  `);
  expect(box.read("src/rota.ts")).toBe(code`
    import type { clerks, Shift } from "./schema.js";

    const assign = (shift: Shift): string => shift;
    export const plan = (row: typeof clerks.$inferSelect): string => assign(row.shift);
  `);
});
