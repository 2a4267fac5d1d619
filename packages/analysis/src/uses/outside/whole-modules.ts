import ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import { projectFiles } from "../../project/index.ts";
import { namesIn, nodesOfKind, withParentheses } from "../../syntax/index.ts";
import { resolveAlias } from "../../types/index.ts";

/**
 * Whether a top-level declaration is exported by a module that is used as one object, as in
 * `Object.values(routes)` or `routes[name]`. No name refers to the declaration there.
 */
export function isReachedWhole(program: ts.Program, declaration: ts.Declaration): boolean {
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return ts.isSourceFile(statement.parent) && reachedWhole(program).has(declaration);
}

const reachedWhole = cachedPer((program: ts.Program): ReadonlySet<ts.Declaration> => {
  const checker = program.getTypeChecker();
  const modules = projectFiles(program)
    .flatMap(specifiersUsedWhole)
    .flatMap((specifier) => checker.getSymbolAtLocation(specifier) ?? []);
  return new Set(
    [...new Set(modules)]
      .flatMap((module) => checker.getExportsOfModule(module))
      .flatMap((symbol) => resolveAlias(checker, symbol).declarations ?? []),
  );
});

const specifiersUsedWhole = cachedPer((file: ts.SourceFile): ts.Expression[] => {
  if (!/import\s*(?:(?:[\w$]+\s*,\s*)?\*|\()/.test(file.text)) return [];
  const namespaces = nodesOfKind<ts.NamespaceImport>(file, ts.SyntaxKind.NamespaceImport)
    .filter(({ name }) => namesIn(file, name.text).some(isWholeUse))
    .map(({ parent }) => parent.parent.moduleSpecifier);
  const loaded = nodesOfKind(file, ts.SyntaxKind.ImportKeyword).flatMap(({ parent }) =>
    ts.isCallExpression(parent) && !isTakenApart(parent) ? parent.arguments.slice(0, 1) : [],
  );
  return [...namespaces, ...loaded];
});

/** Whether only named members of `await import(…)` are used. */
function isTakenApart(load: ts.CallExpression): boolean {
  if (!ts.isAwaitExpression(load.parent)) return false;
  const { parent } = withParentheses(load.parent);
  if (!ts.isVariableDeclaration(parent))
    return ts.isPropertyAccessExpression(parent) || ts.isExpressionStatement(parent);
  const { name, type } = parent;
  return (
    !type && !(ts.isIdentifier(name) && namesIn(load.getSourceFile(), name.text).some(isWholeUse))
  );
}

function isWholeUse(name: ts.Node): boolean {
  const { parent } = name;
  if (!ts.isIdentifier(name) || ts.isPropertyAccessExpression(parent)) return false;
  if (ts.isVariableDeclaration(parent)) {
    return parent.initializer === name && !ts.isObjectBindingPattern(parent.name);
  }
  if (ts.isShorthandPropertyAssignment(parent) || ts.isTypeQueryNode(parent)) return true;
  const isDeclared = "name" in parent && parent.name === name;
  return (
    !isDeclared &&
    !ts.isQualifiedName(parent) &&
    !ts.isTypeNode(parent) &&
    !ts.isExportSpecifier(parent) &&
    !ts.isImportSpecifier(parent)
  );
}
