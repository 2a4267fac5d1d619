import { isLocalTo } from "@typerung/analysis/extraction/surroundings";
import { withoutParentheses } from "@typerung/analysis/syntax/parentheses";
import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { styleOf } from "../../edits/file-style.ts";
import { stringLiteral } from "../../edits/literals.ts";
import { declaredName } from "./declared-name.ts";
import { builtIn, type Place } from "./type-names.ts";
import { annotationText, combine, plain, type TypeText, typeText } from "./type-text.ts";

interface Member {
  readonly owner: ts.Type;
  readonly name: string;
}

/** Past this length, a type is better named by where it comes from. */
const LONGEST_SPELLED_OUT = 60;

/** The best way to write the type that a variable has: its annotation, its name, or its origin. */
export function variableTypeText(
  place: Place,
  declaration: ts.Node | undefined,
  type: ts.Type,
): TypeText | undefined {
  const annotation =
    declaration && (ts.isVariableDeclaration(declaration) || ts.isParameter(declaration))
      ? declaration.type
      : undefined;
  const isAsWritten = annotation && place.checker.getTypeFromTypeNode(annotation) === type;
  const direct = (isAsWritten && annotationText(place, annotation)) || typeText(place, type);
  if (direct && direct.text.length <= LONGEST_SPELLED_OUT) return direct;
  return (declaration && originText(place, declaration, type)) ?? direct;
}

/** `Order["status"]`, where that is exactly the type, or the type but for `null` and `undefined`. */
export function memberTypeText(place: Place, source: ts.Node, type: ts.Type): TypeText | undefined {
  const { checker } = place;
  return membersOf(checker, source)
    .map((member) => indexedText(place, member, type))
    .find((text) => text !== undefined);
}

/** The type of `a.b` where nothing has narrowed `a`. */
export function declaredMemberType(checker: ts.TypeChecker, source: ts.Node): ts.Type | undefined {
  const member = membersOf(checker, source).at(-1);
  const property = member && checker.getPropertyOfType(member.owner, member.name);
  return property && checker.getTypeOfSymbol(property);
}

/** `ReturnType<typeof f>`, for a function whose own annotation cannot be copied. */
export function returnTypeText(place: Place, host: ts.SignatureDeclaration): TypeText | undefined {
  const signature = signatureText(place, host);
  return signature ? plain(`${builtIn(place, "ReturnType")}<${signature}>`) : undefined;
}

function indexedText(place: Place, member: Member, type: ts.Type): TypeText | undefined {
  const { checker, statement } = place;
  const property = checker.getPropertyOfType(member.owner, member.name);
  const declaration = property?.valueDeclaration;
  if (!property) return undefined;
  const { NonPublicAccessibilityModifier } = ts.ModifierFlags;
  if (declaration && ts.getCombinedModifierFlags(declaration) & NonPublicAccessibilityModifier) {
    return undefined;
  }
  const owner = typeText(place, member.owner);
  if (!owner || !/^[\w$.]+(?:<.*>)?$/.test(owner.text)) return undefined;
  const index = stringLiteral(member.name, styleOf(statement.getSourceFile()));
  const whole = combine([owner], (text) => `${text}[${index}]`);
  return exactly(place, whole, checker.getTypeOfSymbol(property), type);
}

/** How to name the type of a module-level function or a public method that has one signature. */
function signatureText(
  { checker, statement }: Place,
  host: ts.SignatureDeclaration,
): string | undefined {
  const name = declaredName(host);
  const header = [host.type, ...host.parameters.map(({ type }) => type)];
  const speaksOfThis = header.some((type) => type && /\bthis\b/.test(type.getText()));
  if (!name || host.typeParameters || speaksOfThis) return undefined;
  const [signature, ...overloads] = checker.getTypeAtLocation(name).getCallSignatures();
  if (signature?.declaration !== host || overloads.length > 0) return undefined;
  if (!isLocalTo(statement, name.parent)) return `typeof ${name.text}`;
  const { NonPublicAccessibilityModifier, Static } = ts.ModifierFlags;
  const isPublicMethod =
    ts.isMethodDeclaration(host) &&
    ts.isIdentifier(name) &&
    !(ts.getCombinedModifierFlags(host) & (NonPublicAccessibilityModifier | Static));
  if (!isPublicMethod || host.parent !== statement || !ts.isClassDeclaration(statement))
    return undefined;
  const index = stringLiteral(name.text, styleOf(statement.getSourceFile()));
  return statement.name && !statement.typeParameters
    ? `${statement.name.text}[${index}]`
    : undefined;
}

function originText(place: Place, declaration: ts.Node, type: ts.Type): TypeText | undefined {
  const { checker } = place;
  if (!ts.isParameter(declaration)) return memberTypeText(place, declaration, type);
  const host = declaration.parent;
  const signature = declaration.dotDotDotToken ? undefined : signatureText(place, host);
  const parameters = checker.getSignatureFromDeclaration(host)?.parameters ?? [];
  const index = parameters.findIndex((each) => each.valueDeclaration === declaration);
  const parameter = parameters[index];
  if (!signature || !parameter) return undefined;
  const declared = checker.getTypeOfSymbol(parameter);
  const whole = plain(`${builtIn(place, "Parameters")}<${signature}>[${index}]`);
  // Callers may leave out a parameter that has a default, so its type from outside is optional.
  if (declaration.initializer) {
    const isSame = declared === type && checker.getNonNullableType(type) === type;
    return isSame ? nonNullable(place, whole) : undefined;
  }
  return exactly(place, whole, declared, type);
}

function exactly(
  place: Place,
  whole: TypeText | undefined,
  declared: ts.Type,
  type: ts.Type,
): TypeText | undefined {
  if (hasSameParts(declared, type)) return whole;
  const solid = place.checker.getNonNullableType(declared);
  return hasSameParts(solid, type) ? nonNullable(place, whole) : undefined;
}

function nonNullable(place: Place, whole: TypeText | undefined): TypeText | undefined {
  return combine([whole], (text) => `${builtIn(place, "NonNullable")}<${text}>`);
}

function hasSameParts(a: ts.Type, b: ts.Type): boolean {
  const [left, right] = [unionConstituents(a), unionConstituents(b)];
  return left.length === right.length && left.every((part, index) => part === right[index]);
}

/** The member that some code reads: of its object's type there, then of that object's declared type. */
function membersOf(checker: ts.TypeChecker, source: ts.Node): Member[] {
  const on = (object: ts.Node, name: string): Member[] => {
    const symbol = checker.getSymbolAtLocation(object);
    return [checker.getTypeAtLocation(object), symbol && checker.getTypeOfSymbol(symbol)]
      .filter((type) => type !== undefined)
      .map((type) => ({ owner: checker.getNonNullableType(type), name }));
  };
  if (ts.isBindingElement(source) && ts.isObjectBindingPattern(source.parent)) {
    const name = source.propertyName ?? source.name;
    return ts.isIdentifier(name) && !source.dotDotDotToken ? on(source.parent, name.text) : [];
  }
  const value = ts.isVariableDeclaration(source) ? source.initializer : source;
  const access = value && ts.isExpression(value) ? withoutParentheses(value) : undefined;
  return access && ts.isPropertyAccessExpression(access)
    ? on(access.expression, access.name.text)
    : [];
}
