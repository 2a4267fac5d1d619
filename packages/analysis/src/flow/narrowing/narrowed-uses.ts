import ts from "typescript";
import { contains, isWritten, walk, withoutParentheses } from "../../syntax/index.ts";
import { referentOf } from "../../types/index.ts";
import { declaredTypeOf, mentionsOf, moduleStatementOf } from "../../uses/index.ts";
import { isPathNode, narrowingPathOf } from "./paths.ts";
import { tolerates } from "./tolerance.ts";

/** What testing a key narrows, by path, each with the type that it has before the test. */
export type Narrowables = ReadonlyMap<string, ts.Type>;

/** The key itself, its object, what it was copied from, and what was destructured with it. */
export function narrowablesOf(checker: ts.TypeChecker, key: ts.Expression): Narrowables {
  const found = new Map<string, ts.Type>();
  const add = (node: ts.Node): void => {
    const path = narrowingPathOf(node);
    if (path && !found.has(path)) found.set(path, checker.getTypeAtLocation(node));
  };
  const addWithOwners = (expression: ts.Expression): void => {
    let link = withoutParentheses(expression);
    if (ts.isTypeOfExpression(link)) link = withoutParentheses(link.expression);
    add(link);
    while (
      ts.isPropertyAccessExpression(link) ||
      ts.isElementAccessExpression(link) ||
      ts.isNonNullExpression(link) ||
      (ts.isCallExpression(link) && ts.isOptionalChain(link))
    ) {
      link = withoutParentheses(link.expression);
      add(link);
    }
  };
  addWithOwners(key);

  const declaration = ts.isIdentifier(key) && checker.getSymbolAtLocation(key)?.valueDeclaration;
  if (!declaration) return found;
  if (ts.isVariableDeclaration(declaration) && declaration.initializer) {
    const source = withoutParentheses(declaration.initializer);
    const isMember = ts.isPropertyAccessExpression(source) || ts.isElementAccessExpression(source);
    if (isMember && isUnion(checker, source.expression)) add(source.expression);
  } else if (ts.isBindingElement(declaration) && isUnion(checker, declaration.parent)) {
    const { elements, parent } = declaration.parent;
    for (const element of elements) if (ts.isBindingElement(element)) add(element.name);
    if (ts.isVariableDeclaration(parent) && parent.initializer) add(parent.initializer);
  } else if (ts.isParameter(declaration) && !declaration.type) {
    // They may take their types from one union of tuples.
    for (const { name, type } of declaration.parent.parameters) if (!type) add(name);
  }
  return found;
}

/** The expressions in some code that compile only because the key's test has narrowed them. */
export function narrowedUses(
  checker: ts.TypeChecker,
  narrowables: Narrowables,
  code: readonly ts.Node[],
): ts.Expression[] {
  const uses: ts.Expression[] = [];
  for (const root of code) {
    walk(root, (node) => {
      if (!isPathNode(node)) return;
      const wide = narrowables.get(narrowingPathOf(node) ?? "");
      if (!wide) return;
      const isUsed = isInTypeQuery(node) || !isWritten(node);
      if (isUsed && !tolerates(checker, node, wide)) uses.push(node);
    });
  }
  return uses;
}

/** Whether an expression relies on a check above `site`, which it would lose at module level. */
export function losesNarrowing(
  checker: ts.TypeChecker,
  expression: ts.Expression,
  site: ts.Node,
): boolean {
  const above = { pos: moduleStatementOf(site).pos, end: site.pos };
  let loses = false;
  walk(expression, (node) => {
    if (loses || ts.isTypeNode(node)) return false;
    if (!isPathNode(node) || !narrowingPathOf(node)) return true;
    const root = node.getFirstToken() ?? node;
    const declaration = ts.isIdentifier(root) && referentOf(checker, root)?.valueDeclaration;
    if (declaration && contains(expression, declaration)) return true;
    // No symbol says what `list[0]` is before any check, so a mention above counts as one.
    loses = isEntry(checker, node)
      ? mentionsOf(node, above, 1).length > 0
      : !tolerates(checker, node, declaredTypeOf(checker, node));
    return true;
  });
  return loses;
}

function isEntry(checker: ts.TypeChecker, node: ts.Expression): boolean {
  if (!ts.isPropertyAccessExpression(node)) return ts.isElementAccessExpression(node);
  const owner = checker.getTypeAtLocation(node.expression).getNonNullableType();
  return !checker.getApparentType(owner).getProperty(node.name.text);
}

function isInTypeQuery({ parent }: ts.Node): boolean {
  return ts.isTypeQueryNode(parent) || ts.isQualifiedName(parent);
}

function isUnion(checker: ts.TypeChecker, node: ts.Node): boolean {
  const type = checker.getTypeAtLocation(node);
  return checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type).isUnion();
}
