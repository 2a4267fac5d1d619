import ts from "typescript";
import { cachedPer } from "../cache.ts";
import { mayBeGuarded } from "./guards.ts";
import { isUnsettled, presentParts, soleOf } from "./parts.ts";

export type Call = ts.CallExpression | ts.NewExpression;

const knownTypes = cachedPer<ts.TypeChecker, Map<ts.Node, ts.Type | undefined>>(() => new Map());

/**
 * An expression's type as its declarations give it, where that is enough to name its members.
 *
 * The checker's own answer narrows each name along the control flow, and checks the arguments of
 * each call on the way, which is most of what `tsc` does. This does neither, so a union comes back
 * whole, and a generic call's result keeps its type parameters. Where that could change which
 * members there are, the answer is `undefined`, and the checker has to be asked.
 */
export function writtenTypeOf(checker: ts.TypeChecker, node: ts.Node): ts.Type | undefined {
  const known = knownTypes(checker);
  if (known.has(node)) return known.get(node);
  // A variable that is defined by itself finds this.
  known.set(node, undefined);
  const type = read(checker, node);
  const isVague = !type || type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  if (isVague || isUnsettled(type)) return undefined;
  known.set(node, type);
  return type;
}

/** The member that `holder.name` means, if every part of the holder that has one agrees. */
export function writtenMember(
  checker: ts.TypeChecker,
  holder: ts.Node,
  name: string,
): ts.Symbol | undefined {
  const type = writtenTypeOf(checker, holder);
  const parts = type ? presentParts(type) : [];
  return soleOf(parts.flatMap((part) => checker.getApparentType(part).getProperty(name) ?? []));
}

/** All overloads of what is called, with their type parameters open. */
export function writtenSignatures(
  checker: ts.TypeChecker,
  call: Call,
): readonly ts.Signature[] | undefined {
  const type = writtenTypeOf(checker, call.expression);
  const callee = type && soleOf(presentParts(type));
  const signatures = ts.isNewExpression(call)
    ? callee?.getConstructSignatures()
    : callee?.getCallSignatures();
  return signatures?.length ? signatures : undefined;
}

function read(checker: ts.TypeChecker, node: ts.Node): ts.Type | undefined {
  if (ts.isIdentifier(node)) {
    const symbol = isGuarded(node) ? undefined : checker.getSymbolAtLocation(node);
    return symbol && typeOfValue(checker, symbol);
  }
  if (ts.isPropertyAccessExpression(node)) {
    const { expression, name } = node;
    const member = isGuarded(name) ? undefined : writtenMember(checker, expression, name.text);
    return member && typeOfValue(checker, member);
  }
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    return soleOf(writtenSignatures(checker, node)?.map((each) => each.getReturnType()) ?? []);
  }
  if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) {
    return writtenTypeOf(checker, node.expression);
  }
  if (ts.isAwaitExpression(node)) {
    const promised = writtenTypeOf(checker, node.expression);
    return promised && checker.getAwaitedType(promised);
  }
  if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) {
    return checker.getTypeFromTypeNode(node.type);
  }
  if (ts.isObjectBindingPattern(node)) return typeOfPattern(checker, node);
  return node.kind === ts.SyntaxKind.ThisKeyword ? instanceAround(checker, node) : undefined;
}

function isGuarded(name: ts.MemberName): boolean {
  return mayBeGuarded(name.getSourceFile(), name.text);
}

function typeOfValue(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Type {
  const isLocal = symbol.flags & ts.SymbolFlags.BlockScopedVariable;
  const declaration = isLocal ? symbol.valueDeclaration : undefined;
  const given = declaration && ts.isVariableDeclaration(declaration) && !declaration.type;
  const value = given ? declaration.initializer : undefined;
  return (value && writtenTypeOf(checker, value)) ?? checker.getTypeOfSymbol(symbol);
}

function typeOfPattern(
  checker: ts.TypeChecker,
  { parent }: ts.BindingPattern,
): ts.Type | undefined {
  if (ts.isBindingElement(parent)) return undefined;
  if (parent.type) return checker.getTypeFromTypeNode(parent.type);
  const value = ts.isVariableDeclaration(parent) ? parent.initializer : undefined;
  return value && writtenTypeOf(checker, value);
}

function instanceAround(checker: ts.TypeChecker, node: ts.Node): ts.Type | undefined {
  const member = ts.findAncestor(
    node,
    (around) =>
      ts.isClassElement(around) || (ts.isFunctionLike(around) && !ts.isArrowFunction(around)),
  );
  if (!member || !ts.isClassElement(member) || !ts.isClassDeclaration(member.parent))
    return undefined;
  const [first] = ts.isFunctionLike(member) ? member.parameters : [];
  const isOther =
    ts.isClassStaticBlockDeclaration(member) ||
    ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static ||
    (first && ts.isIdentifier(first.name) && first.name.text === "this");
  return isOther ? undefined : checker.getTypeAtLocation(member.parent);
}
