import { isLiteral } from "@typerung/analysis/branches/comparisons";
import { withoutParentheses } from "@typerung/analysis/syntax/parentheses";
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { Dispatch } from "./dispatch.ts";
import { isAsync, isGenerator } from "./return-type.ts";
import { laterReadsTolerate, targetDeclaration } from "./target.ts";
import type { Place } from "./type-names.ts";
import {
  annotationText,
  NULLISH,
  plain,
  type TypeText,
  typeText,
  union,
  unionText,
} from "./type-text.ts";
import { haveUnlikeKeys } from "./widening.ts";

const { Any, Literal, Unknown, Void } = ts.TypeFlags;

/** The type that the context asks for, less what no arm gives where that would show. */
export function expectedText(
  place: Place,
  dispatch: Dispatch,
  whole: ts.Type,
  given: readonly ts.Type[],
  isInferred: boolean,
): TypeText | undefined {
  const { checker } = place;
  if (whole.flags & (Any | Unknown)) return isInferred ? undefined : plain("unknown");
  const parts = unionConstituents(whole);
  const offered = new Set(given.flatMap(unionConstituents));
  const open = [...offered].filter((type) => !(type.flags & Literal) || parts.length < 100);
  const hasGaps = dispatch.entries.some(({ action }) => action.form === "nothing");
  const used = parts.filter(
    (part) =>
      offered.has(part) ||
      (hasGaps && part.flags & (ts.TypeFlags.Undefined | Void)) ||
      open.some((type) => checker.isTypeAssignableTo(type, part) || mayHold(type, part)),
  );
  const isUsed = new Set(used);
  const kept = parts.filter((part) => !(part.flags & NULLISH) || isUsed.has(part));
  const solid = checker.getNonNullableType(whole);
  const isNamed = !!solid.aliasSymbol || !!(solid.flags & ts.TypeFlags.EnumLike);
  const isExact = isInferred ? !isNamed : !laterReadsTolerate(checker, dispatch, solid);
  const chosen = isExact && used.length > 0 ? used : kept;
  const annotation = annotationOf(checker, dispatch);
  if (chosen.length === parts.length) {
    return (annotation && annotationText(place, annotation)) ?? typeText(place, whole);
  }
  const listed = annotation && ts.isUnionTypeNode(annotation) ? annotation.types : [];
  const [only, ...others] = listed.filter((node) => !/^(?:null|undefined)$/.test(node.getText()));
  const isOnly =
    only &&
    others.length === 0 &&
    chosen.length === unionConstituents(checker.getTypeFromTypeNode(only)).length &&
    !chosen.some(({ flags }) => flags & NULLISH);
  return (isOnly ? annotationText(place, only) : undefined) ?? unionText(place, whole, chosen);
}

function mayHold(type: ts.Type, part: ts.Type): boolean {
  const constraint = type.getConstraint();
  return !!constraint && unionConstituents(constraint).includes(part);
}

function annotationOf(checker: ts.TypeChecker, dispatch: Dispatch): ts.TypeNode | undefined {
  const { form, host } = dispatch;
  if (form === "assign") return targetDeclaration(checker, dispatch)?.type;
  if (isGenerator(host)) return undefined;
  if (!isAsync(host)) return host?.type;
  const promise = host?.type && ts.isTypeReferenceNode(host.type) ? host.type : undefined;
  return promise?.typeName.getText() === "Promise" ? promise.typeArguments?.[0] : undefined;
}

/** A variable with no annotation takes the type of what it is given, widened. */
export function widenedText(
  place: Place,
  values: readonly ts.Expression[],
  types: readonly ts.Type[],
): TypeText | undefined {
  const { checker } = place;
  if (haveUnlikeKeys(checker, values)) return undefined;
  const widened = values.map((value, index) => {
    const type = types[index] ?? checker.getAnyType();
    const base = checker.getBaseTypeOfLiteralType(type);
    const isMember = (checker.getSymbolAtLocation(value)?.flags ?? 0) & ts.SymbolFlags.EnumMember;
    const widens = isLiteral(withoutParentheses(value)) || isMember;
    if (widens) return base;
    // Whether any other literal type widens depends on how it was declared.
    return base === type || type.aliasSymbol ? type : undefined;
  });
  return union(widened.map((type) => type && typeText(place, checker.getWidenedType(type))));
}
