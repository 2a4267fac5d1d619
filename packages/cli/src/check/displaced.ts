import { type Comment, leadingComments } from "@typerung/analysis/syntax/comments";
import ts from "typescript";
import { nodeOfError } from "../project/node-at.ts";
import type { Problem } from "../project/problems.ts";

/** Wider than formatters are set. */
const LONGEST_LINE = 160;

const UNUSED_EXPECTATION = "TS2578";

/**
 * The problems that only a line break keeps from being suppressed. A comment such as `@ts-ignore`
 * covers one line, and a formatter may wrap that line.
 */
export function displacedAmong(fresh: readonly Problem[], all: readonly Problem[]): Set<Problem> {
  const isLeftBehind = ({ rule, file, start }: Problem): boolean =>
    rule === UNUSED_EXPECTATION &&
    all.some((other) => other.file === file && suppressionAbove(other)?.pos === start);
  return new Set(fresh.filter((problem) => suppressionAbove(problem) ?? isLeftBehind(problem)));
}

function suppressionAbove(problem: Problem): Comment | undefined {
  const { file, start } = problem;
  // A block's statements never share a line with what opens it.
  for (
    let node = nodeOfError(file, problem);
    node !== file && !ts.isBlock(node);
    node = node.parent
  ) {
    const from = node.getStart();
    if (from > start || start - from > LONGEST_LINE * 10) return undefined;
    if (file.text.slice(from, start).replace(/\s+/g, " ").length > LONGEST_LINE) return undefined;
    const comment = leadingComments(node).find(({ text }) => suppresses(text, problem.rule));
    if (comment) return comment;
  }
  return undefined;
}

function suppresses(comment: string, rule: string): boolean {
  if (rule.startsWith("TS")) return /^\/[/*][\s/*]*@ts-(?:ignore|expect-error)/.test(comment);
  const named = /^\/[/*]\s*eslint-disable-next-line\b(.*?)(?:\s--.*|\*\/)?$/s.exec(comment)?.[1];
  return named !== undefined && (named.trim() === "" || named.split(/[\s,]+/).includes(rule));
}
