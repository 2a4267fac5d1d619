import ts from "typescript";
import { isChoice, keyText, outcomesOf, resultsOf, wrapped } from "../../../syntax/index.ts";
import { propertiesNamed } from "../../../types/index.ts";

/**
 * The expressions whose types the checker folds into one with this one's: the elements of an
 * array, the arms of a choice, or what a function returns. Of look-alikes it keeps only the first.
 */
function alternativesTo(value: ts.Expression): ts.Expression[] {
  let whole = wrapped(value);
  while (isChoice(whole.parent)) whole = wrapped(whole.parent);
  const { parent } = whole;
  if (ts.isArrayLiteralExpression(parent)) return parent.elements.flatMap(outcomesOf);
  const owner = ts.isReturnStatement(parent)
    ? ts.findAncestor(parent, ts.isFunctionLike)
    : undefined;
  return (owner ? resultsOf(owner) : [whole]).flatMap(outcomesOf);
}

/** The properties that stand where this one does in the look-alikes of its object, itself included. */
export function twinsOf(
  checker: ts.TypeChecker,
  property: ts.ObjectLiteralElementLike,
): ts.Symbol[] {
  const twins = new Set<ts.Symbol>();
  const path: (string | undefined)[] = [];
  let part: ts.Node = property;
  while (ts.isObjectLiteralElement(part) || ts.isArrayLiteralExpression(part)) {
    const isList = ts.isArrayLiteralExpression(part);
    const holder = ts.isArrayLiteralExpression(part) ? part : (part.parent as ts.Expression);
    path.unshift(isList ? undefined : (keyText((part as ts.ObjectLiteralElement).name) ?? ""));
    for (const other of alternativesTo(holder)) {
      const type = checker.getTypeAtLocation(other);
      for (const symbol of symbolsAt(checker, type, path)) twins.add(symbol);
    }
    part = wrapped(holder).parent;
  }
  return [...twins];
}

function symbolsAt(
  checker: ts.TypeChecker,
  root: ts.Type,
  [key, ...rest]: readonly (string | undefined)[],
): ts.Symbol[] {
  if (key === undefined) {
    const element = root.getNumberIndexType();
    return element && rest.length > 0 ? symbolsAt(checker, element, rest) : [];
  }
  const properties = propertiesNamed(checker, root, key);
  return rest.length === 0
    ? properties
    : properties.flatMap((it) => symbolsAt(checker, checker.getTypeOfSymbol(it), rest));
}
