import ts from "typescript";
import { cachedPer, cachedWithin, MOST_STRANGERS } from "../../../base/index.ts";
import { annotationOf, isMember, ownerOf } from "../../../syntax/index.ts";
import { argumentIndex, parameterOf, resolveAlias } from "../../../types/index.ts";
import { spelledInProject } from "../../../uses/index.ts";
import { keywordOf, leavesOf } from "../annotations.ts";
import { nameOf } from "../context-noun.ts";
import { type IdProject, type IdSlot, idSlotAt } from "../slots.ts";
import { Namesakes, type Twin } from "./namesakes.ts";
import type { Trace } from "./trace.ts";

/** The member of a class, interface or object type that a slot is, or is a part of. */
export function memberOf({ declaration, place }: IdSlot): ts.NamedDeclaration | undefined {
  const inner: ts.Node = place === "parameter" ? declaration.parent : declaration;
  if (ts.isParameterPropertyDeclaration(declaration, declaration.parent)) return declaration;
  const isHeld =
    ts.isArrowFunction(inner) || ts.isFunctionExpression(inner) || ts.isFunctionTypeNode(inner);
  const member = isHeld ? inner.parent : inner;
  return isMember(member) ? member : undefined;
}

/** The declarations of the types that a class or interface extends or implements, at any remove. */
export const ancestorsOf = cachedWithin(
  (checker: ts.TypeChecker, owner: ts.Node): ReadonlySet<ts.Node> => {
    const found = new Set([owner]);
    for (const node of found) {
      const bases =
        ts.isClassLike(node) || ts.isInterfaceDeclaration(node)
          ? (node.heritageClauses ?? []).flatMap(({ types }) => types)
          : [];
      for (const base of bases) {
        const type = checker.getTypeAtLocation(base);
        for (const { symbol } of type.isIntersection() ? type.types : [type]) {
          for (const declaration of symbol
            ? (resolveAlias(checker, symbol).declarations ?? [])
            : [])
            found.add(declaration);
        }
      }
    }
    found.delete(owner);
    return found;
  },
);

/**
 * Meets the slot's counterparts: in the overloads of its function, and in members of the same name.
 * One type can stand in for another without either naming the member, or the other type.
 */
export function meetTwins(trace: Trace): void {
  meetOverloads(trace);
  const { slot, checker, project } = trace;
  const member = memberOf(slot);
  const name = member && nameOf(member);
  if (!member || name === undefined) return;
  trace.memberName = name;
  const isWhole = member === slot.declaration && slot.place !== "result";
  // Properties of one name get one kind if the name is a noun, so only a written brand can differ.
  const differsByBrandAlone = isWhole && slot.hint.tier === "noun" && slot.noun === undefined;
  const owner = ownerOf(member);
  const meet = ({ part }: Twin, sure: boolean): void => {
    const written = annotationOf(part);
    const type = written ? checker.getTypeFromTypeNode(written) : checker.getTypeAtLocation(part);
    trace.meetPlace({ declaration: part, type }, [], { at: part, direction: "beside", sure });
  };
  const members = (differsByBrandAlone ? brandedMembers : membersNamed)(project.program, name);
  const namesakes = namesakesAmong(project, members, isWhole ? undefined : slot);
  const relatives = new Set(namesakes.relativesOf(owner, ancestorsOf(checker, owner)));
  // A function that is held in a property must take all that the property's type takes.
  const mayFillProperty = !isWhole && propertiesAmong(members).some((other) => other !== member);
  if (relatives.size > 0 || mayFillProperty) trace.open(member);
  for (const twin of relatives) meet(twin, !differsByBrandAlone);

  let strangers = 0;
  for (const twin of namesakes.unlike(slot)) {
    if (twin.owner === owner || relatives.has(twin)) continue;
    if (++strangers > MOST_STRANGERS) {
      trace.giveUp();
      return;
    }
    if (mayPassFor(trace, owner, twin.owner) || mayPassFor(trace, twin.owner, owner))
      meet(twin, false);
  }
}

const propertiesAmong = cachedPer((members: readonly ts.Node[]): ts.Node[] =>
  members.filter((member) => {
    const type = ts.isFunctionLike(member) ? undefined : annotationOf(member);
    return (
      type &&
      leavesOf(type).some((leaf) => ts.isFunctionTypeNode(leaf) || ts.isTypeReferenceNode(leaf))
    );
  }),
);

const namesakesByPosition = cachedWithin<IdProject, readonly ts.Node[], Map<string, Namesakes>>(
  () => new Map(),
);

/** The members themselves, or else what each has in the position of a parameter or a result. */
function namesakesAmong(
  project: IdProject,
  members: readonly ts.NamedDeclaration[],
  like: IdSlot | undefined,
): Namesakes {
  const node = like?.declaration;
  const position = node ? `${node.kind} ${ts.isParameter(node) && argumentIndex(node)}` : "";
  const known = namesakesByPosition(project, members);
  const twinIn = (member: ts.NamedDeclaration): Twin[] => {
    const part = like ? partOf(member, like) : member;
    if (!part) return [];
    const [type, slot, owner] = [annotationOf(part), idSlotAt(project, part), ownerOf(member)];
    const isPlain = !slot && type && leavesOf(type).every((leaf) => !ts.isTypeReferenceNode(leaf));
    return isPlain ? [] : [{ part, slot, owner, ancestors: ancestorsOf(project.checker, owner) }];
  };
  const namesakes = known.get(position) ?? new Namesakes(members.flatMap(twinIn));
  known.set(position, namesakes);
  return namesakes;
}

const membersNamed = cachedWithin((program: ts.Program, name: string): ts.NamedDeclaration[] =>
  spelledInProject(program, name).flatMap((use) =>
    isMember(use.parent) && use.parent.name === use ? use.parent : [],
  ),
);

const brandedMembers = cachedWithin((program: ts.Program, name: string): ts.NamedDeclaration[] =>
  membersNamed(program, name).filter((member) => {
    const type = annotationOf(member);
    return !type || !leavesOf(type).every(keywordOf);
  }),
);

function partOf(member: ts.Node, { declaration }: IdSlot): ts.Declaration | undefined {
  const held = annotationOf(member) ?? (member as Partial<ts.PropertyDeclaration>).initializer;
  const fn = [member, held].find(ts.isFunctionLike);
  if (ts.isGetAccessor(declaration)) return member as ts.Declaration;
  return fn && ts.isParameter(declaration) ? parameterOf(fn, argumentIndex(declaration)) : fn;
}

function mayPassFor(
  { checker, project, typeNames }: Trace,
  source: ts.Node,
  target: ts.Node,
): boolean {
  const name =
    ts.isTypeLiteralNode(target) && !ts.isTypeAliasDeclaration(target.parent)
      ? undefined
      : nameOf(target);
  if (name !== undefined) typeNames.add(name);
  const isExpected =
    name === undefined ||
    spelledInProject(project.program, name).some(({ parent }) => ts.isTypeReferenceNode(parent));
  if (!isExpected) return false;
  const [from, to] = [checker.getTypeAtLocation(source), checker.getTypeAtLocation(target)];
  return (
    to.getProperties().every((wanted) => {
      const given = from.getProperty(wanted.name);
      if (!given) return (wanted.flags & ts.SymbolFlags.Optional) !== 0;
      const { valueDeclaration } = wanted;
      const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier;
      return (
        !valueDeclaration ||
        !(ts.getCombinedModifierFlags(valueDeclaration) & hidden) ||
        given === wanted
      );
    }) && !resultsDiffer(checker, from, to)
  );
}

/** Shapes are compared loosely, since the answer must not change when a member is branded. */
function resultsDiffer(checker: ts.TypeChecker, from: ts.Type, to: ts.Type): boolean {
  const resultOf = (member: ts.Symbol | undefined): ts.Type | undefined => {
    const result =
      member && checker.getTypeOfSymbol(member).getCallSignatures()[0]?.getReturnType();
    return result && checker.getNonNullableType(checker.getAwaitedType(result) ?? result);
  };
  return to.getProperties().some((wanted) => {
    const [given, expected] = [resultOf(from.getProperty(wanted.name)), resultOf(wanted)];
    if (!given || !expected || !(given.flags & expected.flags & ts.TypeFlags.Object)) return false;
    return expected
      .getProperties()
      .some(
        ({ name, flags }) =>
          !(flags & ts.SymbolFlags.Optional) && !name.startsWith("__@") && !given.getProperty(name),
      );
  });
}

function meetOverloads(trace: Trace): void {
  const { slot, checker } = trace;
  const fn: ts.Node = slot.place === "parameter" ? slot.declaration.parent : slot.declaration;
  if (!ts.isFunctionLike(fn)) return;
  const siblings: readonly ts.Node[] = ts.isConstructorDeclaration(fn)
    ? fn.parent.members.filter(ts.isConstructorDeclaration)
    : ((fn.name && checker.getSymbolAtLocation(fn.name)?.declarations) ?? []);
  const hasBody = (node: ts.Node): boolean => "body" in node && node.body !== undefined;
  for (const sibling of siblings) {
    const part = hasBody(sibling) !== hasBody(fn) && partOf(sibling, slot);
    const type = part && annotationOf(part);
    if (!part || !type) continue;
    trace.open(fn);
    const place = { declaration: part, type: checker.getTypeFromTypeNode(type) };
    trace.meetPlace(place, [], { at: part, direction: hasBody(fn) ? "in" : "out", sure: true });
  }
}
