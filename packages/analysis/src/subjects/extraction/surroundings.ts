import ts from "typescript";
import { append } from "../../base/index.ts";
import { LIBRARIES } from "../../libraries/index.ts";
import { contains, isReference, walk } from "../../syntax/index.ts";
import { referentOf } from "../../types/index.ts";
import { moduleStatementOf } from "../../uses/index.ts";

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
        isBoundToCaller(node) ||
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

function isBoundToCaller(node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  return (
    node.expression.getText() === "eval" ||
    LIBRARIES.some((library) => library.isBoundToCaller?.(node))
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
