import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { cachedWithin } from "../../../base/index.ts";
import { partsOf, resolveAlias } from "../../../types/index.ts";
import { CASELESS_VALUES } from "../../../words/index.ts";

/** A place that a string goes to. */
export interface Destination {
  readonly type: ts.Type | undefined;
  /** Its written types. The checker turns `string | "a"` into `string`, and these remember. */
  readonly nodes: readonly ts.TypeNode[];
}

/** The lists of values in a slot's types, if it takes other strings too. */
export function openUnionOf(
  checker: ts.TypeChecker,
  { type, nodes }: Destination,
): (readonly string[])[] {
  // A type parameter is inferred as the very string that it is given, which lists nothing.
  const inferred = type && readType(checker, type);
  const readings = [
    ...(inferred?.isOpen ? [inferred] : []),
    ...nodes.map((node) => readNode(checker, node)),
  ];
  const isOpenUnion = readings.some(({ isOpen, listed }) => isOpen && listed.length > 0);
  return isOpenUnion ? readings.map(({ listed }) => listed) : [];
}

/** The keys that a type lists, if it is like `Record<"a" | (string & {}), V>`. */
export const openKeysOf = cachedWithin(
  (checker: ts.TypeChecker, type: ts.Type | undefined): readonly string[] => {
    return (type ? unionConstituents(type) : [])
      .filter((part) => checker.getIndexInfosOfType(part).some((it) => it.keyType.isIntersection()))
      .flatMap((part) => part.getProperties().map(({ name }) => name));
  },
);

/** Every string that some written types list. */
export function listedByNodes(checker: ts.TypeChecker, nodes: readonly ts.TypeNode[]): string[] {
  return nodes.flatMap((node) => readNode(checker, node).listed);
}

/** Whether the values belong to a set in which letter case means nothing. */
export function ignoresCase(listed: readonly string[]): boolean {
  const values = new Set(listed);
  return (
    (values.has("GET") && values.has("POST")) ||
    listed.some((value) => CASELESS_VALUES.test(value)) ||
    new Set(listed.map((value) => value.toLowerCase())).size < values.size
  );
}

interface Reading {
  readonly listed: readonly string[];
  readonly isOpen: boolean;
}

const readType = cachedWithin((checker: ts.TypeChecker, type: ts.Type): Reading => {
  const parts = partsOf(checker, type);
  const isOpen = (part: ts.Type): boolean =>
    (part.flags & ts.TypeFlags.TemplateLiteral) !== 0 ||
    (!part.isLiteral() && checker.isTypeAssignableTo(checker.getStringType(), part));
  return {
    listed: parts.flatMap((part) => (part.isStringLiteral() ? [part.value] : [])),
    isOpen: parts.some(isOpen),
  };
});

const readNode = cachedWithin((checker: ts.TypeChecker, root: ts.TypeNode): Reading => {
  const nodes = new Set([root]);
  const readings: Reading[] = [];
  for (const node of nodes) {
    const inner = alternativesOf(checker, node);
    if (inner) for (const alternative of inner) nodes.add(alternative);
    else readings.push(readType(checker, checker.getTypeFromTypeNode(node)));
  }
  return {
    listed: readings.flatMap(({ listed }) => listed),
    isOpen: readings.some(({ isOpen }) => isOpen),
  };
});

function alternativesOf(
  checker: ts.TypeChecker,
  node: ts.TypeNode,
): readonly ts.TypeNode[] | undefined {
  if (ts.isUnionTypeNode(node)) return node.types;
  if (ts.isParenthesizedTypeNode(node)) return [node.type];
  if (!ts.isTypeReferenceNode(node) || node.typeArguments) return undefined;
  const symbol = checker.getSymbolAtLocation(node.typeName);
  const declarations = (symbol && resolveAlias(checker, symbol).declarations) ?? [];
  const constraint = declarations.find(ts.isTypeParameterDeclaration)?.constraint;
  if (constraint) return [constraint];
  const alias = declarations.find(ts.isTypeAliasDeclaration);
  return alias && !alias.typeParameters ? [alias.type] : undefined;
}

/** The types that some declarations are written with. */
export function writtenTypes(declarations: readonly ts.Declaration[] = []): ts.TypeNode[] {
  return declarations.flatMap((declaration) => {
    const isValue = ts.isVariableDeclaration(declaration) || ts.isParameter(declaration);
    const isField = ts.isPropertySignature(declaration) || ts.isPropertyDeclaration(declaration);
    return ((isValue || isField) && declaration.type) || [];
  });
}
