import ts from "typescript";
import { cachedWithin, MOST_SCHEMA_DEPENDENCIES, reachable } from "../../base/index.ts";
import { isProjectFile } from "../../project/index.ts";
import { walk } from "../../syntax/index.ts";
import { bindingAt, resolveAlias } from "../../types/index.ts";
import { type Schema, schemaNamed } from "./declared-schemas.ts";
import { namesakesOf } from "./twins.ts";

/**
 * The project's declarations that a schema's type may be computed from, or `undefined` if they are
 * too many to follow. A type counts as depending on its own schema, as it will once it is derived.
 */
export function dependenciesOf(program: ts.Program, schema: Schema): Set<ts.Node> | undefined {
  const reached = reachable<ts.Node>(
    [schema.declaration],
    (each) => mentionedBy(program, each),
    MOST_SCHEMA_DEPENDENCIES,
  );
  return reached.size > MOST_SCHEMA_DEPENDENCIES ? undefined : reached;
}

const mentionedBy = cachedWithin((program: ts.Program, declaration: ts.Node): ts.Node[] => {
  const checker = program.getTypeChecker();
  const found: ts.Node[] = [];
  const follow = (name: ts.Identifier): void => {
    const symbol = bindingAt(checker, name);
    const resolved = symbol && resolveAlias(checker, symbol);
    // `const User` and `type User` are one symbol, and a use means only one of them.
    const meansType = isTypeName(name);
    for (const each of resolved?.declarations ?? []) {
      const isType = ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each);
      const isValue = ts.isVariableDeclaration(each) || ts.isFunctionDeclaration(each);
      if (ts.isSourceFile(each) || (meansType ? isValue : isType)) continue;
      if (isProjectFile(program, each.getSourceFile())) found.push(each);
    }
  };
  walk(declaration, (node) => {
    if (!ts.isIdentifier(node)) return;
    const { parent } = node;
    const isMember = ts.isPropertyAccessExpression(parent) && parent.name === node;
    const isDeclared = "name" in parent && parent.name === node;
    if (isMember ? isModule(checker, parent.expression) : !isDeclared) follow(node);
    else if (ts.isShorthandPropertyAssignment(parent)) follow(node);
  });
  if (ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration)) {
    found.push(
      ...namesakesOf(declaration).flatMap((name) => schemaNamed(checker, name)?.declaration ?? []),
    );
  }
  // What a destructured name holds is decided by the whole declaration.
  if (ts.isBindingElement(declaration))
    found.push(ts.walkUpBindingElementsAndPatterns(declaration));
  return found;
});

function isModule(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
  return !!symbol && (resolveAlias(checker, symbol).flags & ts.SymbolFlags.Module) !== 0;
}

function isTypeName(name: ts.Identifier): boolean {
  let { parent } = name;
  while (ts.isQualifiedName(parent) || ts.isPropertyAccessExpression(parent)) ({ parent } = parent);
  if (ts.isImportTypeNode(parent)) return !parent.isTypeOf;
  const isHeritage =
    ts.isHeritageClause(parent.parent) &&
    (ts.isInterfaceDeclaration(parent.parent.parent) ||
      parent.parent.token === ts.SyntaxKind.ImplementsKeyword);
  return ts.isTypeReferenceNode(parent) || isHeritage;
}
