import ts from "typescript";
import type { Call } from "../syntax/callees.ts";
import { nodesOfKind } from "../syntax/file-index.ts";
import { calledSignature } from "../written-types/called-signature.ts";
import { isNamedAsId } from "./readings.ts";

/** A value, and the name of the place that it is put in. */
export interface Placement {
  readonly place: string;
  readonly value: ts.Expression;
  /** The type that the place takes. */
  readonly accepts: () => ts.Type | undefined;
}

/** Placements that stand side by side: one call's arguments, or one object's properties. */
export interface PlacementGroup {
  readonly site: ts.Node;
  readonly placements: readonly Placement[];
}

/** The file's groups in which some value is named as an ID. */
export function placementGroups(checker: ts.TypeChecker, file: ts.SourceFile): PlacementGroup[] {
  const { CallExpression, JsxAttributes, NewExpression, ObjectLiteralExpression } = ts.SyntaxKind;
  const calls = [
    ...nodesOfKind<ts.CallExpression>(file, CallExpression),
    ...nodesOfKind<ts.NewExpression>(file, NewExpression),
  ];
  const objects = [
    ...nodesOfKind<ts.ObjectLiteralExpression>(file, ObjectLiteralExpression),
    ...nodesOfKind<ts.JsxAttributes>(file, JsxAttributes),
  ];
  return [
    ...calls.map((site) => ({ site, placements: argumentsOf(checker, site) })),
    ...objects.map((site) => ({ site, placements: propertiesOf(checker, site) })),
  ].filter(
    ({ placements }) => placements.length > 1 && placements.some(({ value }) => isNamedAsId(value)),
  );
}

function argumentsOf(checker: ts.TypeChecker, call: Call): Placement[] {
  const given: readonly ts.Expression[] = call.arguments ?? [];
  if (given.filter(mayBeId).length < 2 || !given.some(isNamedAsId)) return [];
  const parameters = calledSignature(checker, call)?.parameters ?? [];
  const spread = given.findIndex(ts.isSpreadElement);
  return given.slice(0, spread < 0 ? undefined : spread).flatMap((value, index) => {
    const parameter = parameters[index];
    const declaration = parameter?.valueDeclaration;
    if (!parameter || !mayBeId(value)) return [];
    if (declaration && ts.isParameter(declaration) && declaration.dotDotDotToken) return [];
    const accepts = (): ts.Type =>
      checker.getTypeOfSymbol(checker.getResolvedSignature(call)?.parameters[index] ?? parameter);
    return [{ place: parameter.name, value, accepts }];
  });
}

function propertiesOf(
  checker: ts.TypeChecker,
  object: ts.ObjectLiteralExpression | ts.JsxAttributes,
): Placement[] {
  const properties: readonly (ts.ObjectLiteralElementLike | ts.JsxAttributeLike)[] =
    object.properties;
  return properties.flatMap((property) => {
    if (!ts.isPropertyAssignment(property) && !ts.isJsxAttribute(property)) return [];
    const { name, initializer } = property;
    const value =
      initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer;
    if (!value || !(ts.isIdentifier(name) || ts.isStringLiteral(name))) return [];
    const accepts = (): ts.Type => checker.getContextualType(value) ?? plainTypeOf(checker, value);
    return [{ place: name.text, value, accepts }];
  });
}

/** A property with no expected type takes on its value's brand, which so settles no order. */
function plainTypeOf(checker: ts.TypeChecker, value: ts.Expression): ts.Type {
  const type = checker.getTypeAtLocation(value);
  const { BigIntLike, NumberLike, StringLike } = ts.TypeFlags;
  const parts = type.isIntersection() ? type.types : [];
  const primitive = parts.find(({ flags }) => flags & (StringLike | NumberLike | BigIntLike));
  return checker.getBaseTypeOfLiteralType(primitive ?? type);
}

function mayBeId(value: ts.Expression): boolean {
  return !ts.isFunctionLike(value) && !ts.isObjectLiteralExpression(value);
}
