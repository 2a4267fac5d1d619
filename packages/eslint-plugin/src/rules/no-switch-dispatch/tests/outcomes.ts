import { describeError } from "@typerung/contract/compiler-errors";
import { contractBreaches, errorsOf, type Trial } from "@typerung/contract/contract-breaches";
import { fix, lint } from "@typerung/contract/memory-lint";
import { format } from "prettier";
import { expect, it } from "vitest";
import { noSwitchDispatch } from "../rule.ts";

type Extras = Partial<Pick<Trial, "entry" | "files" | "compilerOptions" | "calls">>;

/** A call for each key, and for keys that no arm names. `$` stands for the key. */
export function closedCalls(call: string, keys = ["'a'", "'b'", "'c'"]): string[] {
  return [...keys, "'other'", "''", "null", "undefined"].map((key) => call.replace("$", key));
}

/** An open key must also turn away names that every object has, and look-alikes of a label. */
export function openCalls(call: string, keys = ["'a'", "'b'", "'c'"]): string[] {
  const lookalikes = keys.slice(0, 1).flatMap((key) => [`[${key}]`, `new String(${key})`]);
  return closedCalls(call, [...keys, "'constructor'", "'__proto__'", "'toString'", ...lookalikes]);
}

/** Lines decide whether a registry is shorter, so a case is first laid out as people would. */
export async function trialOf(
  code: string,
  extras: Extras,
  everyDispatch: boolean,
): Promise<Trial> {
  const { entry = "case.ts", files, ...rest } = extras;
  const trial: Trial = {
    ...rest,
    entry,
    files: { [entry]: await format(code, { filepath: entry }), ...files },
    config: {
      plugins: { typerung: { rules: { "no-switch-dispatch": noSwitchDispatch } } },
      rules: { "typerung/no-switch-dispatch": ["error", { everyDispatch }] },
    },
  };
  expect(errorsOf(trial, trial.files).map(describeError), "the case must compile").toEqual([]);
  return trial;
}

async function expectFixed(trial: Trial, holds: readonly string[]): Promise<void> {
  const files = fix(trial, [trial.entry]);
  for (const text of holds) expect(files[trial.entry]).toContain(text);
  expect(lint({ ...trial, files }, trial.entry).map(({ message }) => message)).toEqual([]);
  expect((await contractBreaches(trial)).join("\n\n")).toBe("");
}

async function expectSilent(code: string, extras: Extras, everyDispatch: boolean): Promise<void> {
  const trial = await trialOf(code, extras, everyDispatch);
  expect(lint(trial, trial.entry).map(({ message }) => message)).toEqual([]);
}

/** Tests that every finding is fixed within the contract, and that the result holds some texts. */
export function fixes(name: string, code: string, holds: string[], extras: Extras = {}): void {
  it(`fixes ${name}`, async () => expectFixed(await trialOf(code, extras, false), holds));
}

/** Tests the same of a finding that only `everyDispatch` has. */
export function fixesOnRequest(name: string, code: string, holds: string[], extras: Extras): void {
  it(`fixes ${name} only on request`, async () => {
    await expectSilent(code, extras, false);
    await expectFixed(await trialOf(code, extras, true), holds);
  });
}

/** Tests that only `everyDispatch` has a finding, with no autofix for the given reason. */
export function holdsBack(name: string, code: string, reason: string, extras: Extras = {}): void {
  it(`holds back from ${name}`, async () => {
    await expectSilent(code, extras, false);
    const trial = await trialOf(code, extras, true);
    const messages = lint(trial, trial.entry);
    expect(messages.map(({ message }) => message)).toEqual([expect.stringContaining(reason)]);
    expect(messages[0]?.fix).toBeUndefined();
    expect((await contractBreaches(trial)).join("\n\n")).toBe("");
  });
}

/** Tests that there is no finding, even under `everyDispatch`. */
export function ignores(name: string, code: string, extras: Extras = {}): void {
  it(`ignores ${name}`, () => expectSilent(code, extras, true));
}
