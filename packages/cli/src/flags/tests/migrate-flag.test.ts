import { code } from "@typerung/contract/code";
import { projectSandbox } from "@typerung/contract/test-sandbox";
import { describe, expect, it } from "vitest";
import { compilerErrorsIn, typerung } from "../../../tests/in-process.ts";

const FLAG = "noUncheckedIndexedAccess";
const CLEAN = "export const one = 1;\n";
const UNCHECKED = "export const first = (xs: string[]): string => xs[0];\n";
const OPTIONS = { strict: true, noEmit: true, lib: ["es5"], types: [], skipLibCheck: true };

describe("typerung fix --flag", () => {
  it("refuses an unknown flag, and one whose prerequisite is off", async () => {
    const box = projectSandbox({ "src/a.ts": CLEAN }, { strict: false });
    const misspelt = await typerung(box, "fix", "--flag", "noImplicitOveride");
    expect(misspelt.status).toBe(2);
    expect(misspelt.stderr).toContain("Did you mean noImplicitOverride?");
    const early = await typerung(box, "fix", "--flag", FLAG);
    expect(early.status).toBe(2);
    expect(early.stderr).toContain("needs strictNullChecks");
  });

  it("turns the flag on despite an older error, and a second run changes nothing", async () => {
    const box = projectSandbox({ "src/a.ts": 'export const one: number = "1";\n' });
    expect((await typerung(box, "fix", "--flag", FLAG)).status).toBe(0);
    expect(JSON.parse(box.read("tsconfig.json")).compilerOptions[FLAG]).toBe(true);
    const again = await typerung(box, "fix", "--flag", FLAG);
    expect([again.status, again.stdout]).toEqual([0, expect.stringContaining("Nothing to change")]);
  });

  it("lists what is left, and keeps the flag off", async () => {
    const box = projectSandbox({ "src/a.ts": CLEAN + UNCHECKED });
    const before = box.files();
    const run = await typerung(box, "fix", "--flag", FLAG);
    expect(run.status).toBe(1);
    expect(run.stdout).toContain("src/a.ts:2 TS2322");
    expect(box.files()).toEqual(before);
  });

  it("keeps the flag off while a config that extends this one is not ready", async () => {
    const box = projectSandbox({
      "src/a.ts": CLEAN,
      "test/a.ts": UNCHECKED,
      "tsconfig.test.json": { extends: "./tsconfig.json", include: ["test"] },
    });
    const run = await typerung(box, "fix", "--flag", FLAG);
    expect(run.status).toBe(1);
    expect(run.stdout).toContain("test/a.ts:1");
    expect(run.stdout).toContain("tsconfig.test.json extends it and is not ready");
    expect(box.read("tsconfig.json")).not.toContain(FLAG);
  });

  it("turns it on for each referenced project, and in their base once all are ready", async () => {
    const part = (name) => ({ extends: "./tsconfig.base.json", include: [name] });
    const box = projectSandbox({
      "tsconfig.base.json": { compilerOptions: { ...OPTIONS, [FLAG]: false } },
      "tsconfig.json": {
        files: [],
        references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
      },
      "tsconfig.app.json": part("app"),
      "tsconfig.node.json": part("node"),
      "app/a.ts": CLEAN,
      "node/a.ts": UNCHECKED,
    });
    const valueIn = (name) => JSON.parse(box.read(`tsconfig.${name}.json`)).compilerOptions?.[FLAG];
    expect((await typerung(box, "fix", "--flag", FLAG)).status).toBe(1);
    expect(["base", "app", "node"].map(valueIn)).toEqual([false, true, undefined]);
    box.write({ "node/a.ts": CLEAN });
    expect((await typerung(box, "fix", "--flag", FLAG)).status).toBe(0);
    expect(["base", "node"].map(valueIn)).toEqual([true, undefined]);
  });

  it("drops a local `false` and its reminder where the preset has the flag on", async () => {
    const preset = { compilerOptions: { ...OPTIONS, [FLAG]: true } };
    const config = (line) => code`
      {
        "extends": "preset/tsconfig.json",
        "compilerOptions": {
          "noEmit": true${line}
        }
      }
    `;
    const box = projectSandbox({
      "node_modules/preset/tsconfig.json": preset,
      "tsconfig.json": config(`,\n    "${FLAG}": false // typerung fix --flag ${FLAG}`),
      "src/a.ts": CLEAN,
    });
    expect((await typerung(box, "fix", "--flag", FLAG)).status).toBe(0);
    expect(box.read("tsconfig.json")).toBe(config(""));
  });

  it("puts `override` in its place among the modifiers", async () => {
    const source = (mark) => code`
      class Base {
        static make(): void {}
        protected readonly size: number = 0;
        name = "";
        async load(): Promise<void> {}
        *items(): Generator<number> {}
        get id(): number { return 1; }
        run(): void {}
      }
      declare const traced: (method: unknown, context: unknown) => void;
      export abstract class Child extends Base {
        static ${mark}make(): void {}
        protected ${mark}readonly size = 1;
        constructor(public ${mark}name: string) { super(); }
        /** Loads. */
        @traced ${mark}async load(): Promise<void> {}
        /** Lists. */
        ${mark}*items(): Generator<number> {}
        ${mark}get id(): number { return 2; }
        abstract ${mark}run(): void;
      }
    `;
    const script = (tag) =>
      `class A { run() {} }\nexport class B extends A {\n  /** Runs. ${tag}*/\n  run() {}\n}\n`;
    const box = projectSandbox(
      { "src/a.ts": source(""), "src/b.js": script("") },
      { allowJs: true, checkJs: true },
    );
    expect((await typerung(box, "fix", "--flag", "noImplicitOverride")).status).toBe(0);
    expect(box.read("src/a.ts")).toBe(source("override "));
    expect(box.read("src/b.js")).toBe(script("@override "));
    expect(compilerErrorsIn(box)).toEqual([]);
  });
});
