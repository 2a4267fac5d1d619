import { isLocalTo } from "@typerung/analysis/subjects/extraction";
import { contains, isReference, namesIn, walk } from "@typerung/analysis/syntax";
import * as tsutils from "ts-api-utils";
import ts from "typescript";
import type { Edit } from "../../../edits/edit.ts";
import { styleOf } from "../../../edits/file-style.ts";
import { isPlainName, stringLiteral } from "../../../edits/literals.ts";
import { nameOfType, type Place } from "./type-names.ts";

/** A type as source text, with what it needs in order to stand at module level. */
export interface TypeText {
  readonly text: string;
  readonly imports: readonly Edit[];
}

type Maybe = TypeText | undefined;

/** A type that is nested deeper is better given a name by its author. */
const DEEPEST = 3;

export const NULLISH = ts.TypeFlags.Null | ts.TypeFlags.Undefined;

export function plain(text: string): TypeText {
  return { text, imports: [] };
}

/** Builds a type out of others, if all of them could be written. */
export function combine(parts: readonly Maybe[], write: (...texts: string[]) => string): Maybe {
  if (!parts.every((part) => part !== undefined)) return undefined;
  return {
    text: write(...parts.map(({ text }) => text)),
    imports: parts.flatMap(({ imports }) => imports),
  };
}

export function union(parts: readonly Maybe[]): Maybe {
  return combine(parts, (...texts) =>
    [...new Set(texts)].map((text) => (texts.length > 1 ? operand(text) : text)).join(" | "),
  );
}

function operand(text: string): string {
  return /^\(.*\) => |^<| extends /.test(text) ? `(${text})` : text;
}

/** The author's own words for a type, unless they hold `any` or name something local. */
function annotationText({ checker, statement }: Place, annotation: ts.TypeNode): Maybe {
  const text = annotation.getText();
  let canMove = !/\n|\/[/*]/.test(text) && annotation.getSourceFile() === statement.getSourceFile();
  walk(annotation, (node) => {
    const isAny = node.kind === ts.SyntaxKind.AnyKeyword;
    if (isAny || ts.isThisTypeNode(node) || ts.isTypePredicateNode(node)) canMove = false;
    if (repeatsMember(node)) canMove = false;
    if (!ts.isIdentifier(node) || !isReference(node)) return;
    if (node.text === "this") canMove = false;
    const declaration = checker.getSymbolAtLocation(node)?.declarations?.[0];
    if (!declaration || contains(annotation, declaration)) return;
    if (isLocalTo(statement, declaration)) canMove = false;
  });
  return canMove ? plain(text) : undefined;
}

/** A linter would report the copy of `A | A` as well. */
function repeatsMember(node: ts.Node): boolean {
  if (!ts.isUnionTypeNode(node) && !ts.isIntersectionTypeNode(node)) return false;
  return new Set(node.types.map((member) => member.getText())).size < node.types.length;
}

/** Writes a type so that it means the same at module level. It spells out no object or function. */
export function typeText(place: Place, type: ts.Type, depth = 0): Maybe {
  const { checker, statement } = place;
  if (depth > DEEPEST || type.flags & ts.TypeFlags.Any) return undefined;
  const inner = (each: ts.Type): Maybe => typeText(place, each, depth + 1);
  const alias =
    type.aliasSymbol && applied(place, type.aliasSymbol, type.aliasTypeArguments, inner);
  if (alias) return alias;
  if (type.flags & ts.TypeFlags.EnumLike) return applied(place, type.symbol, [], inner);
  if (type.isStringLiteral()) {
    return plain(stringLiteral(type.value, styleOf(statement.getSourceFile())));
  }
  if (tsutils.isIntrinsicType(type) || tsutils.isLiteralType(type)) {
    return plain(checker.typeToString(type));
  }
  if (type.isUnion()) return unionText(place, type, inner);
  if (!tsutils.isTypeReference(type)) {
    return type.isClassOrInterface() ? applied(place, type.symbol, [], inner) : undefined;
  }
  if (checker.isTupleType(type)) return undefined;
  const given = checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
  if (!checker.isArrayType(type)) return applied(place, type.symbol, given, inner);
  const modifier = type.symbol.name === "Array" ? "" : "readonly ";
  return combine(given.map(inner), (text) =>
    text.includes(" ") ? `${type.symbol.name}<${text}>` : `${modifier}${text}[]`,
  );
}

/** The checker lists strings in the order that it met them, which depends on what it was asked first. */
function inWrittenOrder({ statement }: Place, parts: readonly ts.Type[]): ts.Type[] {
  const file = statement.getSourceFile();
  const offsetOf = ({ value }: ts.StringLiteralType): number =>
    namesIn(file, value).find(ts.isStringLiteralLike)?.pos ?? file.end;
  const strings = parts
    .filter((part) => part.isStringLiteral() && !(part.flags & ts.TypeFlags.EnumLike))
    .map((part) => part as ts.StringLiteralType)
    .sort((a, b) => offsetOf(a) - offsetOf(b) || (a.value < b.value ? -1 : 1));
  const sorted = new Set<ts.Type>(strings);
  return [...sorted, ...parts.filter((part) => !sorted.has(part))];
}

function unionText(place: Place, whole: ts.UnionType, inner: (type: ts.Type) => Maybe): Maybe {
  const solid = inWrittenOrder(
    place,
    whole.types.filter(({ flags }) => !(flags & NULLISH)),
  );
  const nullish = whole.types.filter(({ flags }) => flags & NULLISH).reverse();
  const core = place.checker.getNonNullableType(whole);
  const isNamed = !!core.aliasSymbol || !!(core.flags & ts.TypeFlags.EnumLike);
  const named = core !== whole && isNamed ? inner(core) : undefined;
  const booleans = solid.filter(({ flags }) => flags & ts.TypeFlags.BooleanLiteral);
  const written = solid.map((part) =>
    booleans.length === 2 && booleans.includes(part) ? plain("boolean") : inner(part),
  );
  return union([...(named ? [named] : written), ...nullish.map(inner)]);
}

function applied(
  place: Place,
  symbol: ts.Symbol,
  typeArguments: readonly ts.Type[] = [],
  inner: (type: ts.Type) => Maybe,
): Maybe {
  const name = isPlainName(symbol.name) ? nameOfType(place, symbol) : undefined;
  if (!name) return undefined;
  const parameters = (symbol.declarations ?? []).flatMap((each) =>
    ts.isClassLike(each) || ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each)
      ? (each.typeParameters ?? [])
      : [],
  );
  const needed = typeArguments.findLastIndex((argument, index) => {
    const preset = parameters[index]?.default;
    return !preset || place.checker.getTypeFromTypeNode(preset) !== argument;
  });
  const head = { ...plain(name.text), imports: name.edit ? [name.edit] : [] };
  return combine([head, ...typeArguments.slice(0, needed + 1).map(inner)], (text, ...rest) =>
    rest.length > 0 ? `${text}<${rest.join(", ")}>` : text,
  );
}

/** A type in the words of an annotation that says exactly that, or else by its name. */
export function writtenType(place: Place, type: ts.Type, annotation?: ts.TypeNode): Maybe {
  const parts = annotation && ts.isUnionTypeNode(annotation) ? annotation.types : [];
  const exact = [annotation, ...parts].find(
    (node) => node && hasSameParts(place.checker.getTypeFromTypeNode(node), type),
  );
  return (exact && annotationText(place, exact)) ?? typeText(place, type);
}

export function hasSameParts(a: ts.Type, b: ts.Type): boolean {
  const [left, right] = [tsutils.unionConstituents(a), tsutils.unionConstituents(b)];
  return left.length === right.length && left.every((part, index) => part === right[index]);
}

/** The annotation of a variable or a parameter. */
export function annotationOf(declaration: ts.Node | undefined): ts.TypeNode | undefined {
  const isTyped =
    declaration && (ts.isVariableDeclaration(declaration) || ts.isParameter(declaration));
  return isTyped ? declaration.type : undefined;
}
