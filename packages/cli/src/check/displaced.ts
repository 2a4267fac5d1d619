import { cachedPer, groupBy } from "@typerung/analysis/base";
import { type Comment, commentsOf, nodeAround } from "@typerung/analysis/syntax";
import ts from "typescript";
import type { Problem } from "../project/problems.ts";

/** Wider than formatters are set. */
const LONGEST_LINE = 160;

const UNUSED_EXPECTATION = "TS2578";

const FOR_COMPILER = /^\/[/*][\s/*]*@ts-(?:ignore|expect-error)/;
const FOR_RULES = /^\/[/*]\s*(?:es|ox)lint-disable-(next-)?line\b(.*?)(?:\s--.*|\*\/)?$/s;

/** The rest of a comment's line, which in JSX holds a brace, and any blank or comment lines. */
const GAP = /.*(?:\s+|\/\/.*)*/y;

/**
 * The problems that only a line break keeps from being suppressed. A comment such as `@ts-ignore`
 * covers one line, and a formatter may wrap that line.
 */
export function displacedAmong(fresh: readonly Problem[], all: readonly Problem[]): Set<Problem> {
  const isLeftBehind = ({ rule, file, start }: Problem): boolean =>
    rule === UNUSED_EXPECTATION &&
    all.some((other) => {
      const comment = other.file === file ? suppressionOf(other) : undefined;
      return comment !== undefined && comment.pos <= start && start < comment.end;
    });
  return new Set(fresh.filter((problem) => suppressionOf(problem) ?? isLeftBehind(problem)));
}

function suppressionOf(problem: Problem): Comment | undefined {
  const { file, start, rule } = problem;
  if (rule === UNUSED_EXPECTATION) return undefined;
  const over = (offset: number): Comment[] =>
    commentsByCoveredLine(file)
      .get(lineOf(file, offset))
      ?.filter(({ text }) => suppresses(text, rule)) ?? [];
  for (let node = nodeAround(file, problem); node !== file; node = node.parent) {
    // In a chain of calls, a line starts at the method's name.
    const starts = [node.getStart(), ...(ts.isCallExpression(node) ? [node.expression.end] : [])];
    const [comment] = [
      ...starts.filter((from) => fitsOneLine(file, from, start)).flatMap(over),
      ...(fitsOneLine(file, start, node.end) ? over(node.end).filter(isTrailing) : []),
    ];
    if (comment ?? startsOwnLine(node)) return comment;
  }
  return undefined;
}

const commentsByCoveredLine = cachedPer((file: ts.SourceFile): Map<number, Comment[]> => {
  const all = /@ts-|lint-disable/.test(file.text) ? commentsOf(file) : [];
  const directives = all.filter(({ text }) => FOR_COMPILER.test(text) || FOR_RULES.test(text));
  return groupBy(directives, (comment) => {
    if (isTrailing(comment)) return lineOf(file, comment.pos);
    GAP.lastIndex = comment.end;
    return lineOf(file, comment.end + (GAP.exec(file.text)?.[0].length ?? 0));
  });
});

function lineOf(file: ts.SourceFile, offset: number): number {
  return file.getLineAndCharacterOfPosition(offset).line;
}

function fitsOneLine({ text }: ts.SourceFile, from: number, to: number): boolean {
  if (from > to || to - from > LONGEST_LINE * 10) return false;
  return text.slice(from, to).replace(/\s+/g, " ").length <= LONGEST_LINE;
}

/** At no width does a formatter put these on the line of what holds them. */
function startsOwnLine(node: ts.Node): boolean {
  const { parent } = node;
  return (
    ts.isBlock(parent) ||
    ts.isModuleBlock(parent) ||
    ts.isCaseBlock(parent) ||
    ts.isClassElement(node) ||
    ts.isEnumMember(node) ||
    (ts.isStatement(node) && (ts.isCaseClause(parent) || ts.isDefaultClause(parent))) ||
    (ts.isTypeElement(node) && ts.isInterfaceDeclaration(parent))
  );
}

function isTrailing({ text }: Comment): boolean {
  const directive = FOR_RULES.exec(text);
  return directive !== null && directive[1] === undefined;
}

function suppresses(comment: string, rule: string): boolean {
  if (rule.startsWith("TS")) return FOR_COMPILER.test(comment);
  const named = FOR_RULES.exec(comment)?.[2];
  return named !== undefined && (named.trim() === "" || named.split(/[\s,]+/).includes(rule));
}
