import { describeError } from "@typerung/contract/compiler-errors";
import { contractBreaches, errorsOf, type Trial } from "@typerung/contract/contract-breaches";
import { fix, lint } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import { noSwitchDispatch } from "../rule.ts";

type Extras = Partial<Pick<Trial, "entry" | "files" | "compilerOptions" | "calls">>;

/** Keys that no arm names, as JavaScript: names that every object has, and look-alikes of `member`. */
export function strangers(member: string): string[] {
  const inherited = ["'constructor'", "'__proto__'", "'toString'"];
  return [
    "'other'",
    ...inherited,
    "null",
    "undefined",
    `[${member}]`,
    `({ toString: () => ${member} })`,
  ];
}

function trialOf(code: string, extras: Extras, everyDispatch = true): Trial {
  const { entry = "case.ts", files, ...rest } = extras;
  const trial: Trial = {
    ...rest,
    entry,
    files: { [entry]: code, ...files },
    config: {
      plugins: { typerung: { rules: { "no-switch-dispatch": noSwitchDispatch } } },
      rules: { "typerung/no-switch-dispatch": ["error", { everyDispatch }] },
    },
  };
  expect(errorsOf(trial, trial.files).map(describeError), "the case must compile").toEqual([]);
  return trial;
}

/** Tests that every finding is fixed within the contract, and that the result holds some texts. */
export function fixes(name: string, code: string, holds: string[], extras: Extras = {}): void {
  it(`fixes ${name}`, async () => {
    const trial = trialOf(code, extras);
    const files = fix(trial, [trial.entry]);
    expect(lint({ ...trial, files }, trial.entry).map(({ message }) => message)).toEqual([]);
    expect((await contractBreaches(trial)).join("\n\n")).toBe("");
    for (const text of holds) expect(files[trial.entry]).toContain(text);
  });
}

/** Tests that there is one finding, with no autofix for the given reason. */
export function holdsBack(name: string, code: string, reason: string, extras: Extras = {}): void {
  it(`holds back from ${name}`, async () => {
    const trial = trialOf(code, extras);
    const messages = lint(trial, trial.entry);
    expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining(reason)]);
    expect(messages[0]?.fix).toBeUndefined();
    expect((await contractBreaches(trial)).join("\n\n")).toBe("");
  });
}

/** Tests that there is a finding only under `everyDispatch`. */
export function spares(name: string, code: string, extras: Extras = {}): void {
  it(`reports ${name} only on request`, () => {
    const counts = [false, true].map((everyDispatch) => {
      const trial = trialOf(code, extras, everyDispatch);
      return lint(trial, trial.entry).length;
    });
    expect(counts).toEqual([0, 1]);
  });
}

/** Tests that there is no finding. */
export function ignores(name: string, code: string, extras: Extras = {}): void {
  it(`ignores ${name}`, () => {
    const trial = trialOf(code, extras, false);
    expect(lint(trial, trial.entry)).toEqual([]);
  });
}
