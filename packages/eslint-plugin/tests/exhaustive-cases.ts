import { contractBreaches, errorsOf, type Trial } from "@typerung/contract/contract-breaches";
import { fix, lint } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import { createRule, type Rule } from "../src/rule/create-rule.ts";
import { requireExhaustive } from "../src/rules/require-exhaustive/rule.ts";

export const KIND = 'type Kind = "a" | "b" | "c"; ';

/** Each member of `Kind`, and a value that exceeds it. */
export const KIND_CALLS = ["f('a')", "f('b')", "f('c')", "f('wire')"];

interface Extras extends Partial<Pick<Trial, "files" | "compilerOptions">> {
  readonly listFallbackMembers?: boolean;
}

/** The two sides of a diff whose added lines start with `+` and whose removed lines start with `-`. */
export function fixing(diff: string): { code: string; output: string } {
  const side = (dropped: string): string =>
    diff
      .split("\n")
      .filter((line) => !line.startsWith(dropped))
      .map((line) => line.replace(/^[+-]/, ""))
      .join("\n");
  return { code: side("+"), output: side("-") };
}

/** A test that the fix makes the diff, keeps the contract, and leaves only its markers reported. */
export function fixes(name: string, calls: string[], diff: string, extras: Extras = {}): void {
  it(name, () => expectDiff(requireExhaustive, calls, diff, extras));
}

/** The same test of the suggestion that adds cases, where saving has to change nothing. */
export function suggests(name: string, calls: string[], diff: string, extras: Extras = {}): void {
  it(name, async () => {
    const { code } = fixing(diff);
    expect(fix(trialOf(code, extras), ["case.ts"])["case.ts"]).toBe(code);
    await expectDiff(takingSuggestions, calls, diff, extras);
  });
}

const takingSuggestions: Rule = createRule<[{ listFallbackMembers?: boolean }], string>({
  name: requireExhaustive.name,
  meta: { ...requireExhaustive.meta, docs: { description: "", level: 4, recommended: true } },
  find: (subject, options) =>
    requireExhaustive.find(subject, options).map(({ suggestions, ...finding }) => ({
      ...finding,
      edits: suggestions?.find(({ messageId }) => messageId === "addCases")?.edits,
    })),
});

async function expectDiff(
  rule: Rule,
  calls: string[],
  diff: string,
  extras: Extras,
): Promise<void> {
  const { code, output } = fixing(diff);
  const trial = { ...trialOf(code, extras, rule), calls };
  expect(errorsOf(trial, trial.files)).toEqual([]);
  const files = fix(trial, ["case.ts"]);
  expect(files["case.ts"]).toBe(output);
  expect(lint({ ...trial, files }, "case.ts").map(({ messageId }) => messageId)).toEqual(
    Array.from(output.matchAll(/TODO\(typerung\)/g), () => "undecidedCase"),
  );
  expect((await contractBreaches(trial)).join("\n\n")).toBe("");
}

/** A test of one report with no fix. `expected` is its message ID, then those of its suggestions. */
export function holdsBack(
  name: string,
  expected: string[],
  code: string,
  extras: Extras = {},
): void {
  it(name, async () => {
    const trial = trialOf(code, extras);
    expect(errorsOf(trial, trial.files)).toEqual([]);
    const reports = lint(trial, "case.ts");
    expect(reports.map((report) => report.fix)).toEqual([undefined]);
    const messages = reports.flatMap((report) => [report, ...(report.suggestions ?? [])]);
    expect(messages.map(({ messageId }) => messageId)).toEqual(expected);
    expect((await contractBreaches(trial)).join("\n\n")).toBe("");
  });
}

function trialOf(
  code: string,
  { files, compilerOptions, ...options }: Extras,
  rule: Rule = requireExhaustive,
): Trial {
  return {
    entry: "case.ts",
    files: { "case.ts": code, ...files },
    compilerOptions,
    config: {
      plugins: { typerung: { rules: { "require-exhaustive": rule } } },
      rules: { "typerung/require-exhaustive": ["error", options] },
    },
  };
}

/** Each report on some code that compiles, as its message ID and the members that it names. */
export function reportsOn(code: string, { files, ...extras }: Extras = {}): string[] {
  const trial = { ...trialOf("", extras), files: { "case.tsx": `${code}\nexport {};`, ...files } };
  expect(errorsOf(trial, trial.files)).toEqual([]);
  return lint(trial, "case.tsx").map(({ messageId, message }) =>
    [messageId, /(?:can also be|no entry for) (.+?), (?:which|so)/.exec(message)?.[1]].join(" "),
  );
}
