import { freshInFile, type Mistake } from "@typerung/analysis/subjects/debt";
import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { Ledger } from "../baseline/ledger.ts";
import { mistakeOf } from "../baseline/mistake.ts";
import { programOfCheck } from "../baseline/program-of-check.ts";
import type { Finding } from "../rule/finding.ts";
import type { Enabled } from "./hosted-rule.ts";
import type { Report } from "./report-findings.ts";
import { findIn, placeIn, type Source } from "./rule-run.ts";
import type { View } from "./view.ts";

/** Tells one file's new reports from those that the baseline records. */
export class FileDebt {
  readonly #ledger: Ledger;
  readonly #view: View;
  readonly #rules: readonly Enabled[];
  readonly #source: Source;
  readonly #written: ts.SourceFile;
  #newToCheck: ReadonlySet<string> | undefined;

  constructor(ledger: Ledger, view: View, rules: readonly Enabled[], source: Source) {
    this.#ledger = ledger;
    this.#view = view;
    this.#rules = rules;
    this.#source = source;
    this.#written = source.scripts ?? view.file;
  }

  areRecorded(one: Enabled, reports: readonly Report[]): boolean {
    const mistakes = reports.map((report) => this.#mistakeOf(one, report));
    return mistakes.length === 0 || this.#unrecorded(mistakes).size === 0;
  }

  /** The reports that `typerung check` would call new. */
  freshAmong(one: Enabled, reports: readonly Report[]): readonly Report[] {
    // Most files owe only what is recorded, and that takes no second program to see.
    if (this.areRecorded(one, reports)) return [];
    const fresh = (this.#newToCheck ??= this.#unrecorded(this.#findAsCheck()));
    return reports.filter((report) => fresh.has(keyOf(this.#mistakeOf(one, report))));
  }

  /** Runs all rules as `check` does. Its stricter types can hide a finding, which is then never recorded. */
  #findAsCheck(): Mistake[] {
    const { file, program } = this.#view;
    const parsed = { file, program: programOfCheck(program, this.#ledger.baseline.flags) };
    const reported = new Map<string, readonly Finding<string>[]>();
    return this.#rules.flatMap((one) => {
      const findings = findIn(parsed, one, { reported, skipsFixes: true });
      const active = placeIn(this.#source, one, findings).filter(({ isDisabled }) => !isDisabled);
      reported.set(
        one.rule.name,
        active.map(({ finding }) => finding),
      );
      return active.map((report) => this.#mistakeOf(one, report));
    });
  }

  #unrecorded(mistakes: readonly Mistake[]): Set<string> {
    const { home, baseline } = this.#ledger;
    const written = { program: this.#view.program, file: this.#written };
    return new Set([...freshInFile(home, baseline, written, mistakes)].map(keyOf));
  }

  #mistakeOf({ rule }: Enabled, { finding, loc }: Report): Mistake {
    const offsetOf = ({ line, column }: TSESTree.Position): number =>
      (this.#written.getLineStarts()[line - 1] ?? 0) + column;
    const at = { pos: offsetOf(loc.start), end: offsetOf(loc.end) };
    return mistakeOf(rule.name, this.#written, { ...finding, at });
  }
}

function keyOf({ rule, start }: Mistake): string {
  return `${rule} ${start}`;
}
