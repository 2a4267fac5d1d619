import ts from "typescript";
import { referentOf, resolveAlias } from "../project/declarations.ts";
import { isProjectFile } from "../project/files.ts";
import { referencesTo } from "../project/references.ts";
import { isCall } from "../syntax/callees.ts";
import { picksOperand } from "../syntax/operators.ts";

export type Literal = ts.NumericLiteral | ts.StringLiteral;

const DETECTS = /\b(?:availableParallelism|cpus|hardwareConcurrency|resolveWorkers)\b/;
const CONVERTS = /^(?:Number|(?:Number\.)?parseInt|Math\.(?:floor|ceil|round))$/;
const MOST_NODES = 200;

/**
 * The literals that a count can be, followed back through variables, defaults, properties and
 * arguments. One that only caps or backs up a detected count is left out.
 */
export function sourcesOf(program: ts.Program, count: ts.Node): Literal[] {
  const literals: Literal[] = [];
  const seen = new Set<ts.Node>();
  /** Returns whether the value is detected on the machine. */
  const visit = (node: ts.Node | undefined): boolean => {
    if (!node || seen.has(node) || seen.size > MOST_NODES) return false;
    seen.add(node);
    if (ts.isNumericLiteral(node) || ts.isStringLiteral(node)) {
      // One worker is a decision to run in series, which fits any machine.
      if (/^\d+$/.test(node.text) && Number(node.text) > 1) literals.push(node);
      return false;
    }
    if (!ts.isExpression(node)) return valuesOf(program, node).map(visit).includes(true);
    const operands = operandsOf(node);
    const before = literals.length;
    const inner = operands ?? projectDeclarationOf(program, node);
    const isDetected =
      inner.map(visit).includes(true) || (!operands && DETECTS.test(node.getText()));
    const isArithmetic = ts.isBinaryExpression(node) && !picksOperand(node);
    if (operands && (isDetected || isArithmetic)) literals.length = before;
    return isDetected;
  };
  visit(count);
  return literals;
}

function operandsOf(node: ts.Expression): readonly ts.Expression[] | undefined {
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  )
    return [node.expression];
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

function projectDeclarationOf(program: ts.Program, node: ts.Expression): ts.Node[] {
  const checker = program.getTypeChecker();
  const name = ts.isCallExpression(node) ? node.expression : node;
  const symbol = referentOf(checker, name);
  const declaration = symbol && resolveAlias(checker, symbol).valueDeclaration;
  return declaration && isProjectFile(program, declaration.getSourceFile()) ? [declaration] : [];
}

/** What a declaration is given: its initialiser, assignments, arguments, or a function's results. */
function valuesOf(program: ts.Program, declaration: ts.Node): (ts.Node | undefined)[] {
  if (ts.isShorthandPropertyAssignment(declaration)) return [declaration.name];
  if (ts.isPropertyAssignment(declaration)) return [declaration.initializer];
  if (ts.isFunctionDeclaration(declaration))
    return (declaration.body?.statements ?? []).flatMap((statement) =>
      ts.isReturnStatement(statement) ? [statement.expression] : [],
    );
  if (ts.isBindingElement(declaration)) {
    const holder = program.getTypeChecker().getTypeAtLocation(declaration.parent);
    return [
      declaration.initializer,
      holder.getProperty((declaration.propertyName ?? declaration.name).getText())
        ?.valueDeclaration,
    ];
  }
  if (ts.isParameter(declaration))
    return [declaration.initializer, ...argumentsFor(program, declaration)];
  if (
    !ts.isVariableDeclaration(declaration) &&
    !ts.isPropertyDeclaration(declaration) &&
    !ts.isPropertySignature(declaration)
  )
    return [];
  const initializer = ts.isPropertySignature(declaration) ? undefined : declaration.initializer;
  if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) return [initializer];
  return [initializer, ...referencesTo(program, declaration).map(valueWrittenAt)];
}

function valueWrittenAt(name: ts.Node): ts.Node | undefined {
  const { parent } = name;
  if (ts.isObjectLiteralElement(parent) && parent.name === name) return parent;
  const target = ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name;
  const write = target.parent;
  const isAssigned =
    ts.isBinaryExpression(write) &&
    write.left === target &&
    write.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return isAssigned ? write.right : undefined;
}

function argumentsFor(
  program: ts.Program,
  parameter: ts.ParameterDeclaration,
): (ts.Node | undefined)[] {
  const { parent } = parameter;
  const callee =
    ts.isFunctionDeclaration(parent) || ts.isMethodDeclaration(parent) ? parent : parent.parent;
  if (
    !ts.isFunctionLike(callee) &&
    !ts.isClassDeclaration(callee) &&
    !ts.isVariableDeclaration(callee)
  )
    return [];
  const position = parent.parameters.indexOf(parameter);
  return referencesTo(program, callee).map((name) => {
    const target =
      ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
    const call = target.parent;
    return isCall(call) && call.expression === target ? call.arguments?.[position] : undefined;
  });
}
