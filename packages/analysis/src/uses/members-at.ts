import { isObjectFlagSet, isObjectType, isTypeReference } from "ts-api-utils";
import ts from "typescript";
import { cachedWithin, DEEPEST_MEMBER, MOST_INSTANCES } from "../base/index.ts";
import { isProjectFile } from "../project/index.ts";
import { rootDeclarations } from "../types/index.ts";
import { LAST_DEPTH } from "./computations/position.ts";

/** Says whether a declaration has been met few enough times to be looked into again. */
function instanceCounter(): (declaration: ts.Node | undefined) => boolean {
  const counts = new Map<ts.Node | undefined, number>();
  return (declaration) => {
    const count = (counts.get(declaration) ?? 0) + 1;
    counts.set(declaration, count);
    return count <= MOST_INSTANCES;
  };
}

/** The project's members that lie some steps into a type. At the greatest depth, all below too. */
export function membersAt(program: ts.Program, type: ts.Type, depth: number): readonly ts.Symbol[] {
  const byDepth = membersByDepth(program, type);
  return (byDepth[depth] ??= findMembers(program, type, depth));
}

const membersByDepth = cachedWithin<ts.Program, ts.Type, (readonly ts.Symbol[] | undefined)[]>(
  () => [],
);

function findMembers(program: ts.Program, type: ts.Type, depth: number): ts.Symbol[] {
  const checker = program.getTypeChecker();
  let members = membersOf(program, type);
  const mayEnter = instanceCounter();
  const stepIn = (outer: readonly ts.Symbol[]): ts.Symbol[] => {
    const entered = outer.filter((member) => mayEnter(member.declarations?.[0]));
    const types = new Set(entered.map((member) => typeOfMember(checker, member)));
    const inner = new Set([...types].flatMap((each) => membersOf(program, each)));
    const mayKeep = instanceCounter();
    return [...inner].filter((member) => mayKeep(member.declarations?.[0]));
  };
  for (let step = 1; step < depth; step++) members = stepIn(members);
  const found = new Set(members);
  for (let step = depth; depth === LAST_DEPTH && step < DEEPEST_MEMBER; step++) {
    members = stepIn(members).filter((member) => found.size < found.add(member).size);
  }
  return [...found];
}

/** A method counts as it is declared, for all instances alike. Its owner shows the type arguments. */
function typeOfMember(checker: ts.TypeChecker, member: ts.Symbol): ts.Type {
  const declaration = isMethod(member) ? member.declarations?.[0] : undefined;
  return declaration ? checker.getTypeAtLocation(declaration) : checker.getTypeOfSymbol(member);
}

export function isMethod({ flags }: ts.Symbol): boolean {
  return (flags & ts.SymbolFlags.Method) !== 0;
}

/** Those of the type itself, and of what it holds as an array, a function or a library's generic. */
const membersOf = cachedWithin((program: ts.Program, start: ts.Type): readonly ts.Symbol[] => {
  const checker = program.getTypeChecker();
  const isOwn = (node: ts.Node): boolean => isProjectFile(program, node.getSourceFile());
  const nesting = new Map([[start, 0]]);
  const members: ts.Symbol[] = [];
  const isFresh = instanceCounter();
  for (const [type, level] of nesting) {
    const isMapped = isObjectType(type) && isObjectFlagSet(type, ts.ObjectFlags.Mapped);
    const isSpread = isObjectType(type) && !type.getSymbol() && !isTypeReference(type);
    const declarations = type.getSymbol()?.declarations ?? [];
    const isShown = isMapped || isSpread || (declarations.some(isOwn) && isFresh(declarations[0]));
    const properties = isShown && isObjectType(type) ? type.getProperties() : [];
    for (const member of properties) {
      if (!isHidden(member) && rootDeclarations(checker, member).some(isOwn)) members.push(member);
    }
    for (const part of level < DEEPEST_MEMBER ? partsOf(checker, type, isShown) : []) {
      if (part && !nesting.has(part)) nesting.set(part, level + 1);
    }
  }
  return members;
});

/** `keyof` does not list a private or protected member. */
function isHidden({ valueDeclaration }: ts.Symbol): boolean {
  const flags = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  return (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0;
}

function partsOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  isShown: boolean,
): readonly (ts.Type | undefined)[] {
  if (type.isUnionOrIntersection()) return type.types;
  if (type.flags & ts.TypeFlags.Instantiable) return [checker.getBaseConstraintOfType(type)];
  if (!isObjectType(type)) return [];
  if (!isShown)
    return isTypeReference(type) ? checker.getTypeArguments(type) : (type.aliasTypeArguments ?? []);
  return [
    ...(isTypeReference(type) && type.getProperties().some(isMethod)
      ? checker.getTypeArguments(type)
      : []),
    type.getStringIndexType(),
    ...[...type.getCallSignatures(), ...type.getConstructSignatures()].flatMap((signature) => [
      ...signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter)),
      signature.getReturnType(),
    ]),
  ];
}
