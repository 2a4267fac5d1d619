import ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import {
  canComplete,
  isSameValue,
  nodesOfKind,
  siblingOf,
  type Statements,
  withoutBraces,
  withoutParentheses,
} from "../../syntax/index.ts";
import type {
  Arm,
  Branching,
  IfBranching,
  SwitchBranching,
  TernaryBranching,
} from "./branching.ts";
import { type Comparison, comparisonsIn } from "./comparisons.ts";

/**
 * The file's switches, and its chains of two or more arms, in source order. Syntax only: a label
 * can be any expression, and a subject can have side effects. No test belongs to two chains.
 */
export const branchingsOf = cachedPer((file: ts.SourceFile): readonly Branching[] => {
  const { ConditionalExpression, IfStatement, SwitchStatement } = ts.SyntaxKind;
  return [
    ...nodesOfKind<ts.SwitchStatement>(file, SwitchStatement).map(readSwitch),
    ...chains(nodesOfKind<ts.IfStatement>(file, IfStatement), readIfs),
    ...chains(nodesOfKind<ts.ConditionalExpression>(file, ConditionalExpression), readTernaries),
  ].sort((a, b) => a.node.pos - b.node.pos);
});

function chains<Link extends ts.IfStatement | ts.ConditionalExpression>(
  links: readonly Link[],
  read: (first: Link, subject: ts.Expression) => Branching,
): Branching[] {
  const taken = new Set<ts.Node>();
  return links.flatMap((link) => {
    if (taken.has(link)) return [];
    const [longest] = comparisonsIn(ts.isIfStatement(link) ? link.expression : link.condition)
      .map(({ subject }) => read(link, subject))
      .sort((a, b) => b.arms.length - a.arms.length);
    if (!longest || longest.arms.length < 2) return [];
    for (const arm of longest.arms) taken.add(arm.node);
    return [longest];
  });
}

/** Reads one switch. */
export function readSwitch(node: ts.SwitchStatement): SwitchBranching {
  const { clauses } = node.caseBlock;
  const arms: Arm<ts.CaseClause, Statements>[] = [];
  let fallback: SwitchBranching["fallback"];
  let labels: ts.Expression[] = [];
  let isFallback = false;
  for (const clause of clauses) {
    if (ts.isCaseClause(clause)) labels.push(withoutParentheses(clause.expression));
    else isFallback = true;
    if (clause.statements.length === 0 && clause !== clauses.at(-1)) continue;
    const body = withoutBraces(clause.statements);
    if (ts.isCaseClause(clause) && !isFallback) arms.push({ node: clause, labels, body });
    else fallback = { node: clause, labels, body };
    labels = [];
    isFallback = false;
  }
  return { kind: "switch", node, subject: withoutParentheses(node.expression), arms, fallback };
}

function readIfs(node: ts.IfStatement, subject: ts.Expression): IfBranching {
  const arms: Arm<ts.IfStatement, Statements>[] = [];
  let last = node;
  let allExit = true;
  let next: ts.Statement | undefined = node;
  while (next && ts.isIfStatement(next)) {
    const labels = comparisonOf(next.expression, subject)?.labels;
    if (!labels) break;
    if (next !== arms.at(-1)?.node.elseStatement) last = next;
    const body = withoutBraces([next.thenStatement]);
    arms.push({ node: next, labels, body });
    allExit &&= !canComplete(body);
    next = next.elseStatement ?? (allExit ? siblingOf(last, 1) : undefined);
  }
  const otherwise = arms.at(-1)?.node.elseStatement;
  const fallback = otherwise && { node: otherwise, labels: [], body: withoutBraces([otherwise]) };
  return { kind: "if", node, last, subject, arms, fallback };
}

function readTernaries(node: ts.ConditionalExpression, subject: ts.Expression): TernaryBranching {
  const arms: Arm<ts.ConditionalExpression, ts.Expression>[] = [];
  let rest: ts.Expression = node;
  for (let next: ts.Expression = node; ts.isConditionalExpression(next);) {
    const labels = comparisonOf(next.condition, subject)?.labels;
    if (!labels) break;
    arms.push({ node: next, labels, body: next.whenTrue });
    rest = next.whenFalse;
    next = withoutParentheses(rest);
  }
  return { kind: "ternary", node, subject, arms, fallback: { node: rest, labels: [], body: rest } };
}

function comparisonOf(condition: ts.Expression, subject: ts.Expression): Comparison | undefined {
  return comparisonsIn(condition).find((reading) => isSameValue(reading.subject, subject));
}

/** Every label of a branching, those that share the fallback's body included. */
export function labelsOf({ arms, fallback }: Branching): ts.Expression[] {
  return [...arms, ...(fallback ? [fallback] : [])].flatMap((arm) => arm.labels);
}
