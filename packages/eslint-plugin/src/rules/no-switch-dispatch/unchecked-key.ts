import { stepsOf } from "@typerung/analysis/branches/references";
import { referencesTo } from "@typerung/analysis/project/references";
import { withoutParentheses } from "@typerung/analysis/syntax/parentheses";
import ts from "typescript";
import { declaredName } from "./declared-name.ts";

/** How many variables and calls a key is followed back through. */
const FARTHEST = 3;

/** Whether the project shows that a value can be outside its type: it comes from a cast or `any`. */
export function isUnchecked(program: ts.Program, value: ts.Expression, distance = 0): boolean {
  const checker = program.getTypeChecker();
  const root = stepsOf(withoutParentheses(value)).at(-1) ?? value;
  if (ts.isAssertionExpression(root) && !ts.isConstTypeReference(root.type)) {
    const given = checker.getTypeAtLocation(root.expression);
    return isAny(given) || !checker.isTypeAssignableTo(given, checker.getTypeAtLocation(root));
  }
  if (isAny(checker.getTypeAtLocation(root))) return true;
  const declaration = ts.isIdentifier(root) && checker.getSymbolAtLocation(root)?.valueDeclaration;
  if (!declaration || distance === FARTHEST) return false;
  const holder = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  return valuesGivenTo(program, holder).some((given) => isUnchecked(program, given, distance + 1));
}

function isAny({ flags }: ts.Type): boolean {
  return (flags & ts.TypeFlags.Any) !== 0;
}

function valuesGivenTo(program: ts.Program, holder: ts.Node): ts.Expression[] {
  if (ts.isVariableDeclaration(holder)) return holder.initializer ? [holder.initializer] : [];
  if (!ts.isParameter(holder)) return [];
  const named = declaredName(holder.parent)?.parent;
  const index = holder.parent.parameters
    .filter(({ name }) => name.getText() !== "this")
    .indexOf(holder);
  return (named ? referencesTo(program, named as ts.NamedDeclaration) : []).flatMap((name) => {
    const callee = ts.isPropertyAccessExpression(name.parent) ? name.parent : name;
    const { parent } = callee;
    return (
      (ts.isCallExpression(parent) && parent.expression === callee && parent.arguments[index]) || []
    );
  });
}
