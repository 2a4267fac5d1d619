import { identifiersIn } from "@typerung/analysis/extraction/uses";
import { walk } from "@typerung/analysis/syntax/walk";
import { isThenableType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { declaredName } from "./declared-name.ts";
import type { Dispatch } from "./dispatch.ts";
import { expectedText, widenedText } from "./expected-type.ts";
import { isPrimitive } from "./read-key.ts";
import { isAsync, isGenerator, returnTypeOf } from "./return-type.ts";
import { sharedCallOf } from "./shared-call.ts";
import { isUntyped } from "./target.ts";
import { builtIn, type Place } from "./type-names.ts";
import { combine, NULLISH, plain, type TypeText, typeText, union } from "./type-text.ts";
import { returnTypeText } from "./variable-type.ts";

/** What the registry's handlers return, or its values are. */
export interface Result {
  readonly type: TypeText;
  /** The entries' own types would come out differently, so `satisfies` will not do. */
  readonly mustAnnotate: boolean;
  /** The values are literals whose exact types the function's callers see. */
  readonly asConst?: boolean;
  /** The type is `unknown` for want of a name, and the lookup goes by the entries' own types. */
  readonly isUnnamed?: boolean;
}

const { Any, Literal, Void } = ts.TypeFlags;

/** Finds a type for `values`, the arms' expressions, that gives each the context it has now. */
export function resultOf(
  place: Place,
  dispatch: Dispatch,
  values: readonly ts.Expression[],
  { awaits, isTable }: { awaits: boolean; isTable: boolean },
): Result | undefined {
  const { checker } = place;
  const { form, host, isRecord } = dispatch;
  const types = values.map((value) => checker.getTypeAtLocation(value));
  const isAwaited = awaits || (form === "return" && isAsync(host));
  const settled = isAwaited ? types.map((type) => checker.getAwaitedType(type) ?? type) : types;
  const hasGaps = dispatch.entries.some(({ action }) => action.form === "nothing");
  const hasAny = types.some(({ flags }) => flags & Any);
  const promised = (type: TypeText | undefined): TypeText | undefined =>
    isAwaited ? promiseOf(place, type, values, hasGaps) : type;

  if (sharedCallOf(dispatch.entries)) return { type: plain("string"), mustAnnotate: false };
  if (form === "call") {
    const floats = !awaits && values.some((value) => isThenableType(checker, value));
    const isVoid = !awaits || settled.every(({ flags }) => flags & (Void | NULLISH));
    const type = promised(plain(isVoid && !floats && !hasAny ? "void" : "unknown"));
    return type && { type: hasAny ? plain("unknown") : type, mustAnnotate: hasAny };
  }

  const isInferred = form === "return" ? !host?.type : isUntyped(checker, dispatch);
  const whole = form === "return" ? returnTypeOf(checker, host) : targetType(checker, dispatch);
  const keepsType =
    settled.every((type) => isPrimitive(checker, type)) ||
    (settled.every((type) => type === settled[0]) && !values.some(takesContext));
  const mustAnnotate =
    hasAny ||
    (isInferred && !keepsType) ||
    isRecursive(dispatch, values) ||
    values.some((value) => widensToAny(checker, value));
  if (isRecord && isTable && form === "return" && isInferred && whole && !mustAnnotate) {
    const bases = settled.map((type) => checker.getBaseTypeOfLiteralType(type));
    const type = union(bases.map((base) => typeText(place, base)));
    const asConst = unionConstituents(whole).some(({ flags }) => flags & Literal);
    const isWide = /string|number/.test(type?.text ?? "");
    if (type && asConst && isWide) return { type, mustAnnotate, asConst };
  }

  const written =
    form === "assign" && isInferred
      ? widenedText(place, values, settled)
      : whole && expectedText(place, dispatch, whole, settled, isInferred);
  const isDeclared = form === "return" && host?.type && !isAwaited && !isGenerator(host);
  const type = promised(written) ?? (isDeclared ? returnTypeText(place, host) : undefined);
  if (type) return { type, mustAnnotate };
  // Under `satisfies` each entry keeps its own type, so one that needs no context needs no name.
  const standsAlone = isRecord && !mustAnnotate && !values.some(takesContext);
  const hasLiterals = settled.some((each) => !!(each.flags & Literal));
  return standsAlone && !hasLiterals && !values.some((value) => callsGeneric(checker, value))
    ? { type: plain("unknown"), mustAnnotate, isUnnamed: true }
    : undefined;
}

function targetType(checker: ts.TypeChecker, { assignment }: Dispatch): ts.Type | undefined {
  return assignment && checker.getContextualType(assignment.right);
}

function promiseOf(
  place: Place,
  type: TypeText | undefined,
  values: readonly ts.Expression[],
  hasGaps: boolean,
): TypeText | undefined {
  const { checker } = place;
  const parts = values.flatMap((value) =>
    unionConstituents(checker.getTypeAtLocation(value))
      .filter(({ flags }) => !(flags & ts.TypeFlags.Never))
      .map((part) => ({ part, isThenable: isThenableType(checker, value, part) })),
  );
  const thenables = parts.filter(({ isThenable }) => isThenable);
  if (thenables.length === 0) return type;
  const isNative = thenables.every(({ part }) => part.getSymbol()?.name === "Promise");
  const wrapper = builtIn(place, isNative ? "Promise" : "PromiseLike");
  const promise = combine([type], (text) => `${wrapper}<${text}>`);
  if (thenables.length === parts.length && !hasGaps) return promise;
  return type?.text === "unknown" ? type : union([type, promise]);
}

/** Whether the type of an expression can depend on what is expected of it. */
function takesContext(value: ts.Expression): boolean {
  let takes = false;
  walk(value, (node) => {
    takes ||=
      ts.isObjectLiteralExpression(node) ||
      ts.isArrayLiteralExpression(node) ||
      ts.isFunctionLike(node);
    return !ts.isCallLikeExpression(node);
  });
  return takes;
}

/** With `strictNullChecks` off, `null`, `undefined` and `[]` are `any` once they are inferred. */
function widensToAny(checker: ts.TypeChecker, value: ts.Expression): boolean {
  if (!checker.isTypeAssignableTo(checker.getUndefinedType(), checker.getStringType()))
    return false;
  let widens = false;
  walk(value, (node) => {
    widens ||=
      node.kind === ts.SyntaxKind.NullKeyword ||
      ts.isVoidExpression(node) ||
      (ts.isIdentifier(node) && node.text === "undefined") ||
      (ts.isArrayLiteralExpression(node) && node.elements.length === 0);
    return !ts.isCallLikeExpression(node);
  });
  return widens;
}

function callsGeneric(checker: ts.TypeChecker, value: ts.Expression): boolean {
  if (!ts.isCallExpression(value) && !ts.isNewExpression(value)) return false;
  const callee = checker.getTypeAtLocation(value.expression);
  return [...callee.getCallSignatures(), ...callee.getConstructSignatures()].some(
    ({ typeParameters }) => typeParameters,
  );
}

/** Whether the registry's type and the function's would each be inferred from the other. */
export function isRecursive({ host, form }: Dispatch, values: readonly ts.Expression[]): boolean {
  const name = host && !host.type && form !== "call" ? declaredName(host) : undefined;
  return (
    !!name && values.some((value) => identifiersIn(value.getSourceFile(), name.text, value).length)
  );
}
