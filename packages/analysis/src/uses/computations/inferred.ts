import { isObjectFlagSet, isObjectType, isTypeReference } from "ts-api-utils";
import ts from "typescript";
import { MOST_INFERRED_PARTS } from "../../base/index.ts";
import { isPrivate, typeParametersOf } from "../../syntax/index.ts";
import type { Position } from "./position.ts";
import { type Climb, isContainer } from "./steps.ts";

/** Judges the types that a generic leaves to inference: its result, or its members'. */
export function visitInferred(
  climb: Climb,
  variable: ts.TypeParameterDeclaration,
  position: Position,
): void {
  const checker = climb.program.getTypeChecker();
  const types = new Set(inferredTypes(checker, variable.parent));
  const isVariable = (type: ts.Type): boolean => declarationOf(type) === variable;
  if (types.size > 0) climb.arrive(position);
  for (const type of types) {
    const { generic, given } = genericOf(checker, type);
    if (types.size > MOST_INFERRED_PARTS) return climb.inspect(undefined);
    if (generic) {
      for (const [index, argument] of given.entries()) {
        const own = typeParametersOf(generic)[index];
        if (!own || !isVariable(argument)) types.add(argument);
        else if (!isContainer(climb.program, generic)) {
          const { inspected, results } = climb.effectOf(own, position);
          const keys = [...inspected, ...results.flatMap((it) => (it.isDetached ? [it.key] : []))];
          for (const key of keys) climb.inspect(typeof key === "string" ? key : undefined);
        }
      }
    } else if (type.flags & ts.TypeFlags.IndexedAccess) {
      const { objectType, indexType } = type as ts.IndexedAccessType;
      if (!isVariable(objectType)) types.add(objectType);
      if (position.depth > 1 && isVariable(objectType)) continue;
      climb.inspect(indexType.isStringLiteral() ? indexType.value : declarationOf(indexType));
    } else if (isComputed(type)) climb.inspect(undefined);
    else for (const part of partsOf(checker, type)) types.add(part);
  }
}

function inferredTypes(checker: ts.TypeChecker, owner: ts.Node): ts.Type[] {
  const parts: readonly ts.Node[] = ts.isClassLike(owner)
    ? owner.members.filter((member) => !isPrivate(member) && !ts.isConstructorDeclaration(member))
    : [owner];
  return parts.flatMap((part) => {
    if (ts.isPropertyDeclaration(part) && !part.type) return checker.getTypeAtLocation(part);
    const isInferred = ts.isFunctionLike(part) && !part.type && "body" in part && part.body;
    return (isInferred && checker.getSignatureFromDeclaration(part)?.getReturnType()) || [];
  });
}

function declarationOf(type: ts.Type): ts.TypeParameterDeclaration | undefined {
  return type.isTypeParameter()
    ? type.symbol.declarations?.find(ts.isTypeParameterDeclaration)
    : undefined;
}

function genericOf(
  checker: ts.TypeChecker,
  type: ts.Type,
): { generic: ts.Node | undefined; given: readonly ts.Type[] } {
  const { aliasSymbol, aliasTypeArguments } = type;
  if (aliasTypeArguments)
    return { generic: aliasSymbol?.declarations?.[0], given: aliasTypeArguments };
  if (!isTypeReference(type)) return { generic: undefined, given: [] };
  const generic = type.getSymbol()?.declarations?.find((it) => typeParametersOf(it).length > 0);
  return { generic, given: checker.getTypeArguments(type) };
}

function isComputed(type: ts.Type): boolean {
  const { Conditional, StringMapping, TemplateLiteral } = ts.TypeFlags;
  return (
    (type.flags & (Conditional | StringMapping | TemplateLiteral)) !== 0 ||
    (isObjectType(type) && isObjectFlagSet(type, ts.ObjectFlags.Mapped))
  );
}

function partsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  if (isTypeReference(type)) return checker.getTypeArguments(type);
  const isInline = isObjectType(type) && isObjectFlagSet(type, ts.ObjectFlags.Anonymous);
  if (!isInline || type.aliasSymbol) return [];
  const signatures = type.getCallSignatures();
  return [
    ...[...type.getProperties(), ...signatures.flatMap(({ parameters }) => parameters)].map(
      (symbol) => checker.getTypeOfSymbol(symbol),
    ),
    ...signatures.map((signature) => signature.getReturnType()),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
  ];
}
