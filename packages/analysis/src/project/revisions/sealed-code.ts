import ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import {
  contains,
  evolves,
  isAssigned,
  keyText,
  namesWithin,
  nodesOfKind,
  resultsOf,
  walk,
  withoutParentheses,
} from "../../syntax/index.ts";

// Code is sealed if nothing outside it takes a type from it.

/** Whether one function body can take another's place without changing a type outside it. */
export function areSealedBodies(before: ts.Node, after: ts.Node): boolean {
  const result = resultOf(before);
  return (
    result !== undefined &&
    result === resultOf(after) &&
    !feedsEvolving(before) &&
    !feedsEvolving(after) &&
    // An assignment in one closure ends a variable's narrowing in the others.
    outerWrites(before).join() === outerWrites(after).join()
  );
}

/** Where the type of a body's result comes from, unless that is the body itself. */
function resultOf(body: ts.Node): "annotation" | "nothing" | "markup" | undefined {
  const owner = body.parent as ts.FunctionLikeDeclaration | undefined;
  if (!owner || !ts.isFunctionLike(owner) || owner.body !== body) return undefined;
  if (owner.type) return "annotation";
  if (owner.asteriskToken) return undefined;
  const results = resultsOf(owner);
  if (results.length === 0) return "nothing";
  return results.every(isMarkup) ? "markup" : undefined;
}

function isMarkup(result: ts.Expression): boolean {
  const node = withoutParentheses(result);
  if (node.kind === ts.SyntaxKind.NullKeyword) return true;
  return ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
}

/**
 * The names that a module's statement declares, if only code that spells one of them can tell
 * whether the statement is there.
 */
export function namesSealing(statement: ts.Statement): string[] | undefined {
  if (feedsEvolving(statement) || outerWrites(statement).length > 0) return undefined;
  if (ts.isEmptyStatement(statement)) return [];
  if (ts.isImportDeclaration(statement)) {
    const { importClause } = statement;
    return importClause ? namesDeclaredBy(importClause) : [];
  }
  if (ts.isExpressionStatement(statement)) {
    // `f.key = value` gives a function a property, and an assertion narrows what follows it.
    if (ts.isBinaryExpression(statement.expression)) return undefined;
    return mayNarrowLaterCode(statement) ? undefined : [];
  }
  if (ts.isVariableStatement(statement)) return namesDeclaredBy(statement.declarationList);
  const isPlain =
    (ts.isFunctionDeclaration(statement) ||
      ts.isClassDeclaration(statement) ||
      ts.isInterfaceDeclaration(statement) ||
      ts.isTypeAliasDeclaration(statement) ||
      ts.isEnumDeclaration(statement)) &&
    !(ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Default);
  return isPlain && statement.name ? [statement.name.text] : undefined;
}

function mayNarrowLaterCode(statement: ts.ExpressionStatement): boolean {
  const file = statement.getSourceFile();
  const names = new Set(namesWithin(statement).map(({ text }) => text));
  return nodesOfKind<ts.Identifier>(file, ts.SyntaxKind.Identifier).some(
    ({ pos, text }) => pos >= statement.end && names.has(text),
  );
}

function namesDeclaredBy(root: ts.Node): string[] {
  const names: string[] = [];
  walk(root, (node) => {
    const { name, initializer, type } = node.parent as Partial<ts.VariableDeclaration>;
    if (node === name && ts.isIdentifier(node)) names.push(node.text);
    return node !== initializer && node !== type;
  });
  return names;
}

/** Whether code names a declaration outside it whose type grows with what it is given. */
function feedsEvolving(code: ts.Node): boolean {
  const outside = evolvingIn(code.getSourceFile()).filter((each) => !contains(code, each));
  const seen = outside.filter((each) => contains(scopeOf(each), code));
  const names = new Set(seen.map(({ name }) => keyText(name)));
  return names.size > 0 && namesWithin(code).some(({ text }) => names.has(text));
}

function scopeOf(declaration: ts.Node): ts.Node {
  return ts.findAncestor(declaration, ts.isFunctionLike) ?? declaration.getSourceFile();
}

const evolvingIn = cachedPer((file: ts.SourceFile): ts.NamedDeclaration[] =>
  [ts.SyntaxKind.VariableDeclaration, ts.SyntaxKind.PropertyDeclaration]
    .flatMap((kind) => nodesOfKind<ts.NamedDeclaration>(file, kind))
    .filter((declaration) => !ts.isCatchClause(declaration.parent) && evolves(declaration)),
);

/** The variables that code assigns to and does not declare. */
function outerWrites(code: ts.Node): string[] {
  const names = namesWithin(code).filter(ts.isIdentifier);
  const isOwner = ts.isFunctionLike(code.parent);
  const parameters = isOwner ? code.parent.parameters.flatMap(namesDeclaredBy) : [];
  const own = new Set([...parameters, ...names.filter(declaresVariable).map(({ text }) => text)]);
  const written = names.filter((name) => !own.has(name.text) && isAssignedVariable(name));
  return [...new Set(written.map(({ text }) => text))].sort();
}

function declaresVariable(name: ts.Identifier): boolean {
  const { parent } = name;
  const isVariable =
    ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent);
  return isVariable && parent.name === name;
}

function isAssignedVariable(name: ts.Identifier): boolean {
  return !ts.isPropertyAccessExpression(name.parent) && isAssigned(name);
}
