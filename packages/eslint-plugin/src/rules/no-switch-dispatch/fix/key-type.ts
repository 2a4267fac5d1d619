import { partsOf, resolveAlias } from "@typerung/analysis/types";
import { declaredTypeOf } from "@typerung/analysis/uses";
import ts from "typescript";
import { styleOf } from "../../../edits/file-style.ts";
import { stringLiteral } from "../../../edits/literals.ts";
import type { Dispatch } from "../dispatch.ts";
import { builtIn, type Place } from "./type-names.ts";
import {
  annotationOf,
  combine,
  hasSameParts,
  typeText,
  type TypeText,
  union,
  writtenType,
} from "./type-text.ts";

/** The type of a closed registry's keys. It follows the key's own type, so it grows when that does. */
export function keyTypeText(place: Place, { key, isComplete }: Dispatch): TypeText | undefined {
  const { checker } = place;
  const declaration = checker.getSymbolAtLocation(key)?.valueDeclaration;
  const written = (type: ts.Type): TypeText | undefined =>
    writtenType(place, type, annotationOf(declaration));
  const named = (type: ts.Type): TypeText | undefined =>
    [written(type), memberTypeText(place, ts.isIdentifier(key) ? declaration : key, type)].find(
      (found) => found && !found.text.includes("|"),
    );
  const type = checker.getTypeAtLocation(key).getNonNullableType();
  const exact = named(type);
  if (exact) return exact;

  // Earlier code may have narrowed the key.
  const whole = declaredTypeOf(checker, key).getNonNullableType();
  const name = whole.isUnion() && checker.isTypeAssignableTo(type, whole) && named(whole);
  if (name && !isComplete) return name;
  const left = new Set(partsOf(checker, type));
  const gone = partsOf(checker, whole).filter((part) => !left.has(part));
  if (!name || gone.length >= left.size) return written(type);
  return combine(
    [name, union(gone.map((part) => typeText(place, part)))],
    (all, some) => `${builtIn(place, "Exclude")}<${all}, ${some}>`,
  );
}

/** The enum that an open key's labels spell out in full, which can be the type of its registry's keys. */
export function enumOfLabels({ checker }: Place, { entries }: Dispatch): string | undefined {
  const labels = entries.flatMap((entry) => entry.labels);
  const [first, ...others] = labels.map(({ node, value }) =>
    typeof value === "string" && ts.isPropertyAccessExpression(node) ? node.expression : undefined,
  );
  if (!first || others.some((owner) => owner?.getText() !== first.getText())) return undefined;
  const named = checker.getSymbolAtLocation(first);
  const symbol = named && resolveAlias(checker, named);
  if (!symbol || !(symbol.flags & ts.SymbolFlags.Enum)) return undefined;
  const members = partsOf(checker, checker.getDeclaredTypeOfSymbol(symbol));
  return members.every((member) => labels.some(({ type }) => type === member))
    ? first.getText()
    : undefined;
}

/** `Order["status"]`, where that is exactly the type, or the type but for `null` and `undefined`. */
function memberTypeText(
  place: Place,
  source: ts.Node | undefined,
  type: ts.Type,
): TypeText | undefined {
  const { checker, statement } = place;
  const [object, name] = (source && memberReadBy(source)) ?? [];
  if (!object || !name || !ts.isIdentifier(name)) return undefined;
  const ownerType = checker.getTypeAtLocation(object).getNonNullableType();
  const property = checker.getPropertyOfType(ownerType, name.text);
  const { NonPublicAccessibilityModifier } = ts.ModifierFlags;
  const declaration = property?.valueDeclaration;
  const isHidden =
    declaration && ts.getCombinedModifierFlags(declaration) & NonPublicAccessibilityModifier;
  if (!property || isHidden) return undefined;
  const declared = checker.getTypeOfSymbol(property);
  if (!hasSameParts(declared.getNonNullableType(), type)) return undefined;
  const index = stringLiteral(name.text, styleOf(statement.getSourceFile()));
  return combine([typeText(place, ownerType)], (owner) =>
    hasSameParts(declared, type)
      ? `${owner}[${index}]`
      : `${builtIn(place, "NonNullable")}<${owner}[${index}]>`,
  );
}

function memberReadBy(source: ts.Node): [object: ts.Node, name: ts.Node] | undefined {
  if (ts.isBindingElement(source) && ts.isObjectBindingPattern(source.parent)) {
    return [source.parent, source.propertyName ?? source.name];
  }
  const access = ts.isVariableDeclaration(source) ? source.initializer : source;
  return access && ts.isPropertyAccessExpression(access)
    ? [access.expression, access.name]
    : undefined;
}
