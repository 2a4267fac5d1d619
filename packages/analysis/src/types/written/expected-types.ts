import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { isCall } from "../../syntax/index.ts";
import { typeNamesIn } from "./parameters.ts";
import { isUnsettled, presentParts, soleOf } from "./parts.ts";
import { type Expectation, ofArgument } from "./written-type.ts";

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
