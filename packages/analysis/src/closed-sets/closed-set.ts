import ts from "typescript";
import { cachedWithin } from "../cache.ts";
import { isEnum } from "../literal-flow/primitive-uses.ts";
import { literals } from "../literal-flow/shape.ts";
import { usesOf } from "../literal-flow/trace.ts";
import type { Use } from "../literal-flow/use.ts";
import { type Authority, evidenceFor, type Mention } from "./evidence.ts";
import { groupOf, isAnchor } from "./groups.ts";
import type { NamedSet } from "./named-sets.ts";
import { existingSet } from "./reuse.ts";
import { isOptionLike, type Slot, slotsIn, soundsOpen } from "./slots.ts";
import type { Source } from "./sources.ts";
import { slipsAmong, type Stray, straysFrom } from "./typos.ts";
import { allWrites } from "./writes.ts";

/** Some `string` declarations that hold one closed set of values. */
export interface ClosedSet {
  /** The slot with the best evidence, which the set is named after. */
  readonly anchor: Slot;
  readonly slots: readonly Slot[];
  readonly values: readonly string[];
  readonly authority: Authority | undefined;
  readonly existing: NamedSet | undefined;
  /** What reaches the slots from outside the group. */
  readonly sources: readonly Source[];
  /** What the project does with the slots, judged as if they had the union. */
  readonly uses: readonly Use[];
  readonly strays: readonly Stray[];
}

/** A longer list is data rather than a choice. */
export const MOST_VALUES = 200;

/** The closed sets that have evidence at a declaration in the file, in source order. */
export const closedSetsIn = cachedWithin(
  (program: ts.Program, file: ts.SourceFile): readonly ClosedSet[] => {
    const sets: ClosedSet[] = [];
    const grouped = new Set<Slot>();
    for (const slot of slotsIn(file)) {
      if (grouped.has(slot) || !isAnchor(program, slot)) continue;
      const slots = groupOf(program, slot);
      for (const member of slots) grouped.add(member);
      const set = closedSetOf(program, slots.sort(byPlace));
      if (set) sets.push(set);
    }
    return sets;
  },
);

function byPlace({ declaration: a }: Slot, { declaration: b }: Slot): number {
  const [first, second] = [a.getSourceFile().fileName, b.getSourceFile().fileName];
  return first === second ? a.pos - b.pos : first < second ? -1 : 1;
}

const AUTHORITY_ORDER = ["cast", "values", "comment", "keys", undefined];

function closedSetOf(program: ts.Program, slots: readonly Slot[]): ClosedSet | undefined {
  const strength = (slot: Slot): number =>
    AUTHORITY_ORDER.indexOf(evidenceFor(program, slot).authority?.kind);
  const [anchor] = slots
    .filter((slot) => isAnchor(program, slot))
    .sort((a, b) => strength(a) - strength(b));
  if (!anchor) return undefined;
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
  if (mentioned.length > MOST_VALUES) return undefined;

  const authority = standingAuthority(
    evidenceFor(program, anchor).authority,
    anchor,
    writes,
    mentions,
  );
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
  if (!authority && !isDispatchedOn(anchor, writes, tests, strays)) return undefined;
  const values =
    listed ?? mentioned.filter((value) => !strays.some((stray) => stray.value === value));
  if (!fitsEnums(program, { sources, tests, authority, existing })) return undefined;
  const uses = usesOf(
    program,
    slots.map(({ declaration }) => declaration),
    literals(values),
  );
  return { anchor, slots, values, authority, existing, sources, uses, strays };
}

function isElsewhere({ at }: Mention, { declaration }: Slot): boolean {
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

/** A comment is the author's word. A table or a cast that the values plainly outgrow is not. */
function standingAuthority(
  authority: Authority | undefined,
  anchor: Slot,
  writes: readonly Mention[],
  mentions: readonly Mention[],
): Authority | undefined {
  if (!authority || authority.kind === "comment") return authority;
  if (authority.kind === "cast")
    return writes.length === 0 && soundsOpen(anchor) ? undefined : authority;
  const isOutgrown = straysFrom(authority.values, mentions).some(
    ({ meant }) => meant === undefined,
  );
  const isOptions = authority.values.every(isOptionLike);
  const isForDisplay =
    authority.kind === "values" && soundsOpen(anchor) && !/(?:name|key)$/i.test(anchor.name);
  return isOutgrown || !isOptions || isForDisplay ? undefined : authority;
}

/** Whether the tests treat the written values as a set of choices, rather than pick out a special one. */
function isDispatchedOn(
  anchor: Slot,
  writes: readonly Mention[],
  tests: readonly Mention[],
  strays: readonly Stray[],
): boolean {
  const corrected = (mentions: readonly Mention[]): Set<string> =>
    new Set(
      mentions.map(({ value }) => strays.find((stray) => stray.value === value)?.meant ?? value),
    );
  const [written, tested] = [corrected(writes), corrected(tests)];
  const all = new Set([...written, ...tested]);
  const untested = all.size - tested.size;
  if (all.size < 2 || ![...all].every((value) => isOptionLike(value) || isPhrase(value, tested)))
    return false;
  if (![...written].some((value) => tested.has(value)))
    return written.size === 1 && tested.size > 0 && !soundsOpen(anchor);
  return !soundsOpen(anchor) || (tested.size > 1 && untested <= 1);
}

/** A few words, such as "in progress", are an option where the code tests for them. */
function isPhrase(value: string, tested: ReadonlySet<string>): boolean {
  return tested.has(value) && /^\p{L}+(?: \p{L}+){1,2}$/u.test(value);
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
