import { freshInFile, type Mistake } from "@typerung/analysis/subjects/debt";
import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { Ledger } from "../baseline/ledger.ts";
import { mistakeOf } from "../baseline/mistake.ts";
import { programOfCheck } from "../baseline/program-of-check.ts";
import { type Edit, editKey } from "../edits/edit.ts";
import { expectFixes, onProvingGround } from "../freshness/proving-ground.ts";
import type { Parsed } from "../freshness/refresh.ts";
import { type Directive, disabledPlaces } from "../rule/disabled-places.ts";
import type { Locator } from "../rule/embedded-scripts.ts";
import { type Finding, withoutEdits } from "../rule/finding.ts";
import { planFixes } from "../rule/plan-fixes.ts";
import type { Subject } from "../rule/subject.ts";
import { holdFixes } from "./hold-fixes.ts";
import type { Enabled } from "./hosted-rule.ts";
import type { Report } from "./report-findings.ts";
import type { SetUp } from "./set-up.ts";
import type { View } from "./view.ts";

/** A file's text as the linter has it. */
export interface Source {
  readonly locate: Locator;
  readonly directives: () => readonly Directive[];
  /**
   * The scripts as written, if the compiler has a text that a Vue or Svelte parser made up. Those get no
   * fixes: the offsets differ, and the template may use a declaration in ways that the checker never sees.
   */
  readonly scripts?: ts.SourceFile | undefined;
}

/** What our rules share while a linter lints one text of one file. */
export class LintPass {
  readonly #view: View;
  readonly #setUp: SetUp;
  readonly #source: Source;
  readonly #reported = new Map<string, readonly Finding<string>[]>();
  readonly #ground: Parsed | undefined;
  readonly #proved: Edit[] = [];
  #newToCheck: ReadonlySet<string> | undefined;

  constructor(view: View, setUp: SetUp, source: Source) {
    this.#view = view;
    this.#setUp = setUp;
    this.#source = source;
    const isOfUse = setUp.rules.some(({ rule }) => rule.keepsProofs);
    this.#ground = isOfUse ? onProvingGround(view) : undefined;
  }

  /** A rule's reports, with their fixes planned together. Recorded debt has neither. */
  run(one: Enabled): Report[] {
    const known = (one.rule.keepsProofs && this.#ground) || this.#view;
    if (one.rule.keepsProofs && this.#isAllRecorded(one, known)) return [];
    const find = (parsed: Parsed): readonly Finding<string>[] =>
      findIn(parsed === this.#view ? known : parsed, one, { reported: this.#reported });
    const findings = this.#source.scripts
      ? find(this.#view).map((finding) => ({ ...withoutEdits(finding), suggestions: [] }))
      : holdFixes(this.#view, one.rule, find);
    const reports = this.#place(one, findings);
    if (reports.length === 0) return [];
    // A linter drops disabled reports only afterwards, when their edits would be in a shared fix.
    const active = reports.filter(({ isDisabled }) => !isDisabled);
    const fresh = new Set(this.#freshAmong(one, active).map(({ finding }) => finding));
    // A later rule still gives way to recorded debt, but must not wait for its fix.
    this.#reported.set(
      one.rule.name,
      active.map(({ finding }) => (fresh.has(finding) ? finding : withoutEdits(finding))),
    );
    const plan = planFixes(this.#view.file.text, [...fresh]);
    if (plan.size > 0) this.#expect(one, [...plan.keys()]);
    return reports
      .filter(({ finding, isDisabled }) => isDisabled || fresh.has(finding))
      .map((report) => ({ ...report, fix: plan.get(report.finding) }));
  }

  /** Whether a rule finds only recorded debt. That is not shown, and so its fixes need no proof. */
  #isAllRecorded(one: Enabled, parsed: Parsed): boolean {
    const { ledger } = this.#setUp;
    if (!ledger) return false;
    const findings = findIn(parsed, one, { reported: this.#reported, skipsFixes: true });
    const reports = this.#place(one, findings);
    if (reports.some(({ isDisabled }) => isDisabled)) return false;
    const mistakes = reports.map((report) => this.#mistakeOf(one, report));
    if (mistakes.length > 0 && this.#unrecorded(ledger, mistakes).size > 0) return false;
    this.#reported.set(
      one.rule.name,
      reports.map(({ finding }) => finding),
    );
    return true;
  }

  /** Tells the proving ground of a rule's fixes, as far as they hold there too. */
  #expect(one: Enabled, fixed: readonly Finding<string>[]): void {
    const ground = this.#ground;
    if (!ground) return;
    const isFromThere = one.rule.keepsProofs || ground.program === this.#view.program;
    const there = isFromThere ? fixed : findIn(ground, one, { reported: this.#reported });
    const sound = there.flatMap(({ edits = [], heldBecause }) => (heldBecause ? [] : edits));
    const keys = new Set(sound.map(editKey));
    for (const { edits = [] } of fixed)
      for (const edit of edits) if (keys.has(editKey(edit))) this.#proved.push(edit);
    expectFixes(ground, this.#proved);
  }

  /** The reports that `typerung check` would call new. */
  #freshAmong(one: Enabled, reports: readonly Report[]): readonly Report[] {
    const { ledger } = this.#setUp;
    if (!ledger) return reports;
    const mistakes = reports.map((report) => this.#mistakeOf(one, report));
    // Most files owe only what is recorded, and that takes no second program to see.
    if (this.#unrecorded(ledger, mistakes).size === 0) return [];
    const fresh = (this.#newToCheck ??= this.#unrecorded(ledger, this.#findAsCheck(ledger)));
    return reports.filter((report) => fresh.has(keyOf(this.#mistakeOf(one, report))));
  }

  /** Runs all rules as `check` does. Its stricter types can hide a finding, which is then never recorded. */
  #findAsCheck({ baseline }: Ledger): Mistake[] {
    const { file, program } = this.#view;
    const parsed = { file, program: programOfCheck(program, baseline.flags) };
    const reported = new Map<string, readonly Finding<string>[]>();
    return this.#setUp.rules.flatMap((one) => {
      const reports = this.#place(one, findIn(parsed, one, { reported, skipsFixes: true }));
      const active = reports.filter(({ isDisabled }) => !isDisabled);
      reported.set(
        one.rule.name,
        active.map(({ finding }) => finding),
      );
      return active.map((report) => this.#mistakeOf(one, report));
    });
  }

  #unrecorded({ home, baseline }: Ledger, mistakes: readonly Mistake[]): Set<string> {
    const written = { program: this.#view.program, file: this.#source.scripts ?? this.#view.file };
    return new Set([...freshInFile(home, baseline, written, mistakes)].map(keyOf));
  }

  #mistakeOf({ rule }: Enabled, { finding, loc }: Report): Mistake {
    const file = this.#source.scripts ?? this.#view.file;
    const offsetOf = ({ line, column }: TSESTree.Position): number =>
      (file.getLineStarts()[line - 1] ?? 0) + column;
    const at = { pos: offsetOf(loc.start), end: offsetOf(loc.end) };
    return mistakeOf(rule.name, file, { ...finding, at });
  }

  #place({ context }: Enabled, findings: readonly Finding<string>[]): Report[] {
    if (findings.length === 0) return [];
    const isDisabled = disabledPlaces(this.#source.directives(), context.id);
    return findings.flatMap((finding) => {
      const loc = this.#source.locate(finding.at);
      return loc ? { finding, loc, isDisabled: isDisabled(loc.start) } : [];
    });
  }
}

function keyOf({ rule, start }: Mistake): string {
  return `${rule} ${start}`;
}

function findIn(
  { file, program }: Parsed,
  { rule, context: { settings, cwd, options } }: Enabled,
  terms: Pick<Subject, "reported" | "skipsFixes">,
): readonly Finding<string>[] {
  const checker = program.getTypeChecker();
  return rule.find({ file, program, checker, settings, cwd, ...terms }, options);
}
