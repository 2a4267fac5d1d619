import { isObjectFlagSet, isObjectType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { cachedWithin } from "../../cache.ts";
import { resolveAlias } from "../../project/declarations.ts";
import type { Call } from "../../syntax/callees.ts";
import { objectTypeAt } from "../../written-types/written-type.ts";
import { annotationOf, leavesOf } from "../annotations.ts";
import { parameterAt } from "./calls.ts";

// A branded string extends `object`. These find the types that would treat it as one.

/** Whether a type computes each property's type from another's, as `DeepPartial` does. */
export function computesProperties(holder: ts.Type): boolean {
  return unionConstituents(holder).some((type) => {
    if (!isObjectType(type) || !isObjectFlagSet(type, ts.ObjectFlags.Mapped)) return false;
    const mapped = type.symbol.declarations?.find(ts.isMappedTypeNode)?.type;
    return (
      mapped !== undefined && (ts.isConditionalTypeNode(mapped) || ts.isTypeReferenceNode(mapped))
    );
  });
}

/** Whether an overload before the chosen one takes any object at this position. */
export function hasEarlierObjectOverload(
  checker: ts.TypeChecker,
  call: Call,
  chosen: ts.Signature,
  index: number,
): boolean {
  const overloads = objectTypeAt(checker, call.expression).getCallSignatures();
  const at = overloads.findIndex(({ declaration }) => declaration === chosen.declaration);
  return overloads.slice(0, Math.max(0, at)).some((overload) => {
    const place = parameterAt(checker, overload, index);
    const type = place && (checker.getBaseConstraintOfType(place.type) ?? place.type);
    return type && unionConstituents(type).some(({ flags }) => flags & ts.TypeFlags.NonPrimitive);
  });
}

/** Whether a function's return type asks if something is an object, without setting primitives aside. */
export const resultTestsForObject = cachedWithin(
  (checker: ts.TypeChecker, fn: ts.Node): boolean => {
    const type = annotationOf(fn);
    return (type ? leavesOf(type) : []).some((leaf) => {
      const symbol = ts.isTypeReferenceNode(leaf)
        ? checker.getSymbolAtLocation(leaf.typeName)
        : undefined;
      const alias =
        symbol && resolveAlias(checker, symbol).declarations?.find(ts.isTypeAliasDeclaration);
      const [, first] =
        /\bextends\b[^?]*?\b(object(?=\s*\?)|string|\w*Primitive|Builtin)\b[^?]*\?/.exec(
          (alias?.type ?? leaf).getText(),
        ) ?? [];
      return first === "object";
    });
  },
);
