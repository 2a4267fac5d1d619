import ts from "typescript";
import { valueOriginsOf } from "../../flow/index.ts";
import { picksOperand } from "../../syntax/index.ts";

export type Literal = ts.NumericLiteral | ts.StringLiteral;

const DETECTS = /\b(?:availableParallelism|cpus|hardwareConcurrency|resolveWorkers)\b/;
const CONVERTS = /^(?:Number|(?:Number\.)?parseInt|Math\.(?:floor|ceil|round))$/;

/**
 * The literals that a count can be, followed back through variables, defaults, properties and
 * arguments. One that only caps or backs up a detected count is left out.
 */
export function literalsBehind(program: ts.Program, count: ts.Node): Literal[] {
  const isDetected = (value: ts.Node): boolean =>
    valueOriginsOf(program, value, { redirect: operandsOf }).some(
      (node) => ts.isExpression(node) && !operandsOf(node) && DETECTS.test(node.getText()),
    );
  const redirect = (node: ts.Node): readonly ts.Node[] | undefined => {
    const operands = operandsOf(node);
    const isArithmetic = ts.isBinaryExpression(node) && !picksOperand(node);
    return operands && (isArithmetic || isDetected(node)) ? [] : operands;
  };
  // One worker is a decision to run in series, which fits any machine.
  return valueOriginsOf(program, count, { redirect })
    .filter((node) => ts.isNumericLiteral(node) || ts.isStringLiteral(node))
    .filter(({ text }) => /^\d+$/.test(text) && Number(text) > 1);
}

function operandsOf(node: ts.Node): readonly ts.Expression[] | undefined {
  if (ts.isPrefixUnaryExpression(node))
    return node.operator === ts.SyntaxKind.PlusToken ? [node.operand] : [];
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  if (ts.isConditionalExpression(node)) {
    const branches = [node.whenTrue, node.whenFalse];
    // `CI ? 2 : undefined` sizes the pool for one known machine, and detects elsewhere.
    return DETECTS.test(node.condition.getText()) ||
      branches.some((branch) => branch.getText() === "undefined")
      ? []
      : branches;
  }
  if (!ts.isCallExpression(node)) return undefined;
  const callee = node.expression.getText();
  if (callee === "Math.min") return node.arguments;
  if (callee === "Math.max")
    return node.arguments.filter((argument) => !ts.isNumericLiteral(argument));
  return CONVERTS.test(callee) ? node.arguments.slice(0, 1) : undefined;
}
