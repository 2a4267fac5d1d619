import ts from "typescript";
import { cachedPer } from "../../base/index.ts";
import { type Call, isCall } from "../../syntax/index.ts";
import { mayBeGuarded } from "./guards.ts";
import { isRest, mayMention, takesCount } from "./parameters.ts";
import { isUnsettled, presentParts, soleOf } from "./parts.ts";

export interface Written {
  readonly type: ts.Type;
  /** False if it came out of a generic call, and may still hold that call's type parameters. */
  readonly isExact: boolean;
}

const knownTypes = cachedPer<ts.TypeChecker, Map<ts.Node, Written | undefined>>(() => new Map());

/**
 * An expression's type as its declarations give it, where that is enough to name its members.
 *
 * The checker's own answer narrows each name along the control flow, and checks the arguments of
 * each call on the way, which is most of what `tsc` does. This does neither, so a union comes back
 * whole, and a generic call's result keeps its type parameters. Where that could change which
 * members there are, the answer is `undefined`, and the checker has to be asked.
 */
function writtenAt(checker: ts.TypeChecker, node: ts.Node): Written | undefined {
  const known = knownTypes(checker);
  if (known.has(node)) return known.get(node);
  // A variable that is defined by itself finds this.
  known.set(node, undefined);
  const written = read(checker, node);
  const isVague = !written || written.type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  if (isVague || isUnsettled(written.type)) return undefined;
  known.set(node, written);
  return written;
}

/** The checker's type for an object or a function, perhaps without its `null` and `undefined`. */
export function objectTypeAt(checker: ts.TypeChecker, node: ts.Node): ts.Type {
  const written = writtenAt(checker, node);
  const sole = written?.isExact ? soleOf(presentParts(written.type)) : undefined;
  return sole && sole.flags & ts.TypeFlags.Object ? sole : checker.getTypeAtLocation(node);
}

/** The member that `holder.name` means, if every part of the holder that has one agrees. */
export function writtenMember(
  checker: ts.TypeChecker,
  holder: ts.Node,
  name: string,
): ts.Symbol | undefined {
  const written = writtenAt(checker, holder);
  const parts = written ? presentParts(written.type) : [];
  return soleOf(parts.flatMap((part) => checker.getApparentType(part).getProperty(name) ?? []));
}

/** All overloads of what is called, with their type parameters open. */
export function writtenSignatures(
  checker: ts.TypeChecker,
  call: Call,
): readonly ts.Signature[] | undefined {
  const written = writtenAt(checker, call.expression);
  const callee = written && soleOf(presentParts(written.type));
  const signatures = ts.isNewExpression(call)
    ? callee?.getConstructSignatures()
    : callee?.getCallSignatures();
  return signatures?.length ? signatures : undefined;
}

function read(checker: ts.TypeChecker, node: ts.Node): Written | undefined {
  if (ts.isIdentifier(node)) {
    const symbol = isGuarded(node) ? undefined : checker.getSymbolAtLocation(node);
    return symbol && (ofLocal(checker, symbol) ?? exactly(checker.getTypeOfSymbol(symbol)));
  }
  if (ts.isPropertyAccessExpression(node)) {
    return isGuarded(node.name) ? undefined : ofMember(checker, node.expression, node.name.text);
  }
  if (isCall(node)) return ofResult(checker, node);
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) {
    return writtenAt(checker, node.expression);
  }
  if (ts.isAwaitExpression(node)) {
    return partOf(writtenAt(checker, node.expression), (type) => checker.getAwaitedType(type));
  }
  if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) {
    return exactly(checker.getTypeFromTypeNode(node.type));
  }
  if (ts.isObjectBindingPattern(node)) {
    const { parent } = node;
    const annotation = ts.isBindingElement(parent) ? undefined : parent.type;
    return annotation
      ? exactly(checker.getTypeFromTypeNode(annotation))
      : ofInferred(checker, parent);
  }
  return node.kind === ts.SyntaxKind.ThisKeyword ? instanceAround(checker, node) : undefined;
}

function isGuarded(name: ts.MemberName): boolean {
  return mayBeGuarded(name.getSourceFile(), name.text);
}

function exactly(type: ts.Type): Written {
  return { type, isExact: true };
}

function partOf(
  whole: Written | undefined,
  pick: (type: ts.Type) => ts.Type | undefined,
): Written | undefined {
  const type = whole && pick(whole.type);
  return type && { type, isExact: whole.isExact };
}

function ofMember(checker: ts.TypeChecker, holder: ts.Node, name: string): Written | undefined {
  const member = writtenMember(checker, holder, name);
  return member && partOf(writtenAt(checker, holder), () => checker.getTypeOfSymbol(member));
}

function ofElement(checker: ts.TypeChecker, list: ts.Node): Written | undefined {
  return partOf(writtenAt(checker, list), (type) => {
    const sole = soleOf(presentParts(type));
    return sole && checker.isArrayType(sole) ? sole.getNumberIndexType() : undefined;
  });
}

function ofResult(checker: ts.TypeChecker, call: Call): Written | undefined {
  const signatures = writtenSignatures(checker, call) ?? [];
  const result = partOf(writtenAt(checker, call.expression), () =>
    soleOf(signatures.map((each) => each.getReturnType())),
  );
  const isGeneric = signatures.some(({ typeParameters }) => typeParameters);
  return result && isGeneric ? { ...result, isExact: false } : result;
}

function ofLocal(checker: ts.TypeChecker, symbol: ts.Symbol): Written | undefined {
  const declaration = symbol.flags & ts.SymbolFlags.Variable ? symbol.valueDeclaration : undefined;
  const inferred = declaration && ofInferred(checker, declaration);
  return inferred && !isUnsettled(inferred.type) ? inferred : undefined;
}

/** The type of a declaration that has no annotation, from what it is given. */
function ofInferred(checker: ts.TypeChecker, node: ts.Node): Written | undefined {
  if (ts.isBindingElement(node)) {
    const key = node.propertyName ?? node.name;
    const isPlain = ts.isIdentifier(key) && !node.initializer && !node.dotDotDotToken;
    return isPlain ? ofMember(checker, node.parent, key.text) : undefined;
  }
  if (ts.isParameter(node)) return node.type ? undefined : callbackInput(checker, node);
  if (!ts.isVariableDeclaration(node) || node.type) return undefined;
  if (node.initializer) return writtenAt(checker, node.initializer);
  const loop = node.parent.parent;
  const isElement = ts.isForOfStatement(loop) && !loop.awaitModifier;
  return isElement ? ofElement(checker, loop.expression) : undefined;
}

function instanceAround(checker: ts.TypeChecker, node: ts.Node): Written | undefined {
  const member = ts.findAncestor(
    node,
    (around) =>
      ts.isClassElement(around) || (ts.isFunctionLike(around) && !ts.isArrowFunction(around)),
  );
  if (!member || !ts.isClassElement(member) || !ts.isClassDeclaration(member.parent)) {
    return undefined;
  }
  const [first] = ts.isFunctionLike(member) ? member.parameters : [];
  const isOther =
    ts.isClassStaticBlockDeclaration(member) ||
    ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static ||
    (first && ts.isIdentifier(first.name) && first.name.text === "this");
  return isOther ? undefined : exactly(checker.getTypeAtLocation(member.parent));
}

/** What a call gives to a parameter of its callback, if every overload gives the same. */
function callbackInput(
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

export function ofArgument(
  checker: ts.TypeChecker,
  call: Call,
  node: ts.Node,
): Expectation[] | undefined {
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

/** What one overload expects at some depth of an argument. */
export interface Expectation {
  /** `undefined` where any value will do. */
  readonly type: ts.Type | undefined;
  readonly call: Call;
  readonly signature: ts.Signature;
}
