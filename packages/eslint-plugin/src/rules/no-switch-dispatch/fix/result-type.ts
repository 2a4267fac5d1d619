import { identifiersIn, isLiteral } from "@typerung/analysis/syntax";
import { declaredName, isAsync, returnTypeOf } from "@typerung/analysis/types";
import { isThenableType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { Dispatch } from "../dispatch.ts";
import { literalsForCallers } from "./callers.ts";
import { laterReadsTolerate, type Target } from "./target.ts";
import { builtIn, type Place } from "./type-names.ts";
import {
  combine,
  NULLISH,
  plain,
  typeText,
  type TypeText,
  union,
  writtenType,
} from "./type-text.ts";

/** What the registry's handlers return, or its values are. */
export interface Result {
  /** Missing where the type has no name, and the lookup goes by the entries' own types. */
  readonly type: TypeText | undefined;
  /** The values are literals whose exact types the function's callers see. */
  readonly asConst?: boolean;
}

/** Finds a type that gives each arm the context that it has now, and the code around the same result. */
export function resultOf(
  program: ts.Program,
  place: Place,
  dispatch: Dispatch,
  target: Target | undefined,
): Result | undefined {
  const { checker } = place;
  const { form, host, values } = dispatch;
  const types = values.map((value) => checker.getTypeAtLocation(value));
  if (types.some(({ flags }) => flags & ts.TypeFlags.Any)) return undefined;
  if (form === "call") return { type: discardedText(place, dispatch, types) };
  if (form === "assign") return target && assignedResult(place, dispatch, target, types);
  const whole = host && returnTypeOf(checker, host);
  if (!whole) return undefined;
  if (!host.type) return inferredResult(program, place, dispatch, host, whole, types);
  const promised = ts.isTypeReferenceNode(host.type) ? host.type.typeArguments?.[0] : undefined;
  const type = writtenType(
    place,
    needed(checker, whole, types),
    isAsync(host) ? promised : host.type,
  );
  return { type: isAsync(host) ? settlingTo(place, dispatch, type) : type };
}

/** A declared type, less a `null` or `undefined` that none of the given types holds. */
function needed(checker: ts.TypeChecker, declared: ts.Type, given: readonly ts.Type[]): ts.Type {
  const solid = declared.isUnion() ? declared.getNonNullableType() : declared;
  const fits = (type: ts.Type): boolean =>
    checker.isTypeAssignableTo(checker.getAwaitedType(type) ?? type, solid);
  return given.every(fits) ? solid : declared;
}

function discardedText(
  place: Place,
  dispatch: Dispatch,
  types: readonly ts.Type[],
): TypeText | undefined {
  const { checker } = place;
  const isVoid = (type: ts.Type): boolean =>
    !!((checker.getAwaitedType(type) ?? type).flags & ts.TypeFlags.Void);
  const isSync = !dispatch.values.some((value) => isThenableType(checker, value));
  return isSync || types.every(isVoid)
    ? settlingTo(place, dispatch, plain("void"))
    : plain("unknown");
}

/** What handlers return, if awaiting them gives `type`. */
function settlingTo(
  place: Place,
  { entries }: Dispatch,
  type: TypeText | undefined,
): TypeText | undefined {
  const { checker } = place;
  const parts = entries.flatMap(({ value }) =>
    value
      ? unionConstituents(checker.getTypeAtLocation(value)).map((part) =>
          isThenableType(checker, value, part) ? (part.getSymbol()?.name ?? "") : undefined,
        )
      : [undefined],
  );
  const wrappers = parts.filter((part) => part !== undefined);
  if (wrappers.length === 0) return type;
  const wrapper = builtIn(
    place,
    wrappers.every((name) => name === "Promise") ? "Promise" : "PromiseLike",
  );
  const promise = combine([type], (text) => `${wrapper}<${text}>`);
  return wrappers.length === parts.length ? promise : union([type, promise]);
}

function assignedResult(
  place: Place,
  dispatch: Dispatch,
  { declaration }: Target,
  types: readonly ts.Type[],
): Result | undefined {
  const { checker } = place;
  const other = dispatch.fallback?.action?.value;
  const given = other ? [...types, checker.getTypeAtLocation(other)] : types;
  const declared = checker.getTypeAtLocation(declaration.name);
  if (declared.flags & ts.TypeFlags.Any) {
    // `let x;` takes the type of what it is given, with literals widened.
    const [type, ...others] = new Set(given.map((each) => checker.getBaseTypeOfLiteralType(each)));
    const widens = dispatch.values.every(isLiteral) || given.every((each) => each === type);
    const isAwaited = dispatch.entries.some((entry) => entry.isAwaited);
    return type && widens && !isAwaited && others.length === 0
      ? { type: typeText(place, type) }
      : undefined;
  }
  const type = needed(checker, declared, given);
  if (!laterReadsTolerate(checker, dispatch, type)) return undefined;
  const text = writtenType(place, type, declaration.type);
  return {
    type: dispatch.entries.some(({ isAwaited }) => isAwaited)
      ? settlingTo(place, dispatch, text)
      : text,
  };
}

/** With no return type, the function's callers see whatever the lookup gives. */
function inferredResult(
  program: ts.Program,
  place: Place,
  dispatch: Dispatch,
  host: ts.SignatureDeclaration,
  whole: ts.Type,
  types: readonly ts.Type[],
): Result | undefined {
  const { checker } = place;
  const { values, picks, fallback, isComplete, members } = dispatch;
  const name = declaredName(host)?.text;
  const file = host.getSourceFile();
  // The registry's type and the function's would each be inferred from the other.
  if (name && values.some((value) => identifiersIn(file, name, value).length > 0)) return undefined;
  // To the compiler a complete registry always has an entry, so it skips what follows `??` or `?.`.
  const other = fallback?.action?.value;
  const givesNothing = !other && (fallback ? !!fallback.action : dispatch.branching.kind === "if");
  if (isComplete && givesNothing && !(whole.flags & ts.TypeFlags.Void)) return undefined;
  const skipped =
    isComplete && picks === "values" && other ? checker.getTypeAtLocation(other) : undefined;

  const [base, ...otherBases] = new Set(
    types.map((type) => checker.getBaseTypeOfLiteralType(type)),
  );
  if (!base || otherBases.length > 0) return picks === "forwards" ? { type: undefined } : undefined;
  const isLost = skipped && !checker.isTypeAssignableTo(skipped, base);
  if (isLost && !(skipped.flags & NULLISH)) return undefined;
  const type = union([typeText(place, base), ...(isLost ? [typeText(place, skipped)] : [])]);
  if (types.every((each) => each === base)) return isLost && !type ? undefined : { type };
  if (picks !== "values" || !type) return picks === "forwards" ? { type: undefined } : undefined;
  if (checker.isTypeAssignableTo(base, whole)) return { type };

  const { exact, wide } = isAsync(host)
    ? { exact: false, wide: false }
    : literalsForCallers(program, host, base);
  const canBeExact =
    (isComplete || !members) &&
    (!skipped || types.some((each) => checker.isTypeAssignableTo(skipped, each)));
  if (exact && canBeExact) return { type, asConst: true };
  return wide ? { type } : undefined;
}
