import ts from "typescript";
import {
  canComplete,
  isSameValue,
  returnsValue,
  siblingOf,
  type Statements,
  withoutParentheses,
} from "../../syntax/index.ts";
import { memberAt } from "../../types/index.ts";
import { comparisonsIn } from "./comparisons.ts";
import {
  allArmsExit,
  destinationOf,
  lastStatementOf,
  type StatementBranching,
} from "./control-flow.ts";
import type { Coverage } from "./coverage.ts";
import { labelsOf, readSwitch } from "./read-branchings.ts";

/** How many statements on either side count as next to a branching. */
const NEARBY = 3;

/** Whether the code around a branching with no `default` or `else` plainly handles the rest. */
export function hasImpliedFallback(
  checker: ts.TypeChecker,
  branching: StatementBranching,
): boolean {
  if (branching.arms.length === 0) return false;
  const next = destinationOf(lastStatementOf(branching));
  if (next && !ts.isFunctionLike(next)) {
    if (allArmsExit(checker, branching)) return true;
    const endsSoon = !canComplete([next, ...statementsNear(next, 1)]);
    if (endsSoon && branching.arms.some(({ body }) => returnsValue(body))) return true;
  }
  return overridesDefault(checker, branching);
}

/** The few statements after (1) or before (-1) one, nearest first. */
export function statementsNear(statement: ts.Statement, direction: 1 | -1): ts.Statement[] {
  return Array.from({ length: NEARBY }, (_, index) =>
    siblingOf(statement, (index + 1) * direction),
  ).filter((sibling) => sibling !== undefined);
}

/** The variables that a body assigns with `=` in statements of its own. */
export function variablesSetBy(
  checker: ts.TypeChecker,
  body: Statements,
): ts.VariableDeclaration[] {
  return body.flatMap((statement) => {
    const assignment = ts.isExpressionStatement(statement) && statement.expression;
    if (!assignment || !ts.isBinaryExpression(assignment)) return [];
    const { left, operatorToken } = assignment;
    if (operatorToken.kind !== ts.SyntaxKind.EqualsToken || !ts.isIdentifier(left)) return [];
    const declaration = checker.getSymbolAtLocation(left)?.valueDeclaration;
    return declaration && ts.isVariableDeclaration(declaration) ? [declaration] : [];
  });
}

/** `let colour = "grey"`, and then arms that each pick another colour. */
function overridesDefault(checker: ts.TypeChecker, branching: StatementBranching): boolean {
  const { arms, node } = branching;
  const [first = [], ...others] = arms.map(({ body }) => variablesSetBy(checker, body));
  const above: ts.Node[] = statementsNear(node, -1);
  return first.some(
    (variable) =>
      above.includes(variable.parent.parent) &&
      (hasRealValue(variable) || isTestedBelow(variable, branching)) &&
      others.every((variables) => variables.includes(variable)),
  );
}

function hasRealValue({ initializer }: ts.VariableDeclaration): boolean {
  const blank = /^(?:""|''|``|0|null|undefined)$/;
  return !!initializer && !blank.test(withoutParentheses(initializer).getText());
}

/** `if (event)`, right below arms that each set `event`, provides for the rest. */
function isTestedBelow({ name }: ts.VariableDeclaration, branching: StatementBranching): boolean {
  const next = siblingOf(lastStatementOf(branching), 1);
  if (!next || !ts.isIfStatement(next)) return false;
  const test = next.expression.getText();
  return test.replace(/^!|\s*[!=]==?\s*(?:undefined|null)$/g, "") === name.getText();
}

/** Whether the `if`s and switches next to a branching test just the members that it leaves out. */
export function isSplitWithNeighbours(
  checker: ts.TypeChecker,
  branching: StatementBranching,
  { missing }: Coverage,
): boolean {
  const left = new Set(missing.map(({ value }) => value));
  const tested = new Set(
    [...statementsNear(branching.node, -1), ...statementsNear(lastStatementOf(branching), 1)]
      .map((neighbour) => labelsIn(neighbour, branching.subject))
      .map((labels) => labels.flatMap((label) => memberAt(checker, label) ?? []))
      .filter((members) => members.every(({ value }) => left.has(value)))
      .flatMap((members) => members.map(({ value }) => value)),
  );
  return tested.size === left.size;
}

function labelsIn(statement: ts.Statement, subject: ts.Expression): ts.Expression[] {
  if (ts.isSwitchStatement(statement)) {
    const other = readSwitch(statement);
    return isSameValue(other.subject, subject) ? labelsOf(other) : [];
  }
  const labels: ts.Expression[] = [];
  let link: ts.Statement | undefined = statement;
  for (; link && ts.isIfStatement(link); link = link.elseStatement) {
    const test = comparisonsIn(link.expression).find((each) => isSameValue(each.subject, subject));
    labels.push(...(test?.labels ?? []));
  }
  return labels;
}

/** Whether an arm of an outer test has picked the members, so that no new one can arrive. */
export function isInsideArmOnSubject(node: ts.Node, subject: ts.Expression): boolean {
  return !!ts.findAncestor(node, (inner) => {
    const { parent } = inner;
    if (ts.isFunctionLike(inner) || ts.isSourceFile(inner)) return "quit";
    if (ts.isCaseClause(inner)) {
      return isSameValue(withoutParentheses(inner.parent.parent.expression), subject);
    }
    return (
      ts.isIfStatement(parent) &&
      parent.thenStatement === inner &&
      comparisonsIn(parent.expression).some((test) => isSameValue(test.subject, subject))
    );
  });
}
