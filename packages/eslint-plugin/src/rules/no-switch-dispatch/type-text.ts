import { isLocalTo } from "@typerung/analysis/extraction/surroundings";
import { isReference } from "@typerung/analysis/extraction/uses";
import { namesIn } from "@typerung/analysis/syntax/file-index";
import { contains, walk } from "@typerung/analysis/syntax/walk";
import * as tsutils from "ts-api-utils";
import ts from "typescript";
import type { Edit } from "../../edits/edit.ts";
import { styleOf } from "../../edits/file-style.ts";
import { isPlainName, propertyKey, stringLiteral } from "../../edits/literals.ts";
import { builtIn, nameOfType, type Place } from "./type-names.ts";

/** A type as source text, with what it needs in order to stand at module level. */
export interface TypeText {
  readonly text: string;
  readonly imports: readonly Edit[];
  /** The type parameters that it mentions. */
  readonly generics: readonly ts.TypeParameterDeclaration[];
}

type Maybe = TypeText | undefined;

/** A type that is nested deeper, or has more members, is better given a name by its author. */
const DEEPEST = 5;
const MOST_PROPERTIES = 6;

export const NULLISH = ts.TypeFlags.Null | ts.TypeFlags.Undefined;

export function plain(text: string): TypeText {
  return { text, imports: [], generics: [] };
}

/** Builds a type out of others, if all of them could be written. */
export function combine(parts: readonly Maybe[], write: (...texts: string[]) => string): Maybe {
  if (!parts.every((part) => part !== undefined)) return undefined;
  return {
    text: write(...parts.map(({ text }) => text)),
    imports: parts.flatMap(({ imports }) => imports),
    generics: parts.flatMap(({ generics }) => generics),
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
export function annotationText({ checker, statement }: Place, annotation: ts.TypeNode): Maybe {
  const text = annotation.getText();
  const generics: ts.TypeParameterDeclaration[] = [];
  let canMove = !/\n|\/[/*]/.test(text) && annotation.getSourceFile() === statement.getSourceFile();
  walk(annotation, (node) => {
    const isAny = node.kind === ts.SyntaxKind.AnyKeyword;
    if (isAny || ts.isThisTypeNode(node) || ts.isTypePredicateNode(node)) canMove = false;
    if (repeatsMember(node)) canMove = false;
    if (!ts.isIdentifier(node) || !isReference(node)) return;
    if (node.text === "this") canMove = false;
    const declaration = checker.getSymbolAtLocation(node)?.declarations?.[0];
    if (!declaration || contains(annotation, declaration)) return;
    if (!isLocalTo(statement, declaration)) return;
    if (ts.isTypeParameterDeclaration(declaration)) generics.push(declaration);
    else canMove = false;
  });
  return canMove ? { text, imports: [], generics } : undefined;
}

/** A linter would report the copy of `A | A` as well. */
function repeatsMember(node: ts.Node): boolean {
  if (!ts.isUnionTypeNode(node) && !ts.isIntersectionTypeNode(node)) return false;
  return new Set(node.types.map((member) => member.getText())).size < node.types.length;
}

/** Writes a type so that it means the same at module level. It never writes `any`. */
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
  if (type.isUnion()) return unionText(place, type, type.types, depth);
  if (type.isIntersection()) {
    return combine(type.types.map(inner), (...texts) => texts.map(operand).join(" & "));
  }
  if (type.flags & ts.TypeFlags.TypeParameter) {
    const declaration = type.symbol.declarations?.[0];
    if (!declaration || !ts.isTypeParameterDeclaration(declaration)) return undefined;
    if (!isLocalTo(statement, declaration)) return undefined;
    return { text: declaration.name.text, imports: [], generics: [declaration] };
  }
  return tsutils.isObjectType(type) ? objectText(place, type, inner) : undefined;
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

/** Writes some of a union's parts, under the name that they go by where they have one. */
export function unionText(
  place: Place,
  whole: ts.Type,
  parts: readonly ts.Type[],
  depth = 0,
): Maybe {
  const inner = (each: ts.Type): Maybe => typeText(place, each, depth + 1);
  const solid = inWrittenOrder(
    place,
    parts.filter(({ flags }) => !(flags & NULLISH)),
  );
  const nullish = parts.filter(({ flags }) => flags & NULLISH).reverse();
  const core = place.checker.getNonNullableType(whole);
  const isNamed = !!core.aliasSymbol || !!(core.flags & ts.TypeFlags.EnumLike);
  const isAll = core.isUnion() && core.types.length === solid.length;
  const named = core !== whole && isNamed && isAll ? inner(core) : undefined;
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

function objectText(place: Place, type: ts.ObjectType, inner: (type: ts.Type) => Maybe): Maybe {
  const { checker } = place;
  if (tsutils.isTypeReference(type)) {
    const { target } = type;
    const given = checker.getTypeArguments(type).slice(0, target.typeParameters?.length ?? 0);
    if (tsutils.isTupleType(target)) {
      if (target.combinedFlags & ~ts.ElementFlags.Required) return undefined;
      const modifier = target.readonly ? "readonly " : "";
      return combine(given.map(inner), (...texts) => `${modifier}[${texts.join(", ")}]`);
    }
    if (!checker.isArrayType(type)) return applied(place, type.symbol, given, inner);
    const modifier = type.symbol.name === "Array" ? "" : "readonly ";
    return combine(given.map(inner), (text) =>
      /^[^{<]*[ ]| [|&] /.test(text) ? `${modifier}(${text})[]` : `${modifier}${text}[]`,
    );
  }
  if (type.isClassOrInterface()) return applied(place, type.symbol, [], inner);
  return literalText(place, type, inner);
}

function literalText(place: Place, type: ts.Type, inner: (type: ts.Type) => Maybe): Maybe {
  const { checker, statement } = place;
  const style = styleOf(statement.getSourceFile());
  const properties = type.getProperties();
  const [signature, ...overloads] = type.getCallSignatures();
  const [index, ...indexes] = checker.getIndexInfosOfType(type);
  const isMapped = tsutils.isObjectType(type) && type.objectFlags & ts.ObjectFlags.Mapped;
  if (type.getConstructSignatures().length + overloads.length + indexes.length > 0)
    return undefined;
  if ((signature ?? index) && properties.length > 0) return undefined;
  if (signature) return signatureText(checker, signature, inner);
  if (index) {
    const record = builtIn(place, "Record");
    return combine([inner(index.keyType), inner(index.type)], (k, v) => `${record}<${k}, ${v}>`);
  }
  if (isMapped || properties.length === 0 || properties.length > MOST_PROPERTIES) return undefined;
  const members = properties.map((property) => {
    const mark = property.flags & ts.SymbolFlags.Optional ? "?" : "";
    const isReadonly = tsutils.isPropertyReadonlyInType(type, property.escapedName, checker);
    const head = `${isReadonly ? "readonly " : ""}${propertyKey(property.name, style)}${mark}`;
    if (property.name.startsWith("__")) return undefined;
    return combine([inner(checker.getTypeOfSymbol(property))], (text) => `${head}: ${text}`);
  });
  const { bracePadding } = style;
  return combine(members, (...texts) => `{${bracePadding}${texts.join("; ")}${bracePadding}}`);
}

function signatureText(
  checker: ts.TypeChecker,
  signature: ts.Signature,
  inner: (type: ts.Type) => Maybe,
): Maybe {
  if (signature.typeParameters || signature.thisParameter) return undefined;
  if (checker.getTypePredicateOfSignature(signature)) return undefined;
  const parameters = signature.parameters.map((parameter) => {
    const declaration = parameter.valueDeclaration;
    if (!declaration || !ts.isParameter(declaration)) return undefined;
    const name = ts.isIdentifier(declaration.name) ? parameter.name : "options";
    const mark = checker.isOptionalParameter(declaration) ? "?" : "";
    const head = declaration.dotDotDotToken ? `...${name}` : name + mark;
    return combine([inner(checker.getTypeOfSymbol(parameter))], (text) => `${head}: ${text}`);
  });
  return combine(
    [inner(signature.getReturnType()), ...parameters],
    (result, ...texts) => `(${texts.join(", ")}) => ${result}`,
  );
}
