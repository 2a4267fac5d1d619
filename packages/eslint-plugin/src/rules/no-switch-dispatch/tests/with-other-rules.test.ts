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
      case "low": console.log(job); break;
      case "mid": console.warn(job); break;
      case "high": console.error(job); break;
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
    expect(fixed(job + byLevel, { "t/strings": "off" })).toContain("keyof typeof");
    expect(fixed(`/* eslint-disable t/strings */\n${job}${byLevel}`)).toContain("keyof typeof");
  });
});

describe.each([
  [
    "a switch",
    'switch (key) {\n case "a":\n return 1;\n case "b":\n return 2;\n case "c":\n return 3;\n default:\n return 0;\n }',
  ],
  [
    "a chain",
    'if (key === "a") {\n return 1;\n }\n if (key === "b") {\n return 2;\n }\n if (key === "c") {\n return 3;\n }\n return 0;',
  ],
])("%s that leaves a member to its fallback", (_, body) => {
  const text = `export function run(key: "a" | "b" | "c" | "d"): number {\n ${body}\n}\n`;
  const listing = { "t/exhaustive": ["error", { listFallbackMembers: true }] };

  it("becomes a partial table by default", () => {
    expect(fixed(text)).toContain("Partial<");
  });

  it("stays reported under listFallbackMembers", () => {
    expect(reports(text, listing)).toEqual(["unlistedMembers"]);
    expect(reports(fixed(text, listing), listing).join()).toMatch(
      /^(undecidedCase|unlistedMembers)$/,
    );
  });

  it("keeps the contract once the member is decided", async () => {
    const decided = text
      .replace(" default:", ' case "d":\n return 4;\n$&')
      .replace(/\}\n(?= return 0)/, '$& if (key === "d") {\n return 4;\n }\n');
    const calls = ["run('a')", "run('d')", "run('other')"];
    expect(await contractBreaches({ ...trialOf(decided, listing), calls })).toEqual([]);
    expect(reports(fixed(decided, listing), listing)).toEqual([]);
  });
});
