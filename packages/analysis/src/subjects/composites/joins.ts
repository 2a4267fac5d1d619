import ts from "typescript";
import { nodesOfKind } from "../../syntax/index.ts";

/** How a composite names one of its parts: `phase1`, `batches.phase1`, or the key `"phase1"`. */
export interface Part {
  readonly name: string;
  /** The identifier or string that reads `name`. */
  readonly token: ts.MemberName | ts.StringLiteralLike;
  /** The whole reference, with any holder. */
  readonly reference: ts.Expression;
  /** The `batches` of `batches.phase1`. */
  readonly holder: ts.Expression | undefined;
}

/** A named value or function, and the things that it puts together. */
export interface Join {
  readonly owner: ts.Declaration;
  readonly name: ts.Identifier | ts.StringLiteral;
  readonly parts: readonly Part[];
}

type Owner =
  | ts.VariableDeclaration
  | ts.PropertyAssignment
  | ts.PropertyDeclaration
  | ts.FunctionDeclaration
  | ts.MethodDeclaration
  | ts.GetAccessorDeclaration;

const OWNER_KINDS: readonly Owner["kind"][] = [
  ts.SyntaxKind.VariableDeclaration,
  ts.SyntaxKind.PropertyAssignment,
  ts.SyntaxKind.PropertyDeclaration,
  ts.SyntaxKind.FunctionDeclaration,
  ts.SyntaxKind.MethodDeclaration,
  ts.SyntaxKind.GetAccessor,
];

/** Methods whose receiver and arguments all end up in, or make up, the result. */
const JOINING_METHODS = new Set([
  "all",
  "allSettled",
  "assign",
  "concat",
  "filter",
  "flat",
  "flatMap",
  "forEach",
  "freeze",
  "from",
  "join",
  "map",
  "push",
  "reduce",
  "sort",
]);

/** The file's declarations that join at least two things. It needs no checker. */
export function joinsIn(file: ts.SourceFile): Join[] {
  return OWNER_KINDS.flatMap((kind) => nodesOfKind<Owner>(file, kind)).flatMap((owner) => {
    const { name } = owner;
    const content = "body" in owner ? owner.body : "initializer" in owner && owner.initializer;
    if (!content || !name || (!ts.isIdentifier(name) && !ts.isStringLiteral(name))) return [];
    const parts = partsIn(content);
    return parts.length > 1 ? { owner, name, parts } : [];
  });
}

function partsIn(content: ts.Node): Part[] {
  const parts: Part[] = [];
  const isFunction = ts.isArrowFunction(content) || ts.isFunctionExpression(content);
  const pending: ts.Node[] = [isFunction ? content.body : content];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const part = partAt(node);
    if (part) parts.push(part);
    else for (const inner of joinedBy(node).toReversed()) if (inner) pending.push(inner);
  }
  return parts;
}

function partAt(node: ts.Node): Part | undefined {
  const part = (token: Part["token"], reference: ts.Expression, holder?: ts.Expression): Part => ({
    name: token.text,
    token,
    reference,
    holder,
  });
  if (ts.isIdentifier(node)) return part(node, node);
  if (ts.isStringLiteralLike(node) && ts.isArrayLiteralExpression(node.parent))
    return part(node, node);
  if (ts.isPropertyAccessExpression(node) && isPath(node.expression))
    return part(node.name, node, node.expression);
  const isKeyed = ts.isElementAccessExpression(node) && isPath(node.expression);
  return isKeyed && ts.isStringLiteralLike(node.argumentExpression)
    ? part(node.argumentExpression, node, node.expression)
    : undefined;
}

function isPath(expression: ts.Expression): boolean {
  const root = ts.isPropertyAccessExpression(expression) ? expression.expression : expression;
  return ts.isIdentifier(root) || root.kind === ts.SyntaxKind.ThisKeyword;
}

/** What a node puts together without a condition. A choice among parts is no join. */
function joinedBy(node: ts.Node): readonly (ts.Node | undefined)[] {
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) return node.properties.filter(ts.isSpreadAssignment);
  if (ts.isBlock(node)) return node.statements;
  if (ts.isTryStatement(node)) return [node.tryBlock];
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.map(({ initializer }) => initializer);
  if (ts.isNewExpression(node)) return node.arguments?.length === 1 ? node.arguments : [];
  if (ts.isCallExpression(node)) {
    const callee = node.expression;
    if (ts.isPropertyAccessExpression(callee) && JOINING_METHODS.has(callee.name.text))
      return [callee.expression, ...node.arguments];
    return [
      ts.isPropertyAccessExpression(callee) && !isPath(callee.expression)
        ? callee.expression
        : callee,
      ...node.arguments,
    ];
  }
  const wraps =
    ts.isSpreadElement(node) ||
    ts.isSpreadAssignment(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isExpressionStatement(node) ||
    ts.isReturnStatement(node) ||
    ts.isForOfStatement(node);
  return wraps ? [node.expression] : [];
}
