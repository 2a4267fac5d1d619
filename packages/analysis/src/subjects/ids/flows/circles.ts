import ts from "typescript";
import { cachedWithin, reachable } from "../../../base/index.ts";
import { evolves, isCall, isMemberAccess, walk } from "../../../syntax/index.ts";
import { referentOf } from "../../../types/index.ts";
import { givenTo } from "./assignments.ts";
import { keepsType } from "./pass-through.ts";

// Where variables are inferred from each other, the checker gives a type to the first question that
// enters the circle, and `any` to the rest. Findings must not depend on what was asked first.

/** Whether a variable is `any` because its type depends on itself. */
export const isCircular = cachedWithin((checker: ts.TypeChecker, variable: ts.Node): boolean => {
  if (!isInferred(variable) || evolves(variable)) return false;
  const reached = reachable(variablesBehind(checker, variable), (each) =>
    variablesBehind(checker, each),
  );
  if (!reached.has(variable)) return false;
  const typeOf = (): ts.Type => checker.getTypeAtLocation(variable.name);
  // Only the second answer is sure to be the lasting one.
  return [typeOf(), typeOf()].some(({ flags }) => flags & ts.TypeFlags.Any);
});

/** Whether an expression such as `a.b().c` starts with such a variable. */
export function startsInCircle(checker: ts.TypeChecker, node: ts.Node): boolean {
  let first: ts.Node | undefined = node;
  while (first && (isMemberAccess(first) || isCall(first) || keepsType(first))) {
    first = first.expression;
  }
  const variable = first && ts.isIdentifier(first) && referentOf(checker, first)?.valueDeclaration;
  return !!variable && isCircular(checker, variable);
}

function isInferred(node: ts.Node): node is ts.VariableDeclaration {
  return ts.isVariableDeclaration(node) && !node.type;
}

/** The inferred variables that the checker has to know before it can infer one. */
const variablesBehind = cachedWithin(
  (checker: ts.TypeChecker, variable: ts.VariableDeclaration): ts.VariableDeclaration[] => {
    const { name, initializer } = variable;
    const values =
      evolves(variable) && ts.isIdentifier(name) ? givenTo(checker, name) : [initializer];
    const found: ts.VariableDeclaration[] = [];
    const visit = (node: ts.Node): boolean => {
      const isValue = ts.isIdentifier(node) && !isKey(node);
      const declaration = isValue ? referentOf(checker, node)?.valueDeclaration : undefined;
      if (declaration && isInferred(declaration)) found.push(declaration);
      return !ts.isFunctionLike(node) && !ts.isClassLike(node);
    };
    for (const value of values) if (value) walk(value, visit);
    return found;
  },
);

/** Resolving a member's name would ask for the types that are in question. */
function isKey(name: ts.Identifier): boolean {
  const { parent } = name;
  return (parent as ts.NamedDeclaration).name === name && !ts.isShorthandPropertyAssignment(parent);
}
