import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { projectFiles } from "../../../project/index.ts";
import {
  type Call,
  isCall,
  isPartOfEvolving,
  keyText,
  lastName,
  namesIn,
  picksOperand,
  storesOperand,
  walk,
} from "../../../syntax/index.ts";
import { valuesOfType } from "../../../types/index.ts";
import { isOpaque, type Shape } from "./shape.ts";
import type { Retyping } from "./consequence.ts";

/** Judges a value that goes to a place with a type of its own. */
export function store(trace: Retyping, at: ts.Expression, shape: Shape): void {
  const { checker } = trace;
  const losesIndex =
    shape.kind === "object" && shape.sealed && checker.getTypeAtLocation(at).getStringIndexType();
  const target = losesIndex ? checker.getContextualType(at) : undefined;
  // Named properties can clash with optional ones that an index signature never met.
  const canClash =
    target &&
    unionConstituents(target).some(
      (type) => type.flags & ts.TypeFlags.Object && type.getProperties().length > 0,
    );
  const isSure = !canClash && (!isOpaque(shape) || fitsAsDeclared(checker, at));
  trace.note({ kind: isSure ? "stored" : "unproved", at });
}

/**
 * Whether every subtype of the value's type fits where it goes. That is not a given: a `Step<Text>`
 * is a `Step<any>`, which is a `Step<Node>`, and yet it is no `Step<Node>` itself.
 */
function fitsAsDeclared(checker: ts.TypeChecker, at: ts.Expression): boolean {
  const target = checker.getContextualType(at);
  const own = checker.getNonNullableType(checker.getTypeAtLocation(at));
  if (!target || checker.getNonNullableType(target) === own) return true;
  return unionConstituents(target).every(({ flags }) => !(flags & ts.TypeFlags.StructuredType));
}

/** Whether an expression is checked against a type that is not inferred from it. */
export function isAnchored(trace: Retyping, expression: ts.Expression): boolean {
  let node: ts.Node = expression;
  while (passesContextDown(node.parent, node)) node = node.parent;
  const { parent } = node;
  if (isCall(parent)) {
    return takesPlainly(trace, parent, parent.arguments?.indexOf(node as ts.Expression) ?? -1);
  }
  if (ts.isJsxAttributes(parent)) {
    const declaration = trace.checker.getResolvedSignature(parent.parent)?.declaration;
    return !declaration?.typeParameters || parent.parent.typeArguments !== undefined;
  }
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike);
    const isCallback = owner && (ts.isArrowFunction(owner) || ts.isFunctionExpression(owner));
    return owner?.type !== undefined || (isCallback === true && isAnchored(trace, owner));
  }
  if (ts.isBinaryExpression(parent)) {
    const isTyped = !(trace.checker.getTypeAtLocation(parent.left).flags & ts.TypeFlags.Any);
    return storesOperand(parent) && parent.right === node && isTyped && !!lastName(parent.left);
  }
  if (ts.isAssertionExpression(parent)) return false;
  return ts.hasOnlyExpressionInitializer(parent) && "type" in parent && parent.type !== undefined;
}

function passesContextDown(parent: ts.Node, child: ts.Node): boolean {
  return (
    ts.isParenthesizedExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isJsxExpression(parent) ||
    ts.isJsxAttribute(parent) ||
    ts.isJsxSpreadAttribute(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== child) ||
    (ts.isBinaryExpression(parent) && picksOperand(parent))
  );
}

/** Whether a narrower argument leaves a call's signature and result as they are. */
function takesPlainly({ checker }: Retyping, call: Call, index: number): boolean {
  if (index < 0 || isPartOfEvolving(checker, call.expression)) return false;
  const callee = checker.getNonNullableType(checker.getTypeAtLocation(call.expression));
  const constructs =
    ts.isNewExpression(call) || call.expression.kind === ts.SyntaxKind.SuperKeyword;
  const signatures = constructs ? callee.getConstructSignatures() : callee.getCallSignatures();
  const chosen = checker.getResolvedSignature(call)?.declaration;
  const place = signatures.findIndex(({ declaration }) => declaration === chosen);
  return signatures.slice(0, place < 0 ? undefined : place + 1).every((signature) => {
    const parameters = [...(signature.declaration?.parameters ?? [])].filter(ts.isParameter);
    const last = parameters.at(-1);
    const isRest = last?.dotDotDotToken;
    const parameter = parameters[index] ?? (isRest ? last : undefined);
    if (!parameter) return true;
    if (signature.declaration !== chosen && takesLiterals(checker, parameter)) return false;
    if (call.typeArguments || call.expression.kind === ts.SyntaxKind.SuperKeyword) return true;
    const inferred = (signature.typeParameters ?? [])
      .map(({ symbol }) => symbol.name)
      .filter((name) => mentions(parameter.type, name));
    if (inferred.length === 0) return true;
    const others = parameters.filter((other) => other !== parameter);
    const isResultFixed =
      ts.isExpressionStatement(call.parent) ||
      isAssertionSubject(call) ||
      (!constructs &&
        signature.declaration?.type !== undefined &&
        !inferred.some((name) => mentions(signature.declaration?.type, name)));
    return (
      isResultFixed && !inferred.some((name) => others.some(({ type }) => mentions(type, name)))
    );
  });
}

/** Whether the call is a test's `expect(value)`, whose matchers take any type. */
function isAssertionSubject(call: Call): boolean {
  return ts.isIdentifier(call.expression) && call.expression.text === "expect";
}

function takesLiterals(checker: ts.TypeChecker, parameter: ts.Node): boolean {
  return unionConstituents(checker.getTypeAtLocation(parameter)).some(
    (type) =>
      type.flags & ts.TypeFlags.TemplateLiteral || (valuesOfType(checker, type)?.length ?? 0) > 0,
  );
}

/** Whether a written type holds the name. */
export function mentions(type: ts.Node | undefined, name: string): boolean {
  let found = false;
  if (type) walk(type, (node) => void (found ||= ts.isIdentifier(node) && node.text === name));
  return found;
}

/** Judges a value that a function returns. */
export function visitReturn(trace: Retyping, at: ts.Expression, shape: Shape): void {
  const owner = ts.findAncestor(at.parent, ts.isFunctionLike);
  if (!owner || isAnchored(trace, at)) {
    store(trace, at, shape);
    return;
  }
  const isAsync = ts.getCombinedModifierFlags(owner) & ts.ModifierFlags.Async;
  const result: Shape =
    isAsync && shape.kind !== "promise" ? { kind: "promise", value: shape } : shape;
  const returning: Shape = { kind: "function", result, arity: Infinity };
  const { parent } = owner;
  if ("asteriskToken" in owner && owner.asteriskToken) trace.note({ kind: "unproved", at });
  else if (ts.isCallExpression(parent) && lastName(parent.expression)?.text === "map") {
    const isArray = trace.checker.isArrayType(trace.checker.getTypeAtLocation(parent));
    if (isArray) trace.follow(parent, { kind: "array", element: result });
    else trace.note({ kind: "unproved", at });
  } else if (ts.isCallExpression(parent) && lastName(parent.expression)?.text === "forEach") return;
  else if (ts.isArrowFunction(owner) || ts.isFunctionExpression(owner))
    trace.follow(owner, returning);
  else if (ts.isFunctionDeclaration(owner) && owner.name) trace.infer(owner, returning);
  else if (ts.isClassLike(parent) && !canBeOverridden(trace.program, owner)) {
    trace.infer(owner, ts.isGetAccessor(owner) ? shape : returning);
  } else trace.note({ kind: "unproved", at });
}

/** Whether a subclass, or a setter beside it, declares a member of the same name. */
function canBeOverridden(program: ts.Program, member: ts.SignatureDeclaration): boolean {
  const name = keyText(member.name);
  if (name === undefined) return true;
  return projectFiles(program).some((file) =>
    namesIn(file, name).some(
      ({ parent }) =>
        parent !== member &&
        ts.isClassElement(parent) &&
        ts.isClassLike(parent.parent) &&
        (parent.parent === member.parent || parent.parent.heritageClauses),
    ),
  );
}
