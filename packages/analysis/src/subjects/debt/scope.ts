import ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import { codeText } from "./code-text.ts";

const MOST_NAME_WORDS = 12;

/** The named declarations around a node, outermost first: `Queue.next`, `'retries'.send`. */
export function scopeOf(node: ts.Node): string {
  const names: string[] = [];
  for (let around = node; !ts.isSourceFile(around); around = around.parent) {
    const name = nameOf(around);
    if (name !== undefined) names.push(name);
  }
  return names.reverse().join(".");
}

const nameOf = cachedPer((node: ts.Node): string | undefined => {
  if (ts.isConstructorDeclaration(node)) return "constructor";
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return titleOf(node.parent);
  const name = isContainer(node) ? ts.getNameOfDeclaration(node) : undefined;
  return name && codeText(name, MOST_NAME_WORDS);
});

/** A local variable is left out: were it a scope, deleting one would look like renaming it. */
function isContainer(node: ts.Node): node is ts.Declaration {
  if (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node)) {
    const isTopLevel = ts.isVariableDeclaration(node) && ts.isSourceFile(node.parent.parent.parent);
    return ts.isIdentifier(node.name) && isTopLevel ? true : ts.isFunctionLike(node.initializer);
  }
  return (
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isClassElement(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isMethodSignature(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node)
  );
}

/** Tests, routes and listeners are named by the string that comes before their callback. */
export function titleOf(call: ts.Node): string | undefined {
  const title = ts.isCallExpression(call) ? call.arguments[0] : undefined;
  return title && ts.isStringLiteralLike(title) ? codeText(title, MOST_NAME_WORDS) : undefined;
}
