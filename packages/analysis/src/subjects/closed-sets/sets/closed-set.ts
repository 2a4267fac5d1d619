import ts from "typescript";
import { cachedWithin, groupBy, MOST_SET_VALUES } from "../../../base/index.ts";
import { isConfigKey } from "../config-keys/getters.ts";
import type { Consequence } from "../retyping/consequence.ts";
import { consequencesOf, consequencesOfValue } from "../retyping/consequences-of.ts";
import { isEnum } from "../retyping/primitive-uses.ts";
import { literals } from "../retyping/shape.ts";
import { type Authority, evidenceFor } from "./evidence.ts";
import { groupOf, isAnchor } from "./groups.ts";
import type { NamedSet } from "./named-sets.ts";
import { isDispatchedOn, standingAuthority } from "./plausibility.ts";
import { existingSet } from "./reuse.ts";
import { type StringSlot, stringSlotsIn } from "./slots.ts";
import type { Source } from "./sources.ts";
import { type Mention, slipsAmong, type Stray, straysFrom } from "./typos.ts";
import { allWrites } from "./writes.ts";

/** Some `string` declarations that hold one closed set of values. */
export interface ClosedSet {
  /** The slot with the best evidence, which the set is named after. */
  readonly anchor: StringSlot;
  readonly slots: readonly StringSlot[];
  readonly values: readonly string[];
  readonly authority: Authority | undefined;
  readonly existing: NamedSet | undefined;
  /** What reaches the slots from outside the group. */
  readonly sources: readonly Source[];
  /** What the project does with the slots, judged as if they had the union. */
  readonly uses: readonly Consequence[];
  readonly strays: readonly Stray[];
}

/** The closed sets that have evidence at a declaration in the file, in source order. */
export const closedSetsIn = cachedWithin(
  (program: ts.Program, file: ts.SourceFile): readonly ClosedSet[] => {
    const sets: ClosedSet[] = [];
    const grouped = new Set<StringSlot>();
    for (const slot of stringSlotsIn(file)) {
      if (grouped.has(slot) || !isAnchor(program, slot)) continue;
      const slots = groupOf(program, slot);
      for (const member of slots) grouped.add(member);
      const set = closedSetOf(program, slots.sort(byPlace));
      if (set) sets.push(set);
    }
    return sets;
  },
);

function byPlace({ declaration: a }: StringSlot, { declaration: b }: StringSlot): number {
  const [first, second] = [a.getSourceFile().fileName, b.getSourceFile().fileName];
  return first === second ? a.pos - b.pos : first < second ? -1 : 1;
}

const AUTHORITY_ORDER = ["cast", "values", "comment", "keys", undefined];

function closedSetOf(program: ts.Program, slots: readonly StringSlot[]): ClosedSet | undefined {
  const strength = (slot: StringSlot): number =>
    AUTHORITY_ORDER.indexOf(evidenceFor(program, slot).authority?.kind);
  const [anchor] = slots
    .filter((slot) => isAnchor(program, slot))
    .sort((a, b) => strength(a) - strength(b));
  if (!anchor) return undefined;
  // Such a key takes its type from its table.
  if (slots.some(({ declaration }) => isConfigKey(program, declaration))) return undefined;
  const sources = slots
    .flatMap((slot) => allWrites(program, slot))
    .filter((source) => source.kind !== "slot" || !slots.includes(source.slot));
  if (sources.some(({ kind }) => kind === "dictated")) return undefined;
  const writes = distinct(
    sources.flatMap((source) =>
      "values" in source ? source.values.map((value) => ({ value, at: source.at })) : [],
    ),
  );
  const tests = distinct(slots.flatMap((slot) => evidenceFor(program, slot).tests));
  const mentions = [...tests, ...writes].sort(
    (a, b) =>
      Number(isElsewhere(a, anchor)) - Number(isElsewhere(b, anchor)) || a.at.pos - b.at.pos,
  );
  const mentioned = [...new Set(mentions.map(({ value }) => value))];
  if (mentioned.length > MOST_SET_VALUES) return undefined;

  const authority = standingAuthority(evidenceFor(program, anchor).authority, anchor, {
    writes,
    tests,
  });
  const sourceTypes = new Set(
    sources.flatMap((source) => (source.kind === "typed" ? namesOf(program, source.type) : [])),
  );
  const existing = existingSet(program, {
    anchor,
    authority,
    sourceTypes,
    values: authority?.values ?? mentioned,
  });
  const listed = authority?.values ?? existing?.values;
  const strays = listed ? straysFrom(listed, mentions) : slipsAmong(writes, tests);
  if (!authority && !isDispatchedOn(anchor, { writes, tests }, strays)) return undefined;
  const values =
    listed ?? mentioned.filter((value) => !strays.some((stray) => stray.value === value));
  if (values.length > MOST_SET_VALUES) return undefined;
  // Taking any `string` is how a function accepts several types' unions without naming them.
  const isFedUnions = sources.some(
    (source) =>
      source.kind === "typed" &&
      (source.values.length > 1 ||
        program.getTypeChecker().getTypeAtLocation(source.at) !== source.type),
  );
  if (isFedUnions && !authority && !existing) return undefined;
  if (!fitsEnums(program, { sources, tests, authority, existing })) return undefined;
  const declarations = slots.map(({ declaration }) => declaration);
  const uses = [
    ...consequencesOf(program, declarations, literals(values)),
    ...usesOfWidened(program, sources),
  ];
  return { anchor, slots, values, authority, existing, sources, uses, strays };
}

/** What pinning the widened literals does to the objects that hold them. */
function usesOfWidened(program: ts.Program, sources: readonly Source[]): Consequence[] {
  const widened = new Set(
    sources.flatMap((source) => (source.kind === "widened" ? [source.at] : [])),
  );
  // The objects of one array share a type, which has all their literals.
  const byArray = groupBy(widened, (at) => {
    const holder = ts.findAncestor(at, ts.isObjectLiteralExpression)?.parent;
    return holder && ts.isArrayLiteralExpression(holder) ? holder : at;
  });
  return [...byArray.values()].flatMap((group) =>
    group[0] ? consequencesOfValue(program, group[0], literals(group.map(({ text }) => text))) : [],
  );
}

function isElsewhere({ at }: Mention, { declaration }: StringSlot): boolean {
  return at.getSourceFile() !== declaration.getSourceFile();
}

function distinct(mentions: readonly Mention[]): Mention[] {
  const seen = new Map<ts.Node, Set<string>>();
  return mentions.filter(({ at, value }) => {
    const values = seen.get(at) ?? new Set();
    seen.set(at, values);
    return !values.has(value) && values.add(value);
  });
}

function namesOf(program: ts.Program, type: ts.Type): ts.Declaration[] {
  const checker = program.getTypeChecker();
  const plain = checker.getNonNullableType(type);
  const declarations = (plain.aliasSymbol ?? plain.getSymbol())?.declarations ?? [];
  return declarations.map((declaration) =>
    ts.isEnumMember(declaration) ? declaration.parent : declaration,
  );
}

/** An enum's members go with the enum alone: no literal can be stored in it or compared with it. */
function fitsEnums(
  program: ts.Program,
  {
    sources,
    tests,
    authority,
    existing,
  }: Pick<ClosedSet, "sources" | "authority" | "existing"> & { tests: readonly Mention[] },
): boolean {
  const checker = program.getTypeChecker();
  const isMember = (source: Source): boolean => source.kind === "typed" && isEnum(source.type);
  const castsToEnum =
    authority?.kind === "cast" && isEnum(checker.getTypeFromTypeNode(authority.type));
  if (!castsToEnum && !sources.some(isMember)) return true;
  const hasEnum = existing !== undefined && ts.isEnumDeclaration(existing.declaration);
  return hasEnum && sources.every(isMember) && !tests.some(({ at }) => ts.isStringLiteralLike(at));
}
