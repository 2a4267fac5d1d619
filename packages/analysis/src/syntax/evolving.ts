import ts from "typescript";

/** Whether a variable's type grows with what it is given, as after `let a;` or `const a = []`. */
export function evolves(variable: ts.Node): boolean {
  if (ts.isPropertyDeclaration(variable)) return !variable.type && !variable.initializer;
  if (!ts.isVariableDeclaration(variable) || variable.type) return false;
  if (ts.isForOfStatement(variable.parent.parent)) return false;
  return /^(?:|null|undefined|\[\s*\])$/.test(variable.initializer?.getText() ?? "");
}

/** Whether the expression is `list.push` or `list[at]`, on a variable whose type so grows. */
export function isPartOfEvolving(checker: ts.TypeChecker, access: ts.Node): boolean {
  const isAccess = ts.isPropertyAccessExpression(access) || ts.isElementAccessExpression(access);
  if (!isAccess || !ts.isIdentifier(access.expression)) return false;
  if (ts.isPropertyAccessExpression(access) && !/^(?:push|unshift)$/.test(access.name.text))
    return false;
  const variable = checker.getSymbolAtLocation(access.expression)?.valueDeclaration;
  return !!variable && evolves(variable);
}
