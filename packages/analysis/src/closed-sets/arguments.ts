import ts from "typescript";
import { referencesTo } from "../project/references.ts";
import { isReachedWhole } from "../project/whole-modules.ts";
import type { Call } from "../syntax/callees.ts";
import type { Name } from "../syntax/file-index.ts";
import { accessEndingIn, isModuleLink, keyText } from "../syntax/names.ts";
import { walk } from "../syntax/walk.ts";
import { wrapped } from "../syntax/wrappers.ts";
import { type Source, sourcesOf } from "./sources.ts";

/** What the calls of a function pass for one parameter. Any other use of it dictates the type. */
export function argumentSources(program: ts.Program, parameter: ts.ParameterDeclaration): Source[] {
  const checker = program.getTypeChecker();
  const callee = parameter.parent;
  const holder = holderOf(checker, callee);
  const dictated: Source[] = [{ kind: "dictated", at: callee }];
  if (!holder || isReachedWhole(program, holder)) return dictated;
  const calls = ts.isClassLike(holder) ? constructions(program, holder) : callsOf(program, holder);
  if (!calls) return dictated;
  const index = callee.parameters
    .filter(({ name }) => name.getText() !== "this")
    .indexOf(parameter);
  return calls.flatMap((call): Source[] => {
    const given = call.arguments?.slice(0, index + 1) ?? [];
    if (given.some(ts.isSpreadElement)) return [{ kind: "open", at: call }];
    return given[index] ? sourcesOf(program, given[index]) : [];
  });
}

/** The declaration whose name calls the function, unless a type or an overload shapes it. */
function holderOf(
  checker: ts.TypeChecker,
  callee: ts.SignatureDeclaration,
): ts.NamedDeclaration | undefined {
  const { parent } = callee;
  if (ts.isConstructorDeclaration(callee)) {
    const isAlone = callee.parent.members.filter(ts.isConstructorDeclaration).length === 1;
    return isAlone && ts.isClassDeclaration(parent) && !ts.getDecorators(parent)
      ? parent
      : undefined;
  }
  const isExpression =
    ts.isArrowFunction(callee) || (ts.isFunctionExpression(callee) && !callee.name);
  const holder: ts.Node = isExpression ? parent : callee;
  if (ts.canHaveDecorators(holder) && ts.getDecorators(holder)) return undefined;
  if (ts.isFunctionDeclaration(holder)) return holder;
  if (ts.isVariableDeclaration(holder)) return holder.type ? undefined : holder;
  if (
    ts.isMethodDeclaration(holder) ||
    ts.isPropertyAssignment(holder) ||
    ts.isPropertyDeclaration(holder)
  ) {
    const owner = holder.parent;
    const isShaped = ts.isObjectLiteralExpression(owner)
      ? !ts.isVariableDeclaration(wrapped(owner).parent) ||
        checker.getContextualType(owner) !== undefined
      : isExpression && "type" in holder && holder.type !== undefined;
    return isShaped || keyText(holder.name) === undefined ? undefined : holder;
  }
  return undefined;
}

function callsOf(program: ts.Program, holder: ts.NamedDeclaration): Call[] | undefined {
  const calls = referencesTo(program, holder)
    .filter((name) => !isModuleLink(name))
    .map(callAt);
  return calls.every((call) => call !== undefined) ? calls : undefined;
}

function callAt(name: Name): Call | undefined {
  const callee = wrapped(accessEndingIn(name));
  const { parent } = callee;
  const isCall = ts.isCallExpression(parent) || ts.isNewExpression(parent);
  return isCall && parent.expression === callee ? parent : undefined;
}

/** Every `new` and `super(…)` that runs a class's constructor. */
function constructions(program: ts.Program, root: ts.ClassLikeDeclaration): Call[] | undefined {
  const calls: Call[] = [];
  const classes = new Set([root]);
  for (const current of classes) {
    if (current.members.some(constructsThis)) return undefined;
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
      } else if (!isModuleLink(name) && !leavesConstructorAlone(use)) return undefined;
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
