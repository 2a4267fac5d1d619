import ts from "typescript";
import { reachable } from "../../base/index.ts";
import { isProjectFile } from "../../project/index.ts";
import { childrenOf, isPrivate, resultsOf, walk } from "../../syntax/index.ts";
import { bindingAt, resolveAlias } from "../../types/index.ts";
import { usesInFile } from "../uses-in-file.ts";

/**
 * Every node that can decide the types of some declarations: their annotations, the code that
 * their other types are inferred from, and so on through each name in those. It errs towards more.
 * What is `known` already is left out.
 */
export function surfaceOf(
  program: ts.Program,
  roots: Iterable<ts.Node>,
  known: Pick<ReadonlySet<ts.Node>, "has"> = new Set(),
): Set<ts.Node> {
  const isNew = (node: ts.Node | undefined): node is ts.Node => !!node && !known.has(node);
  return reachable([...roots].filter(isNew), (node) =>
    isProjectFile(program, node.getSourceFile())
      ? partsOf(program.getTypeChecker(), node).filter(isNew)
      : [],
  );
}

/** The declarations behind a symbol, through any imports. */
export function declarationsOf(checker: ts.TypeChecker, symbol: ts.Symbol | undefined): ts.Node[] {
  return (symbol && resolveAlias(checker, symbol).declarations) ?? [];
}

function partsOf(checker: ts.TypeChecker, node: ts.Node): readonly (ts.Node | undefined)[] {
  if (ts.isIdentifier(node)) return declarationsOf(checker, bindingAt(checker, node));
  if (ts.isSourceFile(node)) return exportsOf(checker, node);
  if (ts.isImportTypeNode(node) && !node.qualifier && ts.isLiteralTypeNode(node.argument)) {
    return declarationsOf(checker, checker.getSymbolAtLocation(node.argument.literal));
  }
  if (ts.isFunctionLike(node)) {
    const result = node.type ? [node.type] : resultsOf(node);
    return [...(node.typeParameters ?? []), ...node.parameters, ...result];
  }
  if (ts.isClassLike(node)) {
    const members = node.members.filter((member) => !isPrivate(member));
    return [...(node.typeParameters ?? []), ...(node.heritageClauses ?? []), ...members];
  }
  if (ts.isVariableDeclaration(node)) return node.type ? [node.type] : valuesOf(checker, node);
  if (ts.isPropertyDeclaration(node)) {
    return [node.type ?? node.initializer ?? assignmentsIn(node.parent)].flat();
  }
  if (ts.isParameter(node)) return [node.type ?? node.initializer];
  if (ts.isBindingElement(node)) return [node.parent.parent, node.initializer];
  if (ts.isPropertyAccessExpression(node)) return accessed(checker, node);
  if (ts.isCallExpression(node)) return called(checker, node);
  if (ts.isDecorator(node) || ts.isClassStaticBlockDeclaration(node)) return [];
  const children = childrenOf(node);
  // A key's own name leads nowhere new, and resolving it can check a whole call.
  const isKeyed = ts.isPropertyAssignment(node) || ts.isPropertySignature(node);
  return isKeyed
    ? children.filter((child) => child !== node.name || !ts.isIdentifier(child))
    : children;
}

export function exportsOf(checker: ts.TypeChecker, file: ts.SourceFile): ts.Node[] {
  const module = checker.getSymbolAtLocation(file);
  const exported = module ? checker.getExportsOfModule(module) : [];
  return exported.flatMap((symbol) => declarationsOf(checker, symbol));
}

/** `let x` and `const xs = []` take their types from what is put in them later. */
function valuesOf(
  checker: ts.TypeChecker,
  variable: ts.VariableDeclaration,
): (ts.Node | undefined)[] {
  const { name, initializer, parent } = variable;
  if (ts.isForOfStatement(parent.parent)) return [parent.parent.expression];
  const evolves = !initializer || /^(?:null|undefined|\[\s*\])$/.test(initializer.getText());
  if (!evolves || !ts.isIdentifier(name)) return [initializer];
  return usesInFile(checker, name).map((use) =>
    ts.findAncestor(use, (node) => ts.isCallExpression(node) || ts.isBinaryExpression(node)),
  );
}

/** What a class's constructor assigns, which types the fields that have no type of their own. */
function assignmentsIn({ members }: ts.ClassLikeDeclaration): ts.Node[] {
  const values: ts.Node[] = [];
  for (const constructor of members.filter(ts.isConstructorDeclaration)) {
    walk(constructor, (node) => {
      if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken)
        values.push(node.right);
    });
  }
  return values;
}

/** An object's type holds its members', apart from a private one's. A module need not come whole. */
function accessed(checker: ts.TypeChecker, access: ts.PropertyAccessExpression): ts.Node[] {
  const { expression, name } = access;
  const owners = ts.isIdentifier(expression)
    ? declarationsOf(checker, bindingAt(checker, expression))
    : [];
  return expression.kind === ts.SyntaxKind.ThisKeyword || owners.some(ts.isSourceFile)
    ? declarationsOf(checker, checker.getSymbolAtLocation(name))
    : [expression];
}

/** Only the result of a call shows, so a function that declares it hides its parameters. */
function called(checker: ts.TypeChecker, call: ts.CallExpression): (ts.Node | undefined)[] {
  const { expression, typeArguments = [] } = call;
  if (expression.kind === ts.SyntaxKind.ImportKeyword) {
    return call.arguments.flatMap((each) =>
      declarationsOf(checker, checker.getSymbolAtLocation(each)),
    );
  }
  const callees = ts.isIdentifier(expression)
    ? declarationsOf(checker, bindingAt(checker, expression))
    : [];
  const results = callees.map((callee) => {
    const value = ts.isVariableDeclaration(callee) && !callee.type ? callee.initializer : callee;
    return ts.isFunctionLike(value) && !value.typeParameters ? value.type : undefined;
  });
  return results.length > 0 && results.every(Boolean)
    ? results
    : [expression, ...typeArguments, ...call.arguments];
}
