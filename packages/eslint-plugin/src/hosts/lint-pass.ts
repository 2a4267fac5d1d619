import { type Edit, editKey } from "../edits/edit.ts";
import { expectFixes, onProvingGround } from "../freshness/proving-ground.ts";
import type { Parsed } from "../freshness/refresh.ts";
import { type Finding, withoutEdits } from "../rule/finding.ts";
import { planFixes } from "../rule/plan-fixes.ts";
import { FileDebt } from "./file-debt.ts";
import { holdFixes } from "./hold-fixes.ts";
import type { Enabled } from "./hosted-rule.ts";
import type { Report } from "./report-findings.ts";
import { findIn, placeIn, type Source } from "./rule-run.ts";
import type { SetUp } from "./set-up.ts";
import type { View } from "./view.ts";

/** What our rules share while a linter lints one text of one file. */
export class LintPass {
  readonly #view: View;
  readonly #debt: FileDebt | undefined;
  readonly #source: Source;
  readonly #reported = new Map<string, readonly Finding<string>[]>();
  readonly #ground: Parsed | undefined;
  readonly #proved: Edit[] = [];

  constructor(view: View, setUp: SetUp, source: Source) {
    this.#view = view;
    this.#debt = setUp.ledger && new FileDebt(setUp.ledger, view, setUp.rules, source);
    this.#source = source;
    const isOfUse = setUp.rules.some(({ rule }) => rule.hasCostlyProofs);
    this.#ground = isOfUse ? onProvingGround(view) : undefined;
  }

  /** A rule's reports, with their fixes planned together. Recorded debt has neither. */
  run(one: Enabled): Report[] {
    const known = (one.rule.hasCostlyProofs && this.#ground) || this.#view;
    if (one.rule.hasCostlyProofs && this.#isAllRecorded(one, known)) return [];
    const find = (parsed: Parsed): readonly Finding<string>[] =>
      findIn(parsed === this.#view ? known : parsed, one, { reported: this.#reported });
    const findings = this.#source.scripts
      ? find(this.#view).map((finding) => ({ ...withoutEdits(finding), suggestions: [] }))
      : holdFixes(this.#view, one.rule, find);
    const reports = placeIn(this.#source, one, findings);
    if (reports.length === 0) return [];
    // A linter drops disabled reports only afterwards, when their edits would be in a shared fix.
    const active = reports.filter(({ isDisabled }) => !isDisabled);
    const fresh = new Set(
      (this.#debt?.freshAmong(one, active) ?? active).map(({ finding }) => finding),
    );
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
    if (!this.#debt) return false;
    const findings = findIn(parsed, one, { reported: this.#reported, skipsFixes: true });
    const reports = placeIn(this.#source, one, findings);
    if (reports.some(({ isDisabled }) => isDisabled)) return false;
    if (!this.#debt.areRecorded(one, reports)) return false;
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
    const isFromThere = one.rule.hasCostlyProofs || ground.program === this.#view.program;
    const there = isFromThere ? fixed : findIn(ground, one, { reported: this.#reported });
    const sound = there.flatMap(({ edits = [], heldBecause }) => (heldBecause ? [] : edits));
    const keys = new Set(sound.map(editKey));
    for (const { edits = [] } of fixed)
      for (const edit of edits) if (keys.has(editKey(edit))) this.#proved.push(edit);
    expectFixes(ground, this.#proved);
  }
}
