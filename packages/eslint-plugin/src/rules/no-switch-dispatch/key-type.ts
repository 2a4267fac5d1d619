import { partsOf } from "@typerung/analysis/branches/members";
import ts from "typescript";
import type { Dispatch } from "./dispatch.ts";
import { builtIn, type Place } from "./type-names.ts";
import { combine, NULLISH, plain, type TypeText, typeText, union } from "./type-text.ts";
import { declaredMemberType, memberTypeText, variableTypeText } from "./variable-type.ts";

/** The type of the registry's keys. It follows the key's own type, so it grows when that does. */
export function keyTypeText(place: Place, dispatch: Dispatch): TypeText | undefined {
  const { checker } = place;
  const { key, members, isRecord, entries } = dispatch;
  const own = checker.getTypeAtLocation(key);
  const type = checker.getBaseConstraintOfType(own) ?? own;
  const parts = partsOf(checker, type);
  const labels = entries.flatMap((entry) => entry.labels.map((label) => label.type));
  const nullish = [...parts, ...labels].filter(({ flags }) => flags & NULLISH).reverse();
  const rest = isRecord ? [] : nullish.map((part) => typeText(place, part));
  if (members) {
    const solid = checker.getNonNullableType(type);
    const fits = (label: ts.Type): boolean =>
      !!(label.flags & NULLISH) || checker.isTypeAssignableTo(label, solid);
    // A string enum can be compared with its values' text, but that text is not a member.
    if (!isRecord && !labels.every(fits)) return undefined;
    return union([closedText(place, dispatch, solid), ...rest]);
  }
  const primitives = new Map([
    ["string", checker.getStringType()],
    ["number", checker.getNumberType()],
    ["boolean", checker.getBooleanType()],
  ]);
  const held = [...primitives].filter(([, primitive]) =>
    parts.some((part) => !(part.flags & NULLISH) && checker.isTypeAssignableTo(part, primitive)),
  );
  return union([...held.map(([name]) => plain(name)), ...rest]);
}

function closedText(
  place: Place,
  { key, isRecord }: Dispatch,
  type: ts.Type,
): TypeText | undefined {
  const { checker } = place;
  const symbol = checker.getSymbolAtLocation(key);
  const declaration = ts.isIdentifier(key) ? symbol?.valueDeclaration : undefined;
  const named = (wanted: ts.Type): TypeText | undefined =>
    [
      variableTypeText(place, declaration, wanted),
      memberTypeText(place, declaration ?? key, wanted),
    ].find((found) => found && !found.text.includes(" | ") && found.generics.length === 0);
  const exact = named(type);
  if (exact) return exact;

  // Earlier code may have narrowed the key. A Map can take the whole type; an object cannot.
  const declared = declaredMemberType(checker, key) ?? (symbol && checker.getTypeOfSymbol(symbol));
  const whole = declared && checker.getNonNullableType(declared);
  const name = whole?.isUnion() && checker.isTypeAssignableTo(type, whole) && named(whole);
  if (name && !isRecord) return name;
  const left = new Set(partsOf(checker, type));
  const gone = whole ? partsOf(checker, whole).filter((part) => !left.has(part)) : [];
  if (!name || gone.length >= left.size) return variableTypeText(place, declaration, type);
  return combine(
    [name, union(gone.map((part) => typeText(place, part)))],
    (all, some) => `${builtIn(place, "Exclude")}<${all}, ${some}>`,
  );
}
