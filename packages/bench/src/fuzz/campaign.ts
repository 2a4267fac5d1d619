import { setImmediate } from "node:timers/promises";
import type { Rule } from "@typerung/plugin/rule/create-rule";
import fc from "fast-check";
import { Dice } from "./programs/dice.ts";
import { trial, type Verdict } from "./trial.ts";

export interface Failure {
  /** The seed from which a campaign of one run finds it again. */
  readonly seed: number;
  readonly report: string;
}

export interface Tally {
  /** How many programs each thing holds for. */
  readonly counts: ReadonlyMap<string, number>;
  readonly failures: readonly Failure[];
}

interface Plan {
  readonly rules: readonly Rule[];
  readonly seed: number;
  readonly runs: number;
  /** Whether to look for a smaller program after each failure, which takes some seconds. */
  readonly shrinks?: boolean;
  /** Ends the campaign early. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (programs: number) => void;
  readonly onFailure?: (failure: Failure) => void;
}

/** Tries one program for each seed from the first on, until `runs` of them have compiled. */
export async function campaign({
  rules,
  seed: first,
  runs,
  shrinks,
  signal,
  onProgress,
  onFailure,
}: Plan): Promise<Tally> {
  const counts = new Map<string, number>();
  const failures: Failure[] = [];
  const count = (what: string): void => void counts.set(what, (counts.get(what) ?? 0) + 1);

  for (let seed = first; (counts.get("programs") ?? 0) < runs && !signal?.aborted; seed++) {
    // Signals are only handled between tasks.
    await setImmediate();
    let original: string[] | undefined;
    const property = fc.asyncProperty(fc.gen(), async (generate) => {
      const verdict = await trial(new Dice(generate), rules);
      original ??= factsOf(verdict);
      if (verdict?.breaches.length) throw new Error(describe(verdict));
    });
    const { failed, errorInstance } = await fc.check(property, {
      seed,
      numRuns: 1,
      unbiased: true,
      endOnFailure: !shrinks,
    });
    for (const fact of original ?? ["programs"]) count(fact);
    if (original?.includes("programs") ?? true) onProgress?.(counts.get("programs") ?? 0);
    if (!failed) continue;
    const error = errorInstance instanceof Error ? errorInstance : new Error(String(errorInstance));
    const failure = { seed, report: original ? error.message : `Throws:\n${error.stack}` };
    failures.push(failure);
    onFailure?.(failure);
  }
  return { counts, failures };
}

function factsOf(verdict: Verdict | undefined): string[] {
  if (!verdict) return ["discarded, since they did not compile"];
  const { program, fixing, hasMixedPass, hasRun, hasMetEslint, wasEdited } = verdict;
  const text = Object.values(program.files).join("\n");
  const facts = {
    programs: true,
    "of several files": Object.keys(program.files).length > 1,
    "of two packages": verdict.dependant !== undefined,
    "with strict off": program.compilerOptions["strict"] === false,
    "with a helper over T[K]": /\bextends keyof\b/.test(text),
    "with a mapped or conditional type": /\[[KP] in | extends .* \? /.test(text),
    fixed: fixing.size > 0,
    "run before and after": hasRun,
    "fixed by several rules": fixing.size > 1,
    "fixed by several rules in one pass": hasMixedPass,
    "also fixed by ESLint itself": hasMetEslint,
    "also edited as in an editor": wasEdited,
  };
  return [
    ...Object.entries(facts).flatMap(([fact, holds]) => (holds ? [fact] : [])),
    ...[...fixing].map((rule) => `fixed by ${rule}`),
  ];
}

function describe({ program, dependant, fixing, breaches }: Verdict): string {
  const { files, compilerOptions } = program;
  return [
    breaches[0],
    ...(dependant === undefined ? [] : [`${dependant} is a package of its own.`]),
    `Fixed by ${[...fixing].join(", ")}, under ${JSON.stringify(compilerOptions)}. Before:`,
    ...Object.entries(files).map(([path, text]) => `--- ${path}\n${text}`),
  ].join("\n");
}
