import { isObjectType, isTypeReference } from "ts-api-utils";
import ts from "typescript";
import { cachedWithin, DEEPEST_CARRIER, MOST_CARRIERS } from "../../../base/index.ts";
import { isModuleLink } from "../../../syntax/index.ts";
import { referencesTo } from "../../../uses/index.ts";
import { Effort, isFixedByLibrary } from "./effort.ts";

/**
 * The code in which an object with some member can be made, passed or converted: every statement
 * that names the member's owner, or a declaration whose type holds that owner, and so on.
 * `undefined` if there is too much of it.
 */
export function regionsAround(
  program: ts.Program,
  member: ts.Node,
): ReadonlySet<ts.Node> | undefined {
  const owner = ts.isParameter(member) ? member.parent.parent : member.parent;
  return regionsOfOwner(program, owner);
}

const regionsOfOwner = cachedWithin((program: ts.Program, owner: ts.Node) => {
  const regions = new Set([regionOf(owner)]);
  const carriers = new Set(carriersAround(owner));
  const effort = new Effort();
  for (const carrier of carriers) {
    if (carriers.size > MOST_CARRIERS) return undefined;
    for (const name of referencesTo(program, carrier)) {
      if (isModuleLink(name)) continue;
      regions.add(regionOf(name));
      const next = ts.findAncestor(name, ts.isTypeNode) ? carriersAround(name) : [];
      const inferred = inferredFrom(program, name, owner, effort);
      if (effort.isSpent) return undefined;
      for (const found of [...next, ...inferred]) carriers.add(found);
    }
  }
  return regions;
});

function regionOf(node: ts.Node): ts.Node {
  const isRegion = (part: ts.Node): boolean =>
    (ts.isStatement(part) && !ts.isBlock(part)) || ts.isClassElement(part);
  return ts.findAncestor(node, isRegion) ?? node;
}

/** The named declarations whose written type holds a node. */
function carriersAround(node: ts.Node): ts.NamedDeclaration[] {
  const carriers: ts.NamedDeclaration[] = [];
  for (let part = node; !ts.isSourceFile(part) && !ts.isBlock(part); part = part.parent) {
    if (isNamed(part)) carriers.push(part);
    if (ts.isStatement(part)) break;
    const isPrivate =
      ts.isClassElement(part) && ts.getCombinedModifierFlags(part) & ts.ModifierFlags.Private;
    if (isPrivate && !ts.isConstructorDeclaration(part)) break;
  }
  return carriers;
}

function isNamed(node: ts.Node): node is ts.NamedDeclaration {
  if (ts.isPropertyAccessExpression(node)) return false;
  const { name } = node as ts.NamedDeclaration;
  return name ? ts.isMemberName(name) || ts.isStringLiteral(name) : ts.isFunctionDeclaration(node);
}

/** The variable or function that takes its type from an expression, if the owner is in that type. */
function inferredFrom(
  program: ts.Program,
  name: ts.Node,
  owner: ts.Node,
  effort: Effort,
): ts.NamedDeclaration[] {
  const region = regionOf(name);
  const from = ts.isReturnStatement(region) ? ts.findAncestor(region, ts.isFunctionLike) : name;
  const holder = ts.findAncestor(
    from,
    (node) => ts.isVariableDeclaration(node) || ts.isClassElement(node) || ts.isStatement(node),
  );
  if (!holder || ts.isClassLike(holder) || isSpeltOut(holder)) return [];
  const checker = program.getTypeChecker();
  return namesBoundBy(holder).filter((each) =>
    holds(checker, checker.getTypeAtLocation(each.name ?? each), owner, effort),
  );
}

/** A written type holds the owner only through a name, and each such name is followed anyway. */
function isSpeltOut(holder: ts.Node): boolean {
  const { name, type, parameters = [] } = holder as Partial<ts.FunctionLikeDeclaration>;
  const isNamedOnce = name !== undefined && ts.isMemberName(name);
  return (
    isNamedOnce && type !== undefined && parameters.every((each) => each.type ?? !each.initializer)
  );
}

function namesBoundBy(node: ts.Node): ts.NamedDeclaration[] {
  const { name } = node as ts.NamedDeclaration;
  const isPattern = name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name));
  if (isPattern) return [...name.elements].flatMap(namesBoundBy);
  return isNamed(node) ? [node] : [];
}

function holds(checker: ts.TypeChecker, root: ts.Type, owner: ts.Node, effort: Effort): boolean {
  const depths = new Map([[root, 0]]);
  for (const [type, depth] of depths) {
    if (type.getSymbol()?.declarations?.some((declaration) => declaration === owner)) return true;
    effort.spend(1);
    if (effort.isSpent) break;
    for (const part of depth < DEEPEST_CARRIER ? partsOfType(checker, type) : []) {
      if (!depths.has(part)) depths.set(part, depth + 1);
    }
  }
  return false;
}

function partsOfType(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  if (!isObjectType(type) || isFixedByLibrary(type)) return [];
  const given = [
    ...(type.aliasTypeArguments ?? []),
    ...(isTypeReference(type) ? checker.getTypeArguments(type) : []),
  ];
  if (type.getSymbol()?.declarations?.[0]?.getSourceFile().isDeclarationFile && given.length > 0)
    return given;
  const signatures = type.getCallSignatures();
  const symbols = [...type.getProperties(), ...signatures.flatMap(({ parameters }) => parameters)];
  return [
    ...given,
    ...symbols.map((symbol) => checker.getTypeOfSymbol(symbol)),
    ...signatures.map((signature) => signature.getReturnType()),
  ];
}
