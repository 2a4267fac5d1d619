import { isTypeReference, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { returnsValue } from "../../syntax/index.ts";
import { fixedContextOf, userOf } from "../../types/index.ts";

/**
 * What running off the end of a function would do to it.
 * - `enforced`: the compiler would reject it.
 * - `inferred`: its inferred return type would gain `undefined`.
 * - `none`: nothing.
 */
export type ReturnPromise = "enforced" | "inferred" | "none";

export function returnPromiseOf(program: ts.Program, fn: ts.SignatureDeclaration): ReturnPromise {
  const checker = program.getTypeChecker();
  if (ts.isConstructorDeclaration(fn)) return "none";
  const type = resultOf(checker, fn, checker.getSignatureFromDeclaration(fn));
  if (!type || isVoidLike(type)) return "none";
  if (type.flags & ts.TypeFlags.Never) return fn.type ? "enforced" : "inferred";
  if (program.getCompilerOptions().noImplicitReturns) return "enforced";
  const body = "body" in fn && fn.body && ts.isBlock(fn.body) ? fn.body.statements : [];
  // Even a type that allows `undefined` asks for one `return` if the end can be reached.
  if (allowsUndefined(checker, type)) return fn.type && !returnsValue(body) ? "enforced" : "none";
  return fn.type || isHeldByContext(checker, fn) ? "enforced" : "inferred";
}

/** Always true with `strictNullChecks` off. */
export function allowsUndefined(checker: ts.TypeChecker, type: ts.Type): boolean {
  return checker.isTypeAssignableTo(checker.getUndefinedType(), type);
}

/** The type that the function's `return` statements give. */
function resultOf(
  checker: ts.TypeChecker,
  fn: ts.SignatureDeclaration,
  signature: ts.Signature | undefined,
): ts.Type | undefined {
  const type = signature?.getReturnType();
  if (!type) return undefined;
  if ("asteriskToken" in fn && fn.asteriskToken) {
    return isTypeReference(type) ? checker.getTypeArguments(type)[1] : undefined;
  }
  const isAsync = ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async;
  return isAsync ? checker.getAwaitedType(type) : type;
}

function isVoidLike(type: ts.Type): boolean {
  return (
    (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Undefined)) !== 0 ||
    unionConstituents(type).some(({ flags }) => flags & ts.TypeFlags.Void)
  );
}

function isHeldByContext(checker: ts.TypeChecker, fn: ts.SignatureDeclaration): boolean {
  const value = ts.isMethodDeclaration(fn) ? fn.parent : fn;
  const isValue =
    ts.isArrowFunction(value) ||
    ts.isFunctionExpression(value) ||
    ts.isObjectLiteralExpression(value);
  if (!isValue) return false;
  const fixed = fixedContextOf(checker, value);
  let context = (fixed ?? checker.getContextualType(value))?.getNonNullableType();
  if (value !== fn) {
    const method = context?.getProperty(fn.name?.getText() ?? "");
    context = method && checker.getTypeOfSymbol(method).getNonNullableType();
  }
  const [signature] = context?.getCallSignatures() ?? [];
  const expected = resultOf(checker, fn, fixed ? signature : asDeclared(checker, value, signature));
  if (!expected || allowsUndefined(checker, expected)) return false;
  // A generic call would infer `undefined` into a `T`, but not into a `T[]` or a `Task<T>`.
  return (
    !!fixed || !unionConstituents(expected).some(({ flags }) => flags & ts.TypeFlags.Instantiable)
  );
}

/** The type that a generic function declares for a callback, before any inference. */
function asDeclared(
  checker: ts.TypeChecker,
  callback: ts.Expression,
  signature: ts.Signature | undefined,
): ts.Signature | undefined {
  const declaration = signature?.declaration;
  const isWritten =
    declaration && (ts.isFunctionTypeNode(declaration) || ts.isMethodSignature(declaration));
  const user = userOf(callback);
  if (!isWritten || !user || !ts.isCallLikeExpression(user)) return undefined;
  // In `Lazy<Task<T>>`, the alias's own signature would only say that it returns some type.
  const given: readonly ts.Node[] = (ts.isCallOrNewExpression(user) && user.arguments) || [];
  const parameter =
    checker.getResolvedSignature(user)?.declaration?.parameters[given.indexOf(callback)];
  const isCounted = parameter && !given.some(ts.isSpreadElement);
  const written = isCounted ? checker.getTypeAtLocation(parameter).getNonNullableType() : undefined;
  const own = written?.getCallSignatures().find((each) => each.declaration === declaration);
  return own ?? checker.getSignatureFromDeclaration(declaration);
}
