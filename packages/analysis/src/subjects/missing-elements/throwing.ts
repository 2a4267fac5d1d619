import ts from "typescript";
import { stepFrom } from "../../flow/index.ts";
import {
  holderOf,
  isCall,
  isWritten,
  shortCircuits,
  storesOperand,
  walk,
} from "../../syntax/index.ts";
import { usesInFile } from "../../uses/index.ts";
import { carrierOf } from "./outcomes.ts";

const { SyntaxKind } = ts;

const NEEDS_OBJECT = /^Object\.(?:keys|values|entries|fromEntries)$|^Array\.from$/;

/** Whether the code right around a value throws when that is `undefined`. */
export function throwsOnUndefined(value: ts.Expression): boolean {
  const carrier = carrierOf(value);
  const step = stepFrom(carrier);
  switch (step.kind) {
    case "member":
      return !step.to.questionDotToken;
    case "callee":
      return ts.isNewExpression(step.to) || !step.to.questionDotToken;
    case "loop":
    case "spreadElements":
      return true;
    case "initializer":
      return ts.isVariableDeclaration(step.to) && !ts.isIdentifier(step.to.name);
    case "assignment":
      return (
        ts.isObjectLiteralExpression(step.to.left) || ts.isArrayLiteralExpression(step.to.left)
      );
    case "operand":
      return (
        step.to.right === carrier &&
        [SyntaxKind.InKeyword, SyntaxKind.InstanceOfKeyword].includes(step.to.operatorToken.kind)
      );
    case "argument":
      return step.to.arguments?.[0] === carrier && NEEDS_OBJECT.test(step.to.expression.getText());
    default:
      return ts.isTaggedTemplateExpression(step.to) && step.to.tag === carrier;
  }
}

/** Like `throwsOnUndefined`, or the value goes into a variable, and the next thing done with that throws. */
export function throwsAtOnce(checker: ts.TypeChecker, value: ts.Expression): boolean {
  if (throwsOnUndefined(value)) return true;
  const { parent: variable } = carrierOf(value);
  if (!ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name)) return false;
  const use = sureUsesAfter(checker, variable, variable.name).find(throwsOnUndefined);
  return !!use && !runsBetween(variable, use, hasEffect);
}

/** The uses of a variable that run whenever `start` has, unless something throws. */
export function sureUsesAfter(
  checker: ts.TypeChecker,
  start: ts.Node,
  name: ts.Identifier,
): ts.Identifier[] {
  const statement = statementOf(start);
  const block = statement && holderOf(statement);
  if (!block) return [];
  return usesInFile(checker, name).filter(
    (use) =>
      use.pos >= start.end &&
      ts.findAncestor(use, (node) => node.parent === block || !alwaysRuns(node))?.parent ===
        block &&
      !runsBetween(start, use, (node) => mayLeave(checker, node)),
  );
}

function statementOf(node: ts.Node): ts.Statement | undefined {
  return ts.findAncestor(node, ts.isStatement);
}

/** Whether a node runs each time that its parent does. */
function alwaysRuns(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isFunctionLike(parent) || ts.isClassLike(parent)) return false;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isOptionalChain(parent)) return parent.expression === node;
  if (ts.isBinaryExpression(parent)) {
    const isPlainStore = parent.operatorToken.kind === SyntaxKind.EqualsToken;
    return (
      parent.left === node || isPlainStore || !(shortCircuits(parent) || storesOperand(parent))
    );
  }
  if (ts.isForStatement(parent)) return parent.initializer === node || parent.condition === node;
  if (ts.isVariableStatement(parent)) return true;
  if (ts.isStatement(parent))
    return !ts.isDoStatement(parent) && "expression" in parent && parent.expression === node;
  return !ts.isBindingElement(parent) && !("statements" in parent);
}

/** Whether code that ends between `start` and a later use in its block passes a test. */
function runsBetween(start: ts.Node, use: ts.Node, test: (node: ts.Node) => boolean): boolean {
  let isFound = false;
  walk(statementOf(start)?.parent ?? start, (node) => {
    if (isFound || node.end <= start.end || node.pos >= use.pos) return false;
    isFound = node.pos >= start.end && node.end <= use.pos && test(node);
    return !ts.isFunctionLike(node);
  });
  return isFound;
}

function mayLeave(checker: ts.TypeChecker, node: ts.Node): boolean {
  if (ts.isCallExpression(node)) {
    const signature = checker.getResolvedSignature(node);
    if (!signature) return false;
    const { kind } = checker.getTypePredicateOfSignature(signature) ?? {};
    return (
      kind === ts.TypePredicateKind.AssertsIdentifier ||
      (signature.getReturnType().flags & ts.TypeFlags.Never) !== 0
    );
  }
  return (
    ts.isReturnStatement(node) ||
    ts.isThrowStatement(node) ||
    ts.isBreakOrContinueStatement(node) ||
    ts.isYieldExpression(node)
  );
}

function hasEffect(node: ts.Node): boolean {
  return (
    isCall(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isDeleteExpression(node) ||
    (ts.isBinaryExpression(node) && isWritten(node.left)) ||
    ((ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
      isWritten(node.operand))
  );
}
