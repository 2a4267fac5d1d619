import ts from "typescript";
import { withoutBraces } from "../../syntax/index.ts";

type Helper = ts.FunctionDeclaration & { readonly name: ts.Identifier };

/** Knows a function that throws on `undefined` and returns all else, however it is named and worded. */
export function isHelper(node: ts.Node): node is Helper {
  if (!ts.isFunctionDeclaration(node) || !node.name || node.parameters.length !== 1) return false;
  const [check, result, ...rest] = node.body?.statements ?? [];
  if (!check || !result || rest.length > 0 || node.asteriskToken) return false;
  const element = node.parameters[0]?.name.getText();
  return (
    ts.getEffectiveTypeParameterDeclarations(node).length === 1 &&
    !(ts.getCombinedModifierFlags(node) & (ts.ModifierFlags.Async | ts.ModifierFlags.Default)) &&
    ts.isIfStatement(check) &&
    check.expression.getText().replace(/\s/g, "") === `${element}===undefined` &&
    !check.elseStatement &&
    withoutBraces([check.thenStatement]).every(ts.isThrowStatement) &&
    ts.isReturnStatement(result) &&
    result.expression?.getText() === element
  );
}
