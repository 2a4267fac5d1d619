import ts from "typescript";
import {
  type Call,
  functionAround,
  isCall,
  isMemberAccess,
  type MemberAccess,
  picksOperand,
  storesOperand,
  testsEquality,
} from "../syntax/index.ts";

interface To<Kind extends string, Node extends ts.Node> {
  readonly kind: Kind;
  readonly to: Node;
}

/** What the code right around an expression does with its value. */
export type Step =
  /** Parentheses, `!` and `as const`. */
  | To<"wrapper", ts.Expression>
  | To<"satisfies", ts.SatisfiesExpression>
  | To<"cast", ts.AssertionExpression>
  | To<"await", ts.AwaitExpression>
  /** A branch of a ternary, or an operand of `||` or `??`. */
  | (To<"choice", ts.Expression> & { readonly other: ts.Expression })
  /** The right operand of `&&` or of a comma. */
  | To<"last", ts.BinaryExpression>
  /** An operand of `===` and its kin, a switch's subject, or a `case` label. */
  | (To<"comparison", ts.Node> & { readonly others: readonly ts.Expression[] })
  /** The right operand of `=`, `||=`, `&&=` or `??=`. */
  | To<"assignment", ts.BinaryExpression>
  /** An operand of any other binary operator, or the target of an assignment. */
  | To<"operand", ts.BinaryExpression>
  /** The object of `a.b` or `a[b]`. */
  | To<"member", MemberAccess>
  | To<"key", ts.ElementAccessExpression | ts.ComputedPropertyName>
  | To<"callee" | "argument", Call>
  | To<"element", ts.ArrayLiteralExpression>
  | To<"property", ts.PropertyAssignment | ts.ShorthandPropertyAssignment | ts.JsxAttribute>
  | To<"spreadElements", ts.SpreadElement | ts.YieldExpression>
  | To<"spreadProperties", ts.SpreadAssignment | ts.JsxSpreadAttribute>
  | To<"jsx", ts.JsxExpression>
  | To<"template", ts.TemplateExpression>
  | To<"loop", ts.ForOfStatement>
  /** Returned or yielded. */
  | To<"result", ts.SignatureDeclaration>
  | To<"initializer", Initialized>
  | To<"export", ts.ExportAssignment>
  /** Only tested, counted with, thrown or dropped, which any type allows. */
  | To<"end", ts.Node>
  | To<"unknown", ts.Node>;

export type Initialized =
  ts.VariableDeclaration | ts.ParameterDeclaration | ts.PropertyDeclaration | ts.BindingElement;

const { SyntaxKind } = ts;

const ENDS = new Set([
  SyntaxKind.DoStatement,
  SyntaxKind.ExpressionStatement,
  SyntaxKind.ForInStatement,
  SyntaxKind.ForStatement,
  SyntaxKind.IfStatement,
  SyntaxKind.PrefixUnaryExpression,
  SyntaxKind.ThrowStatement,
  SyntaxKind.TypeOfExpression,
  SyntaxKind.VoidExpression,
  SyntaxKind.WhileStatement,
]);

/** Classifies the one construct that uses an expression. Syntax only. */
export function stepFrom(node: ts.Node): Step {
  const { parent: to } = node;
  if (ENDS.has(to.kind)) return { kind: "end", to };
  if (ts.isParenthesizedExpression(to) || ts.isNonNullExpression(to))
    return { kind: "wrapper", to };
  if (ts.isSatisfiesExpression(to)) return { kind: "satisfies", to };
  if (ts.isAssertionExpression(to))
    return { kind: ts.isConstTypeReference(to.type) ? "wrapper" : "cast", to };
  if (ts.isAwaitExpression(to)) return { kind: "await", to };
  if (ts.isBinaryExpression(to)) return stepFromOperand(node, to);
  if (ts.isConditionalExpression(to)) {
    if (to.condition === node) return { kind: "end", to };
    return { kind: "choice", to, other: to.whenTrue === node ? to.whenFalse : to.whenTrue };
  }
  if (ts.isSwitchStatement(to)) {
    const others = to.caseBlock.clauses.filter(ts.isCaseClause).map(({ expression }) => expression);
    return { kind: "comparison", to, others };
  }
  if (ts.isCaseClause(to)) return { kind: "comparison", to, others: [to.parent.parent.expression] };
  if (isMemberAccess(to) && to.expression === node) return { kind: "member", to };
  if (ts.isElementAccessExpression(to) || ts.isComputedPropertyName(to)) return { kind: "key", to };
  if (isCall(to)) return { kind: to.expression === node ? "callee" : "argument", to };
  return stepIntoLiteral(to) ?? stepIntoStatement(node, to) ?? { kind: "unknown", to };
}

function stepFromOperand(node: ts.Node, to: ts.BinaryExpression): Step {
  const isLeft = to.left === node;
  const other = isLeft ? to.right : to.left;
  const { kind } = to.operatorToken;
  if (picksOperand(to)) return { kind: "choice", to, other };
  if (testsEquality(to)) return { kind: "comparison", to, others: [other] };
  if (kind === SyntaxKind.AmpersandAmpersandToken || kind === SyntaxKind.CommaToken)
    return { kind: isLeft ? "end" : "last", to };
  return { kind: !isLeft && storesOperand(to) ? "assignment" : "operand", to };
}

function stepIntoLiteral(to: ts.Node): Step | undefined {
  if (ts.isArrayLiteralExpression(to)) return { kind: "element", to };
  if (ts.isPropertyAssignment(to) || ts.isShorthandPropertyAssignment(to) || ts.isJsxAttribute(to))
    return { kind: "property", to };
  if (ts.isSpreadElement(to) || (ts.isYieldExpression(to) && to.asteriskToken))
    return { kind: "spreadElements", to };
  if (ts.isSpreadAssignment(to) || ts.isJsxSpreadAttribute(to))
    return { kind: "spreadProperties", to };
  if (ts.isJsxExpression(to)) return { kind: "jsx", to };
  return ts.isTemplateSpan(to) ? { kind: "template", to: to.parent } : undefined;
}

function stepIntoStatement(node: ts.Node, to: ts.Node): Step | undefined {
  if (ts.isForOfStatement(to) && to.expression === node) return { kind: "loop", to };
  if (ts.isExportAssignment(to)) return { kind: "export", to };
  if (ts.isReturnStatement(to) || ts.isYieldExpression(to) || ts.isArrowFunction(to)) {
    const owner = functionAround(node);
    return owner && { kind: "result", to: owner };
  }
  const isInitialized =
    ts.isVariableDeclaration(to) ||
    ts.isParameter(to) ||
    ts.isPropertyDeclaration(to) ||
    ts.isBindingElement(to);
  return isInitialized && to.initializer === node ? { kind: "initializer", to } : undefined;
}

/** The variable that a loop declares for its elements. */
export function variableOf({ initializer }: ts.ForOfStatement): ts.VariableDeclaration | undefined {
  return ts.isVariableDeclarationList(initializer) ? initializer.declarations[0] : undefined;
}
