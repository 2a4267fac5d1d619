import { namesIn } from "@typerung/analysis/syntax";
import ts from "typescript";

/**
 * Whether a new module-level declaration of that name would be alone: no identifier in the file
 * reads so (members aside), and it hides no global.
 */
export function isFreeName(checker: ts.TypeChecker, file: ts.SourceFile, name: string): boolean {
  const { Namespace, Type, Value } = ts.SymbolFlags;
  return (
    !namesIn(file, name).some((use) => ts.isIdentifier(use) && !namesMember(use)) &&
    !checker.resolveName(name, file, Value | Type | Namespace, false)
  );
}

/**
 * Hands out free names for one file, each once: the first of the wishes that is free, or else the
 * first wish with a number.
 */
export function nameSupply(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
): (...wishes: [string, ...string[]]) => string {
  const given = new Set<string>();
  const isFree = (name: string): boolean => !given.has(name) && isFreeName(checker, file, name);
  return (...wishes) => {
    let name = wishes.find(isFree);
    for (let count = 2; name === undefined; count++) {
      name = [`${wishes[0]}${count}`].find(isFree);
    }
    given.add(name);
    return name;
  };
}

function namesMember(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isQualifiedName(parent)) return parent.right === name;
  const hasMemberName =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isTypeElement(parent) ||
    ts.isClassElement(parent);
  return hasMemberName && parent.name === name;
}

/** Whether a word cannot name a variable in a module. */
export function isReservedWord(name: string): boolean {
  const keyword = ts.identifierToKeywordKind(ts.factory.createIdentifier(name));
  const isKeyword = keyword !== undefined && keyword <= ts.SyntaxKind.LastFutureReservedWord;
  return isKeyword || ["arguments", "await", "eval", "undefined"].includes(name);
}
