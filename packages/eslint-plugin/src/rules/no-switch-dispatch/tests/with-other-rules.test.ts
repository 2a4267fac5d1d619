import { code } from "@typerung/contract/code";
import { contractBreaches } from "@typerung/contract/contract-breaches";
import { fix, lint } from "@typerung/contract/memory-lint";
import { describe, expect, it } from "vitest";
import { noRawStringConfig } from "../../no-raw-string-config/rule.ts";
import { noUnbrandedId } from "../../no-unbranded-id/rule.ts";
import { requireExhaustive } from "../../require-exhaustive/rule.ts";
import { noSwitchDispatch } from "../rule.ts";

const rules = {
  dispatch: noSwitchDispatch,
  exhaustive: requireExhaustive,
  strings: noRawStringConfig,
  ids: noUnbrandedId,
};
const all = Object.fromEntries(Object.keys(rules).map((name) => [`t/${name}`, "error"]));

const trialOf = (text, changes = {}) => ({
  entry: "case.ts",
  files: { "case.ts": text },
  config: { plugins: { t: { rules } }, rules: { ...all, ...changes } },
});
const fixed = (text, changes) => fix(trialOf(text, changes), ["case.ts"])["case.ts"];
const reports = (text, changes) =>
  lint(trialOf(text, changes), "case.ts").map(({ messageId }) => messageId);

const job = `interface Job {\n  level: string; // "low", "mid", "high"\n}\n\n`;
const byLevel = code`
  export function run(job: Job): void {
    switch (job.level) {
      case "low": console.log(1); break;
      case "mid": console.log(2); break;
      case "high": console.log(3); break;
    }
  }
`;

describe("while another rule changes types", () => {
  it.each([
    [
      "a key that is narrowed above",
      job + byLevel,
      "satisfies Record<Level,",
      "run({ level: 'mid' })",
    ],
    [
      "a key that is narrowed below",
      `${byLevel}\n${job}`,
      "satisfies Record<Level,",
      "run({ level: 'x' })",
    ],
    [
      "a target that is narrowed",
      job +
        code`
          export function run(job: Job, code: string): Job {
            switch (code) {
              case "a": job.level = "low"; break;
              case "b": job.level = "mid"; break;
              case "c": job.level = "high"; break;
            }
            return job;
          }
        `,
      "new Map<string, Level>",
      "run({}, 'b')",
    ],
    [
      "a local that is narrowed",
      job +
        code`
          export function run(from: Job, to: Job[], how: string): void {
            const level = from.level;
            switch (how) {
              case "a": to.push({ level }); break;
              case "b": to.unshift({ level }); break;
              case "c": to.fill({ level }); break;
            }
          }
        `,
      "level: Level) => void",
      "run({ level: 'low' }, [], 'a')",
    ],
    [
      "a local that is branded",
      code`
        interface Message {
          userId: string;
        }

        export function run(message: Message, how: string): void {
          const { userId } = message;
          switch (how) {
            case "a": console.log(userId); break;
            case "b": console.warn(userId); break;
            case "c": console.error(userId); break;
          }
        }
      `,
      "(userId: UserId) => void",
      "run({ userId: 'u' }, 'b')",
    ],
  ])("writes the new type for %s", async (_, text, expected, call) => {
    expect(fixed(text)).toContain(expected);
    expect(reports(fixed(text))).toEqual([]);
    expect(await contractBreaches({ ...trialOf(text), calls: [call] })).toEqual([]);
  });

  it("does not wait for a rule that is off, or for a finding that is disabled", () => {
    expect(fixed(job + byLevel, { "t/strings": "off" })).toContain("new Map<string,");
    expect(fixed(`/* eslint-disable t/strings */\n${job}${byLevel}`)).toContain("new Map<string,");
  });
});

describe.each([
  [
    "a switch",
    'switch (key) {\n case "a": return 1;\n case "b": return 2;\n case "c": return 3;\n default: return 0;\n }',
  ],
  [
    "a chain",
    'if (key === "a") return 1;\n if (key === "b") return 2;\n if (key === "c") return 3;\n return 0;',
  ],
])("%s that leaves a member to its fallback", (_, body) => {
  const text = `export function run(key: "a" | "b" | "c" | "d"): number {\n ${body}\n}\n`;
  const listing = { "t/exhaustive": ["error", { listFallbackMembers: true }] };

  it("becomes a Map by default", () => {
    expect(fixed(text)).toContain("new Map<");
  });

  it("stays reported under listFallbackMembers", () => {
    expect(reports(text, listing)).toEqual(["unlistedMembers"]);
    expect(reports(fixed(text, listing), listing)).toEqual(["undecidedCase"]);
  });

  it("keeps the contract once the member is decided", async () => {
    const decided = fixed(text, listing).replace(/ *\/\/ TODO.*/, "");
    const calls = ["run('a')", "run('d')", "run('constructor')"];
    expect(await contractBreaches({ ...trialOf(decided, listing), calls })).toEqual([]);
    expect(reports(fixed(decided, listing), listing)).toEqual([]);
  });
});
