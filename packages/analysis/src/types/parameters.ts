import ts from "typescript";
import { cachedPer } from "../base/index.ts";
import { contains, walk } from "../syntax/index.ts";

/** Whether a parameter's type can hold one of a signature's own type parameters. */
export function mayMention(signature: ts.Signature, parameter: ts.Node | undefined): boolean {
  const { declaration, typeParameters } = signature;
  if (!typeParameters) return false;
  if (!declaration || !parameter || !contains(declaration, parameter)) return true;
  const mentioned = typeNamesIn(parameter);
  return typeParameters.some(({ symbol }) => mentioned.includes(symbol.name));
}

/** Whether an overload could be the one for a call with this many arguments. */
export function takesCount({ parameters }: ts.Signature, count: number): boolean {
  const last = parameters.at(-1);
  if (count > parameters.length) return last !== undefined && isRest(last);
  const next = parameters[count]?.valueDeclaration;
  if (!next || !ts.isParameter(next)) return true;
  const mayBeLeftOut = next.questionToken ?? next.initializer ?? next.dotDotDotToken;
  return mayBeLeftOut !== undefined || /\bvoid\b/.test(next.type?.getText() ?? "void");
}

export function isRest({ valueDeclaration }: ts.Symbol): boolean {
  return (
    !valueDeclaration || !ts.isParameter(valueDeclaration) || !!valueDeclaration.dotDotDotToken
  );
}

const typeNamesIn = cachedPer((parameter: ts.Node): readonly string[] => {
  const names: string[] = [];
  walk(parameter, (node) => {
    if (ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName))
      names.push(node.typeName.text);
  });
  return names;
});
