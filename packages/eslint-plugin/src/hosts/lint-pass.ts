import type { TSESTree } from "@typescript-eslint/utils";
import type { Edit } from "../edits/edit.ts";
import type { Parsed } from "../freshness/refresh.ts";
import { type Directive, disabledPlaces } from "../rule/disabled-places.ts";
import type { Locator } from "../rule/embedded-scripts.ts";
import type { Finding } from "../rule/finding.ts";
import { planFixes } from "../rule/plan-fixes.ts";
import type { Reported } from "../rule/subject.ts";
import { holdFixes } from "./hold-fixes.ts";
import type { Enabled } from "./hosted-rule.ts";
import type { View } from "./view.ts";

/** A file's text as the linter has it. */
export interface Source {
  readonly locate: Locator;
  readonly directives: () => readonly Directive[];
  /**
   * Whether the compiler has only the script of a Vue or Svelte file. That gets no fixes: the offsets
   * differ, and the template may use a declaration in ways that the checker never sees.
   */
  readonly isEmbedded: boolean;
}

/** A finding, ready for the linter. */
export interface Report {
  readonly finding: Finding<string>;
  readonly loc: TSESTree.SourceLocation;
  /** Under a comment that turns the rule off. The linter has to see it, or calls that comment unused. */
  readonly isDisabled: boolean;
  readonly fix?: Edit | undefined;
}

/** What our rules share while a linter lints one text of one file. */
export class LintPass {
  readonly view: View;
  readonly #source: Source;
  readonly #reported = new Map<string, readonly Finding<string>[]>();

  constructor(view: View, source: Source) {
    this.view = view;
    this.#source = source;
  }

  /** A rule's reports, with their fixes planned together. */
  run(one: Enabled): Report[] {
    const find = (parsed: Parsed): readonly Finding<string>[] =>
      findIn(parsed, one, this.#reported);
    const findings = this.#source.isEmbedded
      ? find(this.view).map((finding) => ({ ...finding, edits: undefined, suggestions: [] }))
      : holdFixes(this.view, one.rule, find);
    const reports = this.#place(one, findings);
    // A linter drops disabled reports only afterwards, when their edits would be in a shared fix.
    const active = activeAmong(reports);
    if (findings.length > 0) this.#reported.set(one.rule.name, active);
    const plan = planFixes(this.view.file.text, active);
    return reports.map((report) => ({ ...report, fix: plan.get(report.finding) }));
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

function activeAmong(reports: readonly Report[]): Finding<string>[] {
  return reports.flatMap(({ finding, isDisabled }) => (isDisabled ? [] : finding));
}

function findIn(
  { file, program }: Parsed,
  { rule, context: { settings, cwd, options } }: Enabled,
  reported: Reported,
): readonly Finding<string>[] {
  const checker = program.getTypeChecker();
  return rule.find({ file, program, checker, settings, cwd, reported }, options);
}
