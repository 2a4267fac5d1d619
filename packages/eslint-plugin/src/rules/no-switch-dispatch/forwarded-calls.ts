import { cachedPer } from "@typerung/analysis/cache";
import { referentOf } from "@typerung/analysis/project/declarations";
import ts from "typescript";
import type { Draft } from "./draft.ts";
import { takesObject } from "./handler-signature.ts";
import { movedPart } from "./plan-registry.ts";

/**
 * The function that each arm hands its parameters to, so that the registry can hold `build` in
 * place of `(args) => build(args)`. It is empty unless every arm has one.
 */
export const forwardedCalls = cachedPer((draft: Draft): ReadonlyMap<ts.Node, string> => {
  const callees = new Map<ts.Node, string>();
  if (draft.isTable || draft.generics.names.length > 0 || takesObject(draft)) return callees;
  for (const { node, action } of draft.dispatch.entries) {
    const call = action.form === "throw" ? undefined : movedPart(action);
    if (!call || !ts.isCallExpression(call) || !onlyForwards(draft, call)) return new Map();
    callees.set(node, call.expression.getText());
  }
  return callees;
});

function onlyForwards(draft: Draft, call: ts.CallExpression): boolean {
  const { expression: callee, arguments: given } = call;
  const passesOn = given.every(
    (each, at) => ts.isIdentifier(each) && each.text === draft.parameters[at]?.argument,
  );
  if (!ts.isIdentifier(callee) || !passesOn || /\/[/*]/.test(call.getText())) return false;
  const [declaration, ...overloads] = referentOf(draft.place.checker, callee)?.declarations ?? [];
  const code = declaration && overloads.length === 0 && readyFunction(draft, declaration);
  if (!code || code.typeParameters || code.parameters.length !== given.length) return false;
  // The lookup gives it the registry as `this`, and maybe more arguments than the arm did.
  return !code.parameters.some((each) => each.dotDotDotToken) && !seesItsCall(code);
}

const seesItsCall = cachedPer((code: ts.Node): boolean =>
  /\b(?:this|arguments)\b/.test(code.getText()),
);

/** The function behind a name, if it stands beside the registry and is defined by then. */
function readyFunction(
  { placement: { side, statement } }: Draft,
  declaration: ts.Declaration,
): ts.FunctionDeclaration | ts.ArrowFunction | undefined {
  if (ts.isFunctionDeclaration(declaration)) {
    return declaration.body && declaration.parent === statement.parent ? declaration : undefined;
  }
  if (!ts.isVariableDeclaration(declaration) || declaration.type) return undefined;
  const { initializer, parent: list } = declaration;
  const isReady =
    list.flags & ts.NodeFlags.Const &&
    list.parent.parent === statement.parent &&
    list.end <= (side === "above" ? statement.pos : statement.end);
  return isReady && initializer && ts.isArrowFunction(initializer) ? initializer : undefined;
}
