import ts from "typescript";
import { keptValues } from "../../../project/index.ts";
import { type Call, nodesOfKind } from "../../../syntax/index.ts";
import { calledSignature } from "../../../types/index.ts";
import { referentsOf } from "../../../uses/index.ts";
import { isNamedAsId } from "./readings.ts";

/** A value, and the name of the place that it is put in. */
export interface Placement {
  readonly place: string;
  readonly value: ts.Expression;
  /** The type that the place takes. */
  readonly accepts: () => ts.Type | undefined;
  /** The declarations of the place, if it is a property. */
  readonly declarations?: () => readonly ts.Node[];
}

/** Placements that stand side by side: one call's arguments, or one object's properties. */
export interface PlacementGroup {
  readonly site: ts.Node;
  readonly placements: readonly Placement[];
}

/** The file's groups in which some value is named as an ID. */
export function placementGroups(program: ts.Program, file: ts.SourceFile): PlacementGroup[] {
  const checker = program.getTypeChecker();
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
    ...calls.map((site) => ({ site, placements: argumentsOf(program, site) })),
    ...objects.map((site) => ({ site, placements: propertiesOf(checker, site) })),
  ].filter(
    ({ placements }) => placements.length > 1 && placements.some(({ value }) => isNamedAsId(value)),
  );
}

const keptNames = keptValues<readonly string[]>();

function argumentsOf(program: ts.Program, call: Call): Placement[] {
  const checker = program.getTypeChecker();
  const given: readonly ts.Expression[] = call.arguments ?? [];
  if (given.filter(mayBeId).length < 2 || !given.some(isNamedAsId)) return [];
  const names = keptNames({ program }, call, () => parameterNames(checker, call));
  const spread = given.findIndex(ts.isSpreadElement);
  return given.slice(0, spread < 0 ? undefined : spread).flatMap((value, index) => {
    const place = names[index];
    if (place === undefined || !mayBeId(value)) return [];
    const accepts = (): ts.Type | undefined => {
      const parameter =
        checker.getResolvedSignature(call)?.parameters[index] ??
        calledSignature(checker, call)?.parameters[index];
      return parameter && checker.getTypeOfSymbol(parameter);
    };
    return [{ place, value, accepts }];
  });
}

/** The names of the parameters that take one argument each. */
function parameterNames(checker: ts.TypeChecker, call: Call): string[] {
  return (calledSignature(checker, call)?.parameters ?? [])
    .filter(({ valueDeclaration: node }) => !(node && ts.isParameter(node) && node.dotDotDotToken))
    .map(({ name }) => name);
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
    const declarations = (): ts.Node[] => [...referentsOf(checker, name)];
    return [{ place: name.text, value, accepts, declarations }];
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
