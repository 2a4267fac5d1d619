import ts from "typescript";
import { canComplete, isBrokenOutOf, isLoop, siblingOf, type Stops } from "../../syntax/index.ts";
import { resolveAlias } from "../../types/index.ts";
import { stepsOf } from "../../uses/index.ts";
import type { IfBranching, SwitchBranching } from "./branching.ts";
import { coverageOf } from "./coverage.ts";
import { readSwitch } from "./read-branchings.ts";

export type StatementBranching = SwitchBranching | IfBranching;

/** The statement with which a branching ends. */
export function lastStatementOf(branching: StatementBranching): ts.Statement {
  return branching.kind === "if" ? branching.last : branching.node;
}

/** Where the compiler sees control stop: at a call that returns `never`, or an exhaustive switch. */
export function compilerStops(checker: ts.TypeChecker): Stops {
  return (statement) => {
    if (ts.isExpressionStatement(statement)) return isNeverCall(checker, statement.expression);
    // Older compilers do not count the members of a type parameter.
    if (checker.getTypeAtLocation(statement.expression).flags & ts.TypeFlags.Instantiable)
      return false;
    const coverage = coverageOf(checker, readSwitch(statement));
    return (
      !!coverage?.narrows &&
      coverage.missing.length === 0 &&
      !coverage.members.some(({ type }) => type.isIntersection())
    );
  };
}

function isNeverCall(checker: ts.TypeChecker, call: ts.Expression): boolean {
  if (!ts.isCallExpression(call)) return false;
  const returned = checker.getResolvedSignature(call)?.declaration?.type;
  if (returned?.kind !== ts.SyntaxKind.NeverKeyword) return false;
  // Flow analysis infers nothing, so each name on the way must have its type written out.
  return stepsOf(call.expression).every((step) => {
    const isDotted = !ts.isOptionalChain(step) && !ts.isElementAccessExpression(step);
    const symbol = isDotted && checker.getSymbolAtLocation(step);
    if (!symbol) return false;
    const { flags, valueDeclaration: declaration } = resolveAlias(checker, symbol);
    const { Class, Function, Method, Property, ValueModule, Variable } = ts.SymbolFlags;
    if (flags & (Class | Function | Method | ValueModule)) return true;
    const isAnnotated = !!declaration && "type" in declaration && !!declaration.type;
    return isAnnotated && (flags & (Property | Variable)) !== 0;
  });
}

/** Whether every arm leaves by `return`, `throw` or the like, so that none reaches the end. */
export function allArmsExit(checker: ts.TypeChecker, branching: StatementBranching): boolean {
  const stops = compilerStops(checker);
  if (branching.kind === "if") return branching.arms.every(({ body }) => !canComplete(body, stops));
  const last = branching.node.caseBlock.clauses.at(-1);
  return !!last && !isBrokenOutOf(branching.node) && !canComplete(last.statements, stops);
}

/**
 * What control comes to after a statement: the next statement that does something, or the function
 * whose end it reaches. `undefined` for a loop's next round, the next `case` or the end of the file.
 */
export function destinationOf(
  statement: ts.Statement,
): ts.Statement | ts.SignatureDeclaration | undefined {
  for (let node: ts.Node | undefined = statement; node;) {
    const next: ts.Statement | undefined = ts.isStatement(node) ? siblingOf(node, 1) : undefined;
    const parent: ts.Node = node.parent;
    if (next && ts.isBreakStatement(next) && !next.label) {
      node = ts.findAncestor(next, (outer) => ts.isSwitchStatement(outer) || isLoop(outer));
    } else if (next && doesNothing(next)) {
      node = next;
    } else if (next) {
      return ts.isContinueStatement(next) ? undefined : next;
    } else if (ts.isFunctionLike(parent)) {
      return parent;
    } else if (ts.isCaseOrDefaultClause(parent)) {
      node = parent === parent.parent.clauses.at(-1) ? parent.parent.parent : undefined;
    } else {
      const isDeadEnd = isLoop(parent) || ts.isSourceFile(parent) || ts.isClassElement(parent);
      node = isDeadEnd ? undefined : parent;
    }
  }
  return undefined;
}

function doesNothing(statement: ts.Statement): boolean {
  return (
    ts.isEmptyStatement(statement) ||
    ts.isFunctionDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement)
  );
}
