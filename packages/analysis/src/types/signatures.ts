import { isTupleTypeReference, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { cachedPer, cachedWithin } from "../base/index.ts";
import {
  annotationOf,
  type Call,
  ownTypeParameters,
  typeParameterAt,
  typeParametersOf,
  walk,
} from "../syntax/index.ts";
import { mayMention, takesCount } from "./parameters.ts";

/** Where a value is held: the declaration, if there is one, and its type there. */
export interface TypedPlace {
  readonly declaration: ts.Declaration | undefined;
  readonly type: ts.Type;
}

/** The signatures that a call must satisfy. Resolving checks all arguments, so it is the last resort. */
export const signaturesOf = cachedWithin((checker: ts.TypeChecker, call: Call): ts.Signature[] => {
  const constructs =
    ts.isNewExpression(call) || call.expression.kind === ts.SyntaxKind.SuperKeyword;
  const given = call.arguments ?? ([] as const);
  const lists = unionConstituents(checker.getTypeAtLocation(call.expression)).map((callee) => {
    const all = constructs ? callee.getConstructSignatures() : callee.getCallSignatures();
    const isCounted = all.length > 1 && !given.some(ts.isSpreadElement);
    return isCounted ? all.filter((each) => takesCount(each, given.length)) : all;
  });
  const isPlain = lists.every((list) => list.length <= 1 && list.every(hasFixedParameters));
  if (isPlain) return lists.flat();
  const resolved = checker.getResolvedSignature(call);
  return resolved ? [resolved] : [];
});

function hasFixedParameters(signature: ts.Signature): boolean {
  return !signature.parameters.some((each) => mayMention(signature, each.valueDeclaration));
}

/** The parameter that takes an argument. In `...args: Parameters<F>`, that is one of `F`'s. */
export function parameterAt(
  checker: ts.TypeChecker,
  signature: ts.Signature,
  index: number,
): TypedPlace | undefined {
  const { parameters } = signature;
  const at = Math.min(index, parameters.length - 1);
  const symbol = parameters[at];
  const declaration = symbol?.valueDeclaration;
  const isRest = !declaration || (ts.isParameter(declaration) && declaration.dotDotDotToken);
  if (!symbol || (at < index && !isRest)) return undefined;
  const type = checker.getTypeOfSymbol(symbol);
  if (!isRest || !isTupleTypeReference(type)) return { declaration, type };
  const element = checker.getTypeArguments(type)[index - at];
  const label = type.target.labeledElementDeclarations?.[index - at];
  return element && { declaration: label ?? declaration, type: element };
}

/** The position of the argument that a parameter takes. */
export function argumentIndex(parameter: ts.ParameterDeclaration): number {
  const { parameters } = parameter.parent;
  const first = parameters[0]?.name;
  return (
    parameters.indexOf(parameter) -
    (first && ts.isIdentifier(first) && first.text === "this" ? 1 : 0)
  );
}

export function parameterOf(
  fn: ts.SignatureDeclaration,
  index: number,
): ts.ParameterDeclaration | undefined {
  return fn.parameters.find((parameter) => {
    const own = argumentIndex(parameter);
    return own === index || (parameter.dotDotDotToken && own < index);
  });
}

/** What a call's outer type parameters come from: `ids` in `ids.map(…)`, or else the callee. */
export function receiverOrCallee({ expression }: Call): ts.Expression {
  return ts.isPropertyAccessExpression(expression) ? expression.expression : expression;
}

/** The type parameters that a type names. `this` counts as one, and stands as its own node. */
const variablesIn = cachedPer((type: ts.Node): readonly ts.Node[] => {
  const found = new Set<ts.Node>();
  walk(type, (node) => {
    if (node.kind === ts.SyntaxKind.ThisType) found.add(node);
    const declared = typeParameterAt(node);
    if (declared && typeParametersOf(declared.parent).includes(declared)) found.add(declared);
  });
  return [...found];
});

export function typeParametersIn(declaration: ts.Node | undefined): readonly ts.Node[] {
  const type = declaration && annotationOf(declaration);
  return type ? variablesIn(type) : [];
}

/** Whether a member's type may come from a type parameter: it names one, or is inferred near one. */
export function isGenericMember(member: ts.Node | undefined): boolean {
  if (!member || annotationOf(member)) return typeParametersIn(member).length > 0;
  return !!ts.findAncestor(member.parent, (scope) => typeParametersOf(scope).length > 0);
}

/** The type parameters that a call settles, as opposed to those that its receiver brings. */
export function typeParametersOfCall({ declaration }: ts.Signature): readonly ts.Node[] {
  return ownTypeParameters(declaration);
}

/** The type parameters that a call's result is made of. Without an annotation, any may be. */
export function typeParametersOfResult(signature: ts.Signature): readonly ts.Node[] {
  const { declaration } = signature;
  return declaration && annotationOf(declaration)
    ? typeParametersIn(declaration)
    : typeParametersOfCall(signature);
}

/** Whether a declaration belongs to a container of one type, whose methods keep to that type. */
export function isOfSimpleContainer(declaration: ts.Node | undefined): boolean {
  const owner = declaration && ts.findAncestor(declaration, ts.isInterfaceDeclaration);
  return /^(?:Readonly)?(?:Array|Set|Promise)(?:Constructor)?$/.test(owner?.name.text ?? "");
}
