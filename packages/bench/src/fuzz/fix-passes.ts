import { cachedPer } from "@typerung/analysis/base";
import {
  type Files,
  programOf,
  type Project,
  PROJECT_ROOT,
  sourceFileOf,
} from "@typerung/contract/memory-project";
import { applyEdits, type Edit } from "@typerung/plugin/edits/edit";
import type { Rule } from "@typerung/plugin/rule/create-rule";
import { type Finding, startOf } from "@typerung/plugin/rule/finding";
import { planFixes } from "@typerung/plugin/rule/plan-fixes";
import type ts from "typescript";

/** The rules that are on, each with its options. */
export type Config = ReadonlyMap<Rule, readonly unknown[]>;

/** A file's findings, by the name of their rule. */
export type Reports = ReadonlyMap<string, readonly Finding<string>[]>;

const MOST_PASSES = 10;

function onSave(finding: Finding<string>): Finding<string> {
  return finding.heldBecause ? { ...finding, edits: undefined } : finding;
}

/** Does what `eslint --fix` does, at a fraction of its cost: no second syntax tree, no config. */
export class Fixer {
  /** The rules whose fixes have been applied. */
  readonly fixing = new Set<string>();
  /** Whether fixes of several rules went into one pass over one file. */
  hasMixedPass = false;
  readonly #projectOf: (files: Files, path: string) => Project;
  readonly #reportsIn: (program: ts.Program) => (file: ts.SourceFile) => Reports;

  /** `projectOf` gives what is compiled to lint one of the files. */
  constructor(config: Config, projectOf: (files: Files, path: string) => Project) {
    this.#projectOf = projectOf;
    const ordered = [...config].sort(([a], [b]) => Number(a.runsLast) - Number(b.runsLast));
    this.#reportsIn = cachedPer((program: ts.Program) =>
      cachedPer((file: ts.SourceFile): Reports => {
        const reported = new Map<string, readonly Finding<string>[]>();
        const checker = program.getTypeChecker();
        const subject = { file, program, checker, settings: {}, cwd: PROJECT_ROOT, reported };
        for (const [rule, options] of ordered)
          reported.set(rule.name, rule.find(subject, options).map(onSave));
        return reported;
      }),
    );
  }

  reports(files: Files, path: string): Reports {
    const program = programOf(this.#projectOf(files, path));
    return this.#reportsIn(program)(sourceFileOf(program, path));
  }

  /** One run over some files, where each sees the fixes of those before it. */
  run(files: Files, paths: readonly string[]): Files {
    let current = files;
    for (const path of paths) {
      for (let pass = 0; pass < MOST_PASSES; pass++) {
        const text = this.pass(current, path);
        if (text === current[path]) break;
        current = { ...current, [path]: text };
      }
    }
    return current;
  }

  /** A file's text after one pass, with the fixes of the chosen findings. */
  pass(files: Files, path: string, isChosen: () => boolean = () => true): string {
    const text = files[path] ?? "";
    const source = text.replace(/^\uFEFF/, "");
    const fixes = [...this.reports(files, path)].flatMap(([rule, findings]) =>
      Array.from(
        planFixes(
          source,
          findings.filter(({ edits }) => edits && isChosen()),
        ),
        ([finding, edit]) => ({ ...edit, rule, place: startOf(finding) }),
      ),
    );
    fixes.sort((a, b) => a.start - b.start || a.end - b.end || a.place - b.place);
    const kept: (Edit & { rule: string })[] = [];
    for (const fix of fixes) if (fix.start > (kept.at(-1)?.end ?? -1)) kept.push(fix);
    for (const { rule } of kept) this.fixing.add(rule);
    this.hasMixedPass ||= kept.some(({ rule }) => rule !== kept[0]?.rule);
    return text.slice(0, text.length - source.length) + applyEdits(source, kept);
  }
}
