import ts from "typescript";
import { keyText, wrapped } from "../../../syntax/index.ts";
import { argumentIndex } from "../../../types/index.ts";
import { callsOf, isReachedWhole } from "../../../uses/index.ts";
import { type Source, sourcesOf } from "./sources.ts";

/** What the calls of a function pass for one parameter. Any other use of it dictates the type. */
export function argumentSources(program: ts.Program, parameter: ts.ParameterDeclaration): Source[] {
  const checker = program.getTypeChecker();
  const callee = parameter.parent;
  const holder = holderOf(checker, callee);
  const dictated: Source[] = [{ kind: "dictated", at: callee }];
  if (!holder || isReachedWhole(program, holder)) return dictated;
  const calls = callsOf(program, callee);
  if (!calls.every((call) => call !== undefined)) return dictated;
  const index = argumentIndex(parameter);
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
