import ts from "typescript";
import { cachedPer, cachedWithin } from "../cache.ts";
import { type Call, isCall } from "../syntax/callees.ts";
import { contains, walk } from "../syntax/walk.ts";
import { isUnsettled, presentParts, soleOf } from "./parts.ts";
import { type Written, writtenAt, writtenSignatures } from "./written-type.ts";

/** What one overload expects at some depth of an argument. */
interface Expectation {
  /** `undefined` where any value will do. */
  readonly type: ts.Type | undefined;
  readonly call: Call;
  readonly signature: ts.Signature;
}

/**
 * The type that is expected of an expression, as far as its members go. The checker settles that
 * for an argument by checking the whole call, so it is asked only where the signatures leave doubt.
 */
export const expectedTypeOf = cachedWithin(
  (checker: ts.TypeChecker, node: ts.Expression): ts.Type | undefined => {
    const types = expectationsOf(checker, node, true)?.map(({ type }) => type);
    const isAgreed = types?.length && types.every((type) => type === types[0]);
    return isAgreed ? types[0] : checker.getContextualType(node);
  },
);

/** What a call gives to a parameter of its callback, if every overload gives the same. */
export function callbackInput(
  checker: ts.TypeChecker,
  parameter: ts.ParameterDeclaration,
): Written | undefined {
  const { parent: callback } = parameter;
  const call = callback.parent;
  const isPlain = !parameter.initializer && !parameter.dotDotDotToken;
  if (!isPlain || !ts.isArrowFunction(callback) || !ts.isCallExpression(call)) return undefined;
  const index = callback.parameters.indexOf(parameter);
  const expectations = ofArgument(checker, call, callback) ?? [];
  const inputs = expectations.map(({ type }) => {
    const expected = type && soleOf(presentParts(type));
    const input = soleOf(expected?.getCallSignatures() ?? [])?.parameters[index];
    return input && !isRest(input) ? input : undefined;
  });
  const type = soleOf(inputs.map((input) => input && checker.getTypeOfSymbol(input)));
  const isInferred = expectations.some(({ signature }, at) =>
    mayMention(signature, inputs[at]?.valueDeclaration),
  );
  const isExact = !isInferred && writtenAt(checker, call.expression)?.isExact === true;
  return type && { type, isExact };
}

/** Whether a parameter's type can hold one of a signature's own type parameters. */
export function mayMention(signature: ts.Signature, parameter: ts.Node | undefined): boolean {
  const { declaration, typeParameters } = signature;
  if (!typeParameters) return false;
  if (!declaration || !parameter || !contains(declaration, parameter)) return true;
  const mentioned = typeNamesIn(parameter);
  return typeParameters.some(({ symbol }) => mentioned.includes(symbol.name));
}

/** `isSole` says that no value beside this one, as in an array, takes part in an inference. */
function expectationsOf(
  checker: ts.TypeChecker,
  node: ts.Node,
  isSole: boolean,
): Expectation[] | undefined {
  const found = unchecked(checker, node, isSole)?.map((each) =>
    isSole && takesValueAsItIs(each) ? { ...each, type: undefined } : each,
  );
  return found?.some(({ type }) => type && isUnsettled(type)) ? undefined : found;
}

function unchecked(
  checker: ts.TypeChecker,
  node: ts.Node,
  isSole: boolean,
): Expectation[] | undefined {
  const { parent } = node;
  if (isCall(parent)) {
    return ofArgument(checker, parent, node);
  }
  if (ts.isParenthesizedExpression(parent)) return expectationsOf(checker, parent, isSole);
  if (ts.isSpreadAssignment(parent)) return expectationsOf(checker, parent.parent, isSole);
  if (ts.isConditionalExpression(parent) && parent.condition !== node) {
    return expectationsOf(checker, parent, false);
  }
  if (ts.isPropertyAssignment(parent) && parent.initializer === node) {
    const { name } = parent;
    if (!ts.isIdentifier(name) && !ts.isStringLiteral(name)) return undefined;
    return within(expectationsOf(checker, parent.parent, isSole), (part) => {
      const property = part.getProperty(name.text);
      return property ? checker.getTypeOfSymbol(property) : part.getStringIndexType();
    });
  }
  if (ts.isArrayLiteralExpression(parent)) {
    return within(expectationsOf(checker, parent, false), (part) =>
      checker.isArrayType(part) ? part.getNumberIndexType() : undefined,
    );
  }
  if (ts.isArrowFunction(parent) && parent.body === node && !parent.type && !parent.modifiers) {
    return within(expectationsOf(checker, parent, isSole), (part) =>
      soleOf(part.getCallSignatures())?.getReturnType(),
    );
  }
  return undefined;
}

/** One step into what is expected. A union, which the value would narrow, is left to the checker. */
function within(
  outer: readonly Expectation[] | undefined,
  step: (part: ts.Type) => ts.Type | undefined,
): Expectation[] | undefined {
  const inner = outer?.map((each) => {
    if (!each.type || each.type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) {
      return { ...each, type: undefined };
    }
    const part = soleOf(presentParts(each.type));
    const type = part && step(part);
    return type && { ...each, type };
  });
  return inner?.every((each) => each !== undefined) ? inner : undefined;
}

function ofArgument(checker: ts.TypeChecker, call: Call, node: ts.Node): Expectation[] | undefined {
  const given: readonly ts.Node[] = call.arguments ?? [];
  const index = given.indexOf(node);
  if (index < 0 || given.some(ts.isSpreadElement)) return undefined;
  const found = writtenSignatures(checker, call)
    ?.filter((signature) => takesCount(signature, given.length))
    .map((signature) => {
      const parameter = signature.parameters[Math.min(index, signature.parameters.length - 1)];
      const whole = parameter && checker.getTypeOfSymbol(parameter);
      const isList = whole && isRest(parameter);
      const type = isList ? checker.isArrayType(whole) && whole.getNumberIndexType() : whole;
      return type ? { type, call, signature } : undefined;
    });
  return found?.every((each) => each !== undefined) ? found : undefined;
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

function isRest({ valueDeclaration }: ts.Symbol): boolean {
  return (
    !valueDeclaration || !ts.isParameter(valueDeclaration) || !!valueDeclaration.dotDotDotToken
  );
}

/** A type parameter that nothing else bears on is inferred as the value's own type. */
function takesValueAsItIs({ type, call, signature }: Expectation): boolean {
  const variable = type && soleOf(presentParts(type));
  const { declaration, typeParameters } = signature;
  if (!variable || !declaration || call.typeArguments || !typeParameters?.includes(variable)) {
    return false;
  }
  const parameters: readonly ts.Node[] = declaration.parameters;
  const mentions = parameters.flatMap((parameter) => {
    const own = typeNamesIn(parameter).filter((name) => name === variable.symbol.name);
    // A rest parameter stands for several.
    return ts.isParameter(parameter) && parameter.dotDotDotToken ? [...own, ...own] : own;
  });
  return mentions.length === 1;
}

const typeNamesIn = cachedPer((parameter: ts.Node): readonly string[] => {
  const names: string[] = [];
  walk(parameter, (node) => {
    if (ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName))
      names.push(node.typeName.text);
  });
  return names;
});
