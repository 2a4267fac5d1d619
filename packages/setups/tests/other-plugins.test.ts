import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { errorsOf } from "@typerung/contract/contract-breaches";
import { code } from "@typerung/contract/code";
import unicorn from "eslint-plugin-unicorn";
import { format } from "prettier";
import tseslint from "typescript-eslint";
import { describe, expect, it } from "vitest";
import { documented } from "../src/projects.ts";
import {
  added,
  COMPILER_OPTIONS,
  EVERY_RULE,
  findings,
  fixed,
  merged,
  OURS,
} from "../src/side-by-side.ts";
import typerung from "../../eslint-plugin/src/index.ts";

const STRICT = merged(
  ...tseslint.configs.strictTypeChecked,
  ...tseslint.configs.stylisticTypeChecked,
);
const PLUGINS = { plugins: { unicorn, "@typescript-eslint": tseslint.plugin } };

const only = (rules) => merged(PLUGINS, { rules });
const keysOf = (files, config) => findings(files, config).map(({ key }) => key);
const fixable = (files, config) => findings(files, config).filter(({ hasFix }) => hasFix);
const errorsIn = (files) => errorsOf({ compilerOptions: COMPILER_OPTIONS }, files);

let ourFixes;
const afterOurFixes = () => (ourFixes ??= fixed(EVERY_RULE, OURS));

it("has a sample in which every rule reports, and every fixing rule fixes", () => {
  const found = findings(EVERY_RULE, OURS);
  for (const [name, { meta }] of Object.entries(typerung.rules)) {
    const own = found.filter(({ key }) => key.endsWith(`/${name}`));
    expect(own, name).not.toEqual([]);
    expect(
      own.some(({ hasFix }) => hasFix),
      name,
    ).toBe(meta.fixable === "code");
  }
});

describe("typescript-eslint's strictTypeChecked and stylisticTypeChecked", () => {
  it("find nothing new in the fixed code, but what is documented of registries", () => {
    const places = added(EVERY_RULE, afterOurFixes(), STRICT).map((line) => line.split(":")[0]);
    expect([...new Set(places)].sort()).toEqual([
      "commands.ts @typescript-eslint/no-confusing-void-expression",
      "commands.ts @typescript-eslint/no-unnecessary-condition",
      "commands.ts @typescript-eslint/no-unnecessary-type-conversion",
      "dispatch.ts @typescript-eslint/no-confusing-void-expression",
      "dispatch.ts @typescript-eslint/no-unnecessary-condition",
    ]);
  });

  it("settle in one run with our fixes", () => {
    const both = merged(STRICT, OURS);
    // Their fixes make an interface of the alias and a `!` of the cast, and ours go on from there.
    const relay = code`
      import { z } from "zod";
      export const PointSchema = z.object({ x: z.number(), y: z.number() });
      export type Point = { x: number; y: number };
      export function sum(sizes: Array<number>): number {
        let total = 0;
        for (let i = 0; i < sizes.length; i++) total += sizes[i] as number;
        return total;
      }
    `;
    const files = fixed({ ...EVERY_RULE, "relay.ts": relay }, both);
    expect(files["relay.ts"]).toMatch(/z\.infer[^]*for \(const size of sizes\)/);
    expect(fixable(files, both)).toEqual([]);
    expect(errorsIn(files)).toEqual([]);
  });

  it("add the braces around a handler that gives nothing", () => {
    const files = { "case.ts": EVERY_RULE["dispatch.ts"] };
    expect(fixed(files, OURS)["case.ts"]).toContain("stop: () => console.error(");
    expect(fixed(files, merged(STRICT, OURS))["case.ts"]).toMatch(/stop: \(\) => \{\s*console/);
  });
});

it("has nothing more to say or fix once Prettier has formatted the fixed code", async () => {
  const options = { printWidth: 40, semi: false, singleQuote: true, useTabs: true };
  const formatted = async (files) =>
    Object.fromEntries(
      await Promise.all(
        Object.entries(files).map(async ([filepath, text]) => [
          filepath,
          await format(text, { ...options, filepath }),
        ]),
      ),
    );
  const files = await formatted(fixed(await formatted(EVERY_RULE), OURS));
  expect(keysOf(files, OURS)).toEqual(keysOf(afterOurFixes(), OURS));
  expect(fixable(files, OURS)).toEqual([]);
  expect(errorsIn(files)).toEqual([]);
});

describe("ts-reset", () => {
  const folder = dirname(createRequire(import.meta.url).resolve("@total-typescript/ts-reset"));
  const index = readFileSync(join(folder, "recommended.d.ts"), "utf8");
  const names = ["utils.d.ts", ...Array.from(index.matchAll(/path="(.+)"/g), ([, name]) => name)];
  // As a dependency: the rules treat a project's own declarations differently.
  const reset = Object.fromEntries(
    names.map((name) => [
      `node_modules/ts-reset/${name}`,
      readFileSync(join(folder, name), "utf8"),
    ]),
  );

  it("changes no report and no fix", () => {
    const files = { ...EVERY_RULE, ...reset };
    expect(keysOf(files, OURS)).toEqual(keysOf(EVERY_RULE, OURS));
    expect(fixed(files, OURS)).toEqual({ ...afterOurFixes(), ...reset });
    expect(errorsIn({ ...afterOurFixes(), ...reset })).toEqual([]);
  });

  it("leaves outside data reported when it is cast, and not while it is unknown", () => {
    const text = code`
      export const read = (text: string) => JSON.parse(text);
      export const cast = (text: string) => JSON.parse(text) as { name: string };
      // @ts-expect-error: it is unknown
      export const used = (text: string) => JSON.parse(text).name;
    `;
    const files = { ...reset, "case.ts": text };
    expect(errorsIn(files)).toEqual([]);
    expect(findings(files, OURS).map(({ code }) => code)).toEqual([
      expect.stringContaining("cast"),
    ]);
  });
});

describe("rules that want something else", () => {
  const advised = structuredClone(
    runInNewContext(`(${documented("plugin.md", "default-case")})`).rules,
  );
  const advice = (rule) => only({ [rule]: advised[rule] });
  const one = (text) => ({ "case.ts": text });
  const EXHAUSTIVENESS = "@typescript-eslint/switch-exhaustiveness-check";
  const guarded = () => one(afterOurFixes()["exhaustive.ts"]);

  const chain = code`
    export function run(command: string, log: string[]): void {
      if (command === "add") {
        console.log(log);
      } else if (command === "drop") {
        console.warn(log);
      } else if (command === "sort") {
        console.error(log);
      }
    }
  `;

  it("unicorn/prefer-switch and our fix end in the registry, whichever comes first", () => {
    const theirs = advice("unicorn/prefer-switch");
    const asSwitch = fixed(one(chain), theirs);
    expect(asSwitch["case.ts"]).toContain("switch (command)");
    const both = merged(theirs, OURS);
    for (const start of [one(chain), asSwitch]) {
      const files = fixed(start, both);
      expect(files["case.ts"]).toContain("keyof typeof");
      expect(findings(files, both)).toEqual([]);
    }
  });

  it("unicorn/prefer-switch hides a missing member behind its comment, unless set as advised", () => {
    const partial = one(chain.replace("string,", '"add" | "drop" | "sort" | "clear",'));
    const reportsAfter = (config) => keysOf(fixed(partial, config), OURS);
    expect(reportsAfter(only({ "unicorn/prefer-switch": "error" }))).toEqual([]);
    expect(reportsAfter(advice("unicorn/prefer-switch"))).toEqual([
      "case.ts typerung/require-exhaustive",
    ]);
  });

  it("the rest of unicorn's recommended rules settle in one run with our fixes", () => {
    const both = merged(unicorn.configs.recommended, OURS);
    const files = fixed(EVERY_RULE, both);
    expect(fixable(files, both)).toEqual([]);
    expect(errorsIn(files)).toEqual([]);
  });

  it("unicorn/no-useless-switch-case rejects the cases that listFallbackMembers asks for", () => {
    const listed = one(code`
      export function size(status: "new" | "paid" | "void", log: string[]): void {
        switch (status) {
          case "new":
            console.warn(log);
            break;
          case "paid":
          case "void":
          default:
            status satisfies "paid" | "void";
            console.error(log);
        }
      }
    `);
    const rule = "unicorn/no-useless-switch-case";
    const strict = {
      ...OURS,
      rules: { "typerung/require-exhaustive": ["error", { listFallbackMembers: true }] },
    };
    expect(keysOf(listed, only({ [rule]: "error" }))).toHaveLength(2);
    expect(findings(listed, merged(strict, advice(rule)))).toEqual([]);
  });

  it("default-case asks for a default where the return type is the guard", () => {
    const text = code`
      export function area(shape: { kind: "dot" } | { kind: "square"; side: number }): number {
        switch (shape.kind) {
          case "dot":
            return 0;
          case "square":
            return shape.side ** 2;
        }
      }
    `;
    const theirs = only({ "default-case": "error" });
    expect(keysOf(one(text), merged(theirs, OURS))).toEqual(["case.ts default-case"]);
    expect(findings(one(text), advice("default-case"))).toEqual([]);
    expect(findings(guarded(), theirs)).toEqual([]);
    const marked = text.replace("** 2;", "** 2;\n    // no default");
    expect(findings(one(marked), merged(theirs, OURS))).toEqual([]);
  });

  it("switch-exhaustiveness-check rejects a guard only without allowDefaultCaseForExhaustiveSwitch", () => {
    const tight = ["error", { allowDefaultCaseForExhaustiveSwitch: false }];
    expect(keysOf(guarded(), only({ [EXHAUSTIVENESS]: tight }))).toHaveLength(2);
    expect(findings(guarded(), advice(EXHAUSTIVENESS))).toEqual([]);
    expect(findings(guarded(), only({ [EXHAUSTIVENESS]: "error" }))).toEqual([]);
  });

  it("switch-exhaustiveness-check takes a default for the other members only if told to", () => {
    const partial = one(code`
      export function isOpen(status: "new" | "paid" | "void"): boolean {
        switch (status) {
          case "new":
            return true;
          default:
            return false;
        }
      }
    `);
    expect(keysOf(partial, only({ [EXHAUSTIVENESS]: "error" }))).toHaveLength(1);
    expect(findings(partial, merged(advice(EXHAUSTIVENESS), OURS))).toEqual([]);
  });

  it("naming-convention rejects a brand's property unless it is filtered out", () => {
    const rule = "@typescript-eslint/naming-convention";
    const branded = one(afterOurFixes()["orders.ts"]);
    expect(keysOf(branded, only({ [rule]: "error" }))).not.toEqual([]);
    expect(findings(branded, advice(rule))).toEqual([]);
  });
});
