import ts from "typescript";
import { moduleStatementOf } from "../load-order/early-uses.ts";
import { append } from "../multimap.ts";
import { referentOf } from "../project/declarations.ts";
import { contains, walk } from "../syntax/walk.ts";
import { isReference } from "./uses.ts";

/** What some expressions take from the function and the class around them. */
export interface Surroundings {
  /** The uses of each local variable, in source order. */
  readonly locals: ReadonlyMap<ts.Declaration, readonly ts.Identifier[]>;
  /** Whether they use what has no meaning elsewhere: `this`, `await`, a private member, a hook. */
  readonly isAnchored: boolean;
}

/** Reads what expressions of one function would need if they stood at module level. */
export function surroundingsOf(
  checker: ts.TypeChecker,
  expressions: readonly ts.Expression[],
): Surroundings {
  const locals = new Map<ts.Declaration, ts.Identifier[]>();
  let isAnchored = false;
  for (const expression of expressions) {
    const statement = moduleStatementOf(expression);
    const isOwn = (node: ts.Node, isBoundary: (node: ts.Node) => boolean): boolean =>
      !ts.findAncestor(node.parent, (up) => (contains(expression, up) ? isBoundary(up) : "quit"));
    walk(expression, (node) => {
      isAnchored ||=
        (suspends(node) && isOwn(node, ts.isFunctionLike)) ||
        (isOfTheCall(node) && isOwn(node, bindsThis)) ||
        callsHookOrEval(node) ||
        isPrivateUse(checker, node);
      if (!ts.isIdentifier(node) || !isReference(node)) return;
      const declaration = referentOf(checker, node)?.declarations?.[0];
      if (!declaration || contains(expression, declaration)) return;
      if (!isLocalTo(statement, declaration)) return;
      if (isVariable(declaration)) append(locals, declaration, node);
      else isAnchored = true;
    });
  }
  return { locals, isAnchored };
}

/** Whether a declaration can be named only inside a module-level statement. */
export function isLocalTo(statement: ts.Node, declaration: ts.Node): boolean {
  if (declaration === statement || !contains(statement, declaration)) return false;
  const isPartOfName = (node: ts.Node): boolean =>
    ts.isBindingElement(node) ||
    ts.isObjectBindingPattern(node) ||
    ts.isArrayBindingPattern(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isVariableDeclarationList(node);
  const owner = ts.findAncestor(declaration, (node) => !isPartOfName(node));
  return owner !== statement || !ts.isVariableStatement(statement);
}

function isVariable(declaration: ts.Node): boolean {
  return (
    ts.isVariableDeclaration(declaration) ||
    ts.isParameter(declaration) ||
    ts.isBindingElement(declaration) ||
    ts.isFunctionDeclaration(declaration)
  );
}

function bindsThis(node: ts.Node): boolean {
  return (ts.isFunctionLike(node) && !ts.isArrowFunction(node)) || ts.isClassLike(node);
}

function suspends(node: ts.Node): boolean {
  return ts.isAwaitExpression(node) || ts.isYieldExpression(node);
}

function isOfTheCall(node: ts.Node): boolean {
  if (ts.isIdentifier(node)) return ["arguments", "this"].includes(node.text) && isReference(node);
  if (ts.isMetaProperty(node)) return node.keywordToken === ts.SyntaxKind.NewKeyword;
  const { SuperKeyword, ThisKeyword } = ts.SyntaxKind;
  return node.kind === ThisKeyword || node.kind === SuperKeyword || ts.isThisTypeNode(node);
}

function callsHookOrEval(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  const callee = node.expression;
  if (ts.isIdentifier(callee)) return /^(?:eval$|use$|use[A-Z0-9])/.test(callee.text);
  return (
    ts.isPropertyAccessExpression(callee) &&
    ts.isIdentifier(callee.expression) &&
    /^[A-Z]\w*\.use(?:$|[A-Z0-9])/.test(`${callee.expression.text}.${callee.name.text}`)
  );
}

function isPrivateUse(checker: ts.TypeChecker, node: ts.Node): boolean {
  if (ts.isPrivateIdentifier(node)) return true;
  let declarations: readonly (ts.Declaration | undefined)[] = [];
  if (ts.isNewExpression(node)) declarations = [checker.getResolvedSignature(node)?.declaration];
  if (ts.isPropertyAccessExpression(node)) {
    declarations = checker.getSymbolAtLocation(node.name)?.declarations ?? [];
  }
  const { NonPublicAccessibilityModifier } = ts.ModifierFlags;
  return declarations.some(
    (each) => each && ts.getCombinedModifierFlags(each) & NonPublicAccessibilityModifier,
  );
}
