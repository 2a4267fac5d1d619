import type { Mistake } from "@typerung/analysis/subjects/debt";
import { mistakeOf } from "@typerung/plugin/baseline/mistake";
import { allRules } from "@typerung/plugin/rules/index";
import type ts from "typescript";
import { viewOf, writtenSpan } from "./component-view.ts";
import { messageOf, type RuleRunner } from "./rule-runner.ts";
import type { CompilerError } from "./diagnose.ts";
import { skippedBecause, skippedIn } from "./stand-ins.ts";

/** A compiler error or a rule's finding. It keeps its file alive, but no program. */
export interface Problem extends Mistake {
  readonly message: string;
  readonly isFixable: boolean;
}

export function compilerProblem(file: ts.SourceFile, error: CompilerError): Problem {
  const { code, start, length, message } = error;
  return { rule: `TS${code}`, file, start, length, message, isFixable: false, members: [] };
}

export function ruleProblems(runner: RuleRunner, file: ts.SourceFile): Problem[] {
  const problems = allRules.flatMap((rule) =>
    runner.findings(file, rule).map((finding) => ({
      ...mistakeOf(rule.name, file, finding),
      message: messageOf(rule, finding),
      isFixable: Boolean(finding.edits?.length),
    })),
  );
  const view = viewOf(file);
  if (!view) return problems;
  return problems.flatMap((problem) => {
    const { start, length, isAdded } = writtenSpan(view, problem);
    return isAdded ? [] : { ...problem, file: view.written, start, length, isFixable: false };
  });
}

/** It is no rule, and never enters a baseline. */
export const SKIPPED_FILE = "typerung/skipped-file";

/** A problem at the top of each file that is past the limits. */
export function skippedProblems(program: ts.Program): Problem[] {
  return skippedIn(program).map((file) => ({
    rule: SKIPPED_FILE,
    file,
    start: 0,
    length: 0,
    message: `This file was skipped: ${skippedBecause(file)}.`,
    isFixable: false,
    members: [],
  }));
}

/** Where a problem is. Lines and columns count from 1, and the end is exclusive. */
export interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function regionOf({ file, start, length }: Problem): Region {
  const from = file.getLineAndCharacterOfPosition(start);
  const to = file.getLineAndCharacterOfPosition(start + length);
  return {
    line: from.line + 1,
    column: from.character + 1,
    endLine: to.line + 1,
    endColumn: to.character + 1,
  };
}

export function byPlace(a: Problem, b: Problem): number {
  return compareText(a.file.fileName, b.file.fileName) || a.start - b.start;
}

/** By code unit, which unlike a locale's order is the same on every machine. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
