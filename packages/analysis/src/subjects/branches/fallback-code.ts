import ts from "typescript";
import {
  calleeName,
  canComplete,
  commentsBetween,
  isSameValue,
  trailingComments,
  walk,
  withoutCasts,
} from "../../syntax/index.ts";
import { stepsOf } from "../../uses/index.ts";
import { COMPLAINS } from "../../words/index.ts";
import type { Branching } from "./branching.ts";
import { allArmsExit, compilerStops, destinationOf, lastStatementOf } from "./control-flow.ts";
import { typeofOperand } from "./coverage.ts";
import { statementsNear } from "./implied-fallback.ts";

/** What runs for a value that no arm names. */
export interface FallbackCode {
  /** Statements, or the last branch of a ternary. */
  readonly nodes: readonly ts.Node[];
  /** The comments in it, and between it and the arm above. */
  readonly comments: string;
}

/** A `default`, an `else`, a last `:`, or the first statements below arms that all exit. */
export function fallbackCodeOf(
  checker: ts.TypeChecker,
  branching: Branching,
): FallbackCode | undefined {
  if (branching.kind === "ternary") {
    const { body } = branching.fallback;
    const start = branching.arms.at(-1)?.body.end ?? body.pos;
    return { nodes: [body], comments: commentsAround(body, start) };
  }
  const { fallback } = branching;
  if (fallback) {
    const { node, body } = fallback;
    // Comments below the last clause are outside it, though they are often all that it holds.
    const isLast = ts.isCaseOrDefaultClause(node) && node === node.parent.clauses.at(-1);
    return { nodes: body, comments: commentsAround(isLast ? node.parent : node, node.pos) };
  }
  const next = allArmsExit(checker, branching) && destinationOf(lastStatementOf(branching));
  if (!next || ts.isFunctionLike(next)) return undefined;
  const nodes = [next, ...statementsNear(next, 1)];
  return { nodes, comments: commentsAround(nodes.at(-1) ?? next, next.pos) };
}

/** The comments from an offset to the end of the line on which a node ends. */
export function commentsAround(last: ts.Node, start: number): string {
  const file = last.getSourceFile();
  const end = /[;,]/.test(file.text.charAt(last.end)) ? last.end + 1 : last.end;
  return [...commentsBetween(file, start, end), ...trailingComments(file, end)]
    .map(({ text }) => text)
    .join(" ");
}

/** The names and the text that some code holds, but for its types and its means of reporting a fault. */
export function wordingOf({ nodes }: FallbackCode): string {
  const texts: string[] = [];
  for (const root of nodes) {
    walk(root, (node) => {
      const hasText =
        ts.isIdentifier(node) ||
        ts.isStringLiteral(node) ||
        ts.isTemplateLiteralToken(node) ||
        ts.isJsxText(node);
      const isMeans =
        ts.isIdentifier(node) && (COMPLAINS.test(node.text) || node.text.endsWith("Error"));
      if (hasText && !isMeans) texts.push(node.text);
      return !ts.isTypeNode(node);
    });
  }
  return texts.join(" ");
}

/** Whether the code claims that no member arrives, with a cast that keeps the compiler from checking. */
export function castsToNever(branching: Branching, { nodes }: FallbackCode): boolean {
  const steps = stepsOf(typeofOperand(branching) ?? branching.subject);
  let found = false;
  for (const root of nodes) {
    walk(root, (node) => {
      if (ts.isAssertionExpression(node) && node.type.kind === ts.SyntaxKind.NeverKeyword) {
        const value = withoutCasts(node);
        found ||= steps.some((step) => isSameValue(withoutCasts(step), value));
      }
      // Below another test, the claim is about fewer members.
      return !found && !isTest(node);
    });
  }
  return found;
}

function isTest(node: ts.Node): boolean {
  return ts.isIfStatement(node) || ts.isSwitchStatement(node) || ts.isConditionalExpression(node);
}

/** Whether the code treats each value as a fault: it throws, or it logs one and does nothing else. */
export function rejects(checker: ts.TypeChecker, { nodes }: FallbackCode): boolean {
  const statements = nodes.filter(ts.isStatement);
  const stops = compilerStops(checker);
  const failure = statements.findIndex(
    (statement) =>
      ts.isThrowStatement(statement) ||
      (ts.isExpressionStatement(statement) && !canComplete([statement], stops)) ||
      returnsNeverCall(checker, statement),
  );
  if (failure >= 0) {
    return statements
      .slice(0, failure)
      .every(
        (statement) => ts.isVariableStatement(statement) || ts.isExpressionStatement(statement),
      );
  }
  return statements.some(complains) && statements.every((each) => complains(each) || isIdle(each));
}

function returnsNeverCall(checker: ts.TypeChecker, statement: ts.Statement): boolean {
  const value = ts.isReturnStatement(statement) && statement.expression;
  if (!value || !ts.isCallExpression(value)) return false;
  return (
    checker.getResolvedSignature(value)?.declaration?.type?.kind === ts.SyntaxKind.NeverKeyword
  );
}

function complains(statement: ts.Statement): boolean {
  const call = ts.isExpressionStatement(statement) && statement.expression;
  return !!call && ts.isCallExpression(call) && COMPLAINS.test(calleeName(call));
}

/** Whether the code does nothing, and yields nothing. */
export function isBlank({ nodes }: FallbackCode): boolean {
  return nodes.every(isIdle);
}

function isIdle(node: ts.Node): boolean {
  if (ts.isReturnStatement(node)) return !node.expression || isIdle(node.expression);
  if (!ts.isExpression(node)) return ts.isBreakOrContinueStatement(node);
  return /^(?:null|undefined|false|""|''|<>\s*<\/>)$/.test(withoutCasts(node).getText());
}
