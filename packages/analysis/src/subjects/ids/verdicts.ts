import ts from "typescript";
import { cachedWithin } from "../../base/index.ts";
import { emitsWithTypes } from "../../libraries/index.ts";
import { childrenOf } from "../../syntax/index.ts";
import { toolThatReads } from "../../uses/index.ts";
import { ANYTHING, areAkin, kindName } from "../../words/index.ts";
import { kindsOnlyRefined } from "./brands.ts";
import { isCrossed } from "./crossings.ts";
import { hasEntity } from "./entities.ts";
import { flowsOf, sureMeetingsOf } from "./flows/flows.ts";
import type { Hazard, Meeting } from "./flows/trace.ts";
import { kindOf } from "./kinds.ts";
import { hazardOf, isDictated, isInMetadata, isRawInput } from "./obstacles.ts";
import { type IdProject, type IdSlot, idSlotAt, isGuessed, popularity } from "./slots.ts";

/** A meeting of two different kinds. */
export interface Clash extends Meeting {
  readonly otherKind: string;
}

export type Verdict =
  /** It is right as it stands: a tool reads it, a library dictates it, or it takes IDs of any kind. */
  | { readonly is: "exempt" }
  | { readonly is: "unknown" }
  | { readonly is: "hazardous"; readonly kind: string; readonly hazard: Hazard }
  | { readonly is: "clashing"; readonly kind: string; readonly clash: Clash }
  | { readonly is: "brandable"; readonly kind: string };

/** Whether the lint rule reports such a slot. `typerung fix` brands the others as well. */
export function isReportable(slot: IdSlot): boolean {
  if (slot.hint.tier === "bare") return false;
  return (
    takerOf(slot) !== undefined || (slot.place === "property" && !/^[_#$]*ids?$/i.test(slot.name))
  );
}

/** The function that takes the slot, as a parameter or as a property of a parameter's own type. */
export function takerOf({ declaration, place }: IdSlot): ts.SignatureDeclaration | undefined {
  const { parent } = declaration;
  const parameter =
    place === "property" && ts.isTypeLiteralNode(parent) ? parent.parent : declaration;
  return ts.isParameter(parameter) ? parameter.parent : undefined;
}

/**
 * What to do with an unbranded slot. Of two slots that clash, at most one is brandable, so any
 * subset of the brandable ones can be branded without a compiler error.
 */
export const verdictOn = cachedWithin((project: IdProject, slot: IdSlot): Verdict => {
  const kind = ownKind(project, slot);
  if (kind === undefined) return { is: isExempt(project, slot) ? "exempt" : "unknown" };
  const clash =
    yieldsTo(project, slot) ??
    clashesOf(project, slot).find(
      ({ other }) => !("declaration" in other) || !yieldsTo(project, other),
    );
  if (clash) return { is: "clashing", kind, clash };
  const hazard = hazardOf(project, slot);
  return hazard ? { is: "hazardous", kind, hazard } : { is: "brandable", kind };
});

function ownKind(project: IdProject, slot: IdSlot): string | undefined {
  return slot.brand?.kind ?? (isExempt(project, slot) ? undefined : kindOf(project, slot));
}

/** Whether the slot is right as it stands. That takes no search for hazards. */
export function isExempt(project: IdProject, slot: IdSlot): boolean {
  return isInMetadata(project.program, slot) || isRightAsItIs(project, slot);
}

/** Whether a decorated field or parameter can take a brand and keep its metadata. The rule does not ask for that, and `typerung fix` does it. */
export function isBrandableField(project: IdProject, slot: IdSlot): boolean {
  return (
    isInMetadata(project.program, slot) &&
    emitsWithTypes(project.program) &&
    !isRightAsItIs(project, slot)
  );
}

const isRightAsItIs = cachedWithin(
  (project: IdProject, slot: IdSlot): boolean =>
    toolThatReads(project.program, slot.declaration, project.alsoRead) !== undefined ||
    isUncheckedForm(project, slot) ||
    isDictated(project, slot) ||
    isRawInput(project, slot) ||
    takesAnyKind(project, slot) ||
    isCounter(project, slot),
);

/** Beside an `AuthorizedSpaceId`, a plain `spaceId` is one that nobody has checked. A brand would reject the checked ones. */
function isUncheckedForm({ program }: IdProject, { hint }: IdSlot): boolean {
  return kindsOnlyRefined(program).has(kindName(hint.words));
}

/** A noun with more declarations than this means a kind, so another kind in it is a mix-up. */
const RARE_NOUN = 3;

/** A logger's `entityId` is given several kinds, and none that is its own. */
function takesAnyKind(project: IdProject, slot: IdSlot): boolean {
  if (ANYTHING.has(slot.hint.words.at(-2) ?? "") && kindOf(project, slot) === undefined)
    return true;
  const isCommonNoun =
    slot.hint.tier === "noun" && popularity(project, slot.hint.words) > RARE_NOUN;
  if (isCommonNoun) return false;
  const given = sureMeetingsOf(project, slot).filter(({ direction }) => direction === "in");
  const kinds = new Set(given.flatMap(({ other }) => kindOf(project, other) ?? []));
  if (kinds.size < 2 || given.some((meeting) => isCrossed(project, slot, meeting))) return false;
  const kind = kindOf(project, slot);
  return kind === undefined || !kinds.has(kind);
}

/** `nextId: number` hands out IDs, and is none itself. */
function isCounter(project: IdProject, slot: IdSlot): boolean {
  return (
    slot.primitive !== "string" && slot.hint.tier === "role" && kindOf(project, slot) === undefined
  );
}

/** The slot's meetings with other kinds, the sure ones first. */
export const clashesOf = cachedWithin((project: IdProject, slot: IdSlot): Clash[] => {
  const kind = ownKind(project, slot);
  const clashes = flowsOf(project, slot).meetings.flatMap((meeting) => {
    const { other, sure } = meeting;
    const isSlot = "declaration" in other;
    // Only `typerung fix` brands such a slot, and it asks the compiler.
    if (isSlot && !sure && !other.brand && !isReportable(other)) return [];
    // A hard brand with no `__brand` has nothing that a soft one could disagree with.
    if (!isSlot && !sure && !other.isSoft && other.tag === undefined) return [];
    const otherKind = kindOf(project, other);
    if (otherKind === undefined || otherKind === kind) return [];
    return isSlot && !other.brand && isExempt(project, other) ? [] : { ...meeting, otherKind };
  });
  return clashes.sort((a, b) => Number(b.sure) - Number(a.sure));
});

/** The clash for which a slot stays plain: with a brand, in a swap, or with a better-attested slot. */
const yieldsTo = cachedWithin((project: IdProject, slot: IdSlot): Clash | undefined => {
  if (slot.brand) return undefined;
  return clashesOf(project, slot).find((clash) => {
    const { other } = clash;
    if (!("declaration" in other) || other.brand || isCrossed(project, slot, clash)) return true;
    return support(project, slot) <= support(project, other);
  });
});

/** How many other declarations agree with a slot's kind, less those that do not. */
const support = cachedWithin((project: IdProject, slot: IdSlot): number => {
  if (slot.place === "variable" || (isGuessed(project, slot) && !isReportable(slot)))
    return -Infinity;
  const kind = kindOf(project, slot);
  const others = sureMeetingsOf(project, slot).flatMap(({ other }) =>
    "declaration" in other ? other : [],
  );
  const kinds = [...new Set(others)].flatMap((other) => kindOf(project, other) ?? []);
  return kinds.reduce((sum, other) => sum + (other === kind ? 1 : -1), 0);
});

/** Whether only the compiler can tell that a brand adds no error. Merged declarations are sure to fail. */
export function isWorthTrying(project: IdProject, slot: IdSlot): boolean {
  const verdict = verdictOn(project, slot);
  const isInDoubt =
    verdict.is === "hazardous" || (verdict.is === "clashing" && !verdict.clash.sure);
  return isInDoubt && hazardOf(project, slot)?.reason !== "merged";
}

/**
 * Whether a clash is more likely a mix-up than two names for one thing: two values stand in each other's
 * place, or both kinds are of things that the project declares, and both functions or types tell them apart.
 */
export function isSuspect(project: IdProject, slot: IdSlot, clash: Clash): boolean {
  const { other, sure } = clash;
  if (!sure || !("declaration" in other)) return false;
  const hasBeside = ({ declaration }: IdSlot, kind: string | undefined): boolean =>
    childrenOf(declaration.parent).some((node) => {
      const sibling = node === declaration ? undefined : idSlotAt(project, node);
      return sibling?.hint.tier === "noun" && kindName(sibling.hint.words) === kind;
    });
  const areNamed = [slot, other].every(
    (each) =>
      each.hint.tier === "noun" && !each.noun && hasEntity(project.program, each.hint.words),
  );
  const areApart = hasBeside(slot, clash.otherKind) && hasBeside(other, kindOf(project, slot));
  return (
    isCrossed(project, slot, clash) ||
    (areNamed && areApart && !areAkin(slot.hint.words, other.hint.words))
  );
}
