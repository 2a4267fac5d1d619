import ts from "typescript";
import { resolveAlias } from "../../types/index.ts";
import { valueUses } from "./value-uses.ts";

/**
 * The imports that are dropped only because const enums are inlined, from modules that do
 * something when they load.
 */
export function inlinedImports(program: ts.Program, file: ts.SourceFile): ts.ImportDeclaration[] {
  if (program.getCompilerOptions().isolatedModules) return [];
  const checker = program.getTypeChecker();
  const isConstEnum = (name: ts.Identifier): boolean => {
    const symbol = checker.getSymbolAtLocation(name);
    return !!symbol && (resolveAlias(checker, symbol).flags & ts.SymbolFlags.ConstEnum) !== 0;
  };
  return file.statements.filter(ts.isImportDeclaration).filter((statement) => {
    const { name, namedBindings } = statement.importClause ?? {};
    if (!namedBindings || !ts.isNamedImports(namedBindings)) return false;
    const names = [...(name ? [name] : []), ...namedBindings.elements.map((each) => each.name)];
    if (!names.some(isConstEnum)) return false;
    const used = names.filter((each) => valueUses(program, each).length > 0);
    if (used.length === 0 || !used.every(isConstEnum)) return false;
    const module = checker.getSymbolAtLocation(statement.moduleSpecifier)?.valueDeclaration;
    return !!module && ts.isSourceFile(module) && module.statements.some(actsOnLoad);
  });
}

function actsOnLoad(node: ts.Node): boolean {
  if (ts.isImportDeclaration(node)) return !node.importClause;
  if (ts.isFunctionLike(node) || ts.isPropertyDeclaration(node)) return false;
  return (
    ts.isExpressionStatement(node) ||
    ts.isCallExpression(node) ||
    ts.isDecorator(node) ||
    ts.forEachChild(node, actsOnLoad) === true
  );
}
