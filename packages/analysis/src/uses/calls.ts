import ts from "typescript";
import {
  accessEndingIn,
  type Call,
  isModuleLink,
  type Name,
  walk,
  wrapped,
} from "../syntax/index.ts";
import { argumentIndex, declaredName } from "../types/index.ts";
import { referencesTo } from "./references.ts";

/** The calls of a function or a constructor by name, and `undefined` for each other use of that name. */
export function callsOf(program: ts.Program, fn: ts.SignatureDeclaration): (Call | undefined)[] {
  if (ts.isConstructorDeclaration(fn)) return constructions(program, fn.parent);
  const holder =
    ts.isFunctionDeclaration(fn) || ts.isMethodDeclaration(fn) ? fn : declaredName(fn)?.parent;
  if (!holder) return [undefined];
  return referencesTo(program, holder as ts.NamedDeclaration)
    .filter((name) => !isModuleLink(name))
    .map(callAt);
}

/** What those calls pass for a parameter. */
export function argumentsFor(
  program: ts.Program,
  parameter: ts.ParameterDeclaration,
): ts.Expression[] {
  return callsOf(program, parameter.parent).flatMap(
    (call) => call?.arguments?.[argumentIndex(parameter)] ?? [],
  );
}

function callAt(name: Name): Call | undefined {
  const callee = wrapped(accessEndingIn(name));
  const { parent } = callee;
  const isCall = ts.isCallExpression(parent) || ts.isNewExpression(parent);
  return isCall && parent.expression === callee ? parent : undefined;
}

/** Every `new` and `super(…)` that runs a class's constructor. */
function constructions(program: ts.Program, root: ts.ClassLikeDeclaration): (Call | undefined)[] {
  const calls: (Call | undefined)[] = [];
  const classes = new Set([root]);
  for (const current of classes) {
    if (current.members.some(constructsThis)) calls.push(undefined);
    for (const name of referencesTo(program, current)) {
      const call = callAt(name);
      const use = accessEndingIn(name);
      const heir = ts.findAncestor(use.parent.parent, (node) =>
        ts.isHeritageClause(node) ? true : "quit",
      );
      if (call) calls.push(call);
      else if (heir && ts.isHeritageClause(heir) && ts.isClassLike(heir.parent)) {
        if (heir.token !== ts.SyntaxKind.ExtendsKeyword) continue;
        const constructor = heir.parent.members.findLast(ts.isConstructorDeclaration);
        if (constructor) calls.push(...superCallsIn(constructor));
        else classes.add(heir.parent);
      } else if (!isModuleLink(name) && !leavesConstructorAlone(use)) calls.push(undefined);
    }
  }
  return calls;
}

function constructsThis(member: ts.ClassElement): boolean {
  const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
  return isStatic !== 0 && /\bnew\s+this\b/.test(member.getText());
}

function superCallsIn(constructor: ts.ConstructorDeclaration): ts.CallExpression[] {
  const calls: ts.CallExpression[] = [];
  walk(constructor, (node) => {
    if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword)
      calls.push(node);
    return !ts.isClassLike(node);
  });
  return calls;
}

function leavesConstructorAlone({ parent }: ts.Node): boolean {
  return (
    ts.isTypeReferenceNode(parent) ||
    ts.isExpressionWithTypeArguments(parent) ||
    (ts.isQualifiedName(parent) && ts.isTypeReferenceNode(parent.parent)) ||
    ts.isPropertyAccessExpression(parent) ||
    (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword)
  );
}
