import { code } from "@typerung/contract/code";
import { describeError, newErrors } from "@typerung/contract/compiler-errors";
import { errorsOf } from "@typerung/contract/contract-breaches";
import { draftsOf, textOf } from "@typerung/contract/keystrokes";
import { fix, lint } from "@typerung/contract/memory-lint";
import * as parser from "@typescript-eslint/parser";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import typerung from "../src/index.ts";
import { allRules } from "../src/rules/index.ts";

const DRAFTS = Number(process.env.TYPERUNG_DRAFTS ?? 12);

const TYPES = code`
  export type Status = "queued" | "running" | "done";
  export interface Run {
    model: "small" | "large";
    seed: number;
  }
  export declare function log(line: string, level: number): void;
`;

const EXAMPLES = {
  "prefer-safe-index": code`
    import { log } from "./types";
    export function print(lines: string[]): void {
      for (let i = 0; i < lines.length; i++) {
        log(lines[i]!.trim(), 1);
      }
    }
  `,
  "prefer-schema-type": code`
    import { z } from "zod";
    export const UserSchema = z.object({ id: z.number(), email: z.string() });
    export interface User {
      id: number;
      email: string;
    }
  `,
  "no-raw-string-config": code`
    function sign(order: string): number {
      if (order === "ascending") return 1;
      return order === "descending" ? -1 : 0;
    }
    export const signs = [sign("ascending"), sign("descending")];
  `,
  "no-switch-dispatch": code`
    import type { Status } from "./types";
    export function label(status: Status, name: string): string {
      switch (status) {
        case "queued":
          return encodeURI(name);
        case "running":
          return decodeURI(name);
        case "done":
          return JSON.stringify(name);
      }
    }
  `,
  "require-exhaustive": code`
    import { log, type Status } from "./types";
    export function report(status: Status): void {
      switch (status) {
        case "queued":
          log("waiting", 1);
          break;
        case "running":
          log("busy", 2);
          break;
      }
    }
  `,
  "complete-permutations": code`
    import type { Run } from "./types";
    export const runs: Run[] = [
      { model: "small", seed: 1 },
      { model: "small", seed: 2 },
      { model: "small", seed: 3 },
      { model: "large", seed: 1 },
      { model: "large", seed: 2 },
      { model: "large", seed: 3 },
    ];
  `,
  "typed-config-keys": code`
    const config: Record<string, string> = {
      "prod.api.url": "a",
      "prod.db.host": "b",
      "dev.api.url": "c",
      "dev.db.host": "d",
    };
    export const url = config["prod.api.url"];
  `,
  "no-unbranded-id": code`
    import { log } from "./types";
    export function assign(taskId: string, userId: string): void {
      log(taskId + userId, 1);
    }
  `,
};

const setupOf = (rule, files = {}) => ({
  files: { "case.ts": EXAMPLES[rule], "types.ts": TYPES, ...files },
  config: { plugins: { typerung }, rules: { [`typerung/${rule}`]: "error" } },
});

/** ESLint runs no rule on a text that its parser rejects. */
function parses(text) {
  try {
    return Boolean(parser.parseForESLint(text, { filePath: "case.ts" }));
  } catch {
    return false;
  }
}

function draw(finished, keep) {
  const texts = draftsOf(finished).map((draft) => textOf(finished, draft));
  const all = { minLength: texts.length };
  const [shuffled] = fc.sample(fc.shuffledSubarray(texts, all), { seed: 5, numRuns: 1 });
  const drawn = [];
  for (const text of shuffled) if (drawn.length < DRAFTS && keep(text)) drawn.push(text);
  return drawn;
}

it("has an example for each rule with an autofix", () => {
  const fixing = allRules.filter(({ meta }) => meta.fixable).map(({ name }) => name);
  expect(Object.keys(EXAMPLES).sort()).toEqual(fixing.sort());
});

it.each(Object.keys(EXAMPLES))("%s adds no compiler error to a draft", (rule) => {
  expect(fix(setupOf(rule), ["case.ts"])["case.ts"]).not.toBe(EXAMPLES[rule]);
  const drafts = [
    ...draw(EXAMPLES[rule], parses).map((text) => ({ "case.ts": text })),
    ...(EXAMPLES[rule].includes("./types") ? draw(TYPES, () => true) : []).map((text) => ({
      "types.ts": text,
    })),
  ];
  const harms = drafts.flatMap((draft) => {
    const setup = setupOf(rule, draft);
    const fixed = fix(setup, ["case.ts"]);
    if (fixed["case.ts"] === setup.files["case.ts"]) return [];
    const added = newErrors(errorsOf(setup, setup.files), errorsOf(setup, fixed));
    return added.length > 0 ? [{ draft, added: added.map(describeError) }] : [];
  });
  expect(harms).toEqual([]);
});

const edited = (rule, from, to) => setupOf(rule, { "case.ts": EXAMPLES[rule].replace(from, to) });

function expectHeld(setup, reason) {
  const messages = lint(setup, "case.ts");
  expect(messages.map((message) => message.fix)).toEqual([undefined]);
  expect(messages[0].suggestions[0].desc).toMatch(reason);
}

describe("a fix waits for", () => {
  it.each([
    ["an unresolved name", "no-switch-dispatch", "stringify(name)", "stringify(na)"],
    ["an unresolved type", "no-switch-dispatch", "name: string", "name: str"],
    ["a call with no argument yet", "no-switch-dispatch", "decodeURI(name)", "decodeURI()"],
    ["an unresolved property", "require-exhaustive", 'log("busy", 2)', "log.na()"],
    ["a missing argument", "prefer-safe-index", ", 1)", ")"],
    ["half a label", "require-exhaustive", '"running":', '"running": case "do":'],
    ["half a keyword", "require-exhaustive", "break;", "bre"],
  ])("%s", (_name, rule, from, to) => {
    expectHeld(edited(rule, from, to), /line \d+ looks unfinished/);
  });

  it("a syntax error in a file that it imports", () => {
    const types = TYPES.replace('"done";', '"do');
    expectHeld(setupOf("require-exhaustive", { "types.ts": types }), "types.ts has a syntax error");
  });

  it("a syntax error that hides a caller", () => {
    const files = {
      "case.ts": `export ${EXAMPLES["no-raw-string-config"]}`,
      "user.ts":
        'import { sign } from "./case";\n/* half\nexport const by = (s: string) => sign(s);',
    };
    expectHeld(setupOf("no-raw-string-config", files), "user.ts has a syntax error");
  });
});

describe("a fix does not wait for", () => {
  const rule = "require-exhaustive";
  it.each([
    ["a slip in another function", edited(rule, /$/, "\nexport const other = () => missing;")],
    ["a global that lacks its declarations", edited(rule, 'log("busy", 2)', "process.exit(2)")],
    ["an expected error", edited(rule, 'log("busy", 2)', "// @ts-expect-error\nlog()")],
    ["a broken file that nothing joins to it", setupOf(rule, { "apart.ts": "export const = ;" })],
  ])("%s", (_name, setup) => {
    expect(fix(setup, ["case.ts"])["case.ts"]).toContain('case "done"');
  });
});
