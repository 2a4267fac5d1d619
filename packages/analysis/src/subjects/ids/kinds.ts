import ts from "typescript";
import { cachedWithin, groupBy, MOST_JOINED_ROLES } from "../../base/index.ts";
import type { Primitive } from "../../types/index.ts";
import {
  areAkin,
  DEEDS,
  type Hint,
  hintOf,
  idWords,
  kindName,
  namesSort,
  PEOPLE,
  RELATIVES,
  ROLES,
  SHAPES,
  wordsOf,
} from "../../words/index.ts";
import { keywordOf } from "./annotations.ts";
import type { BrandMark } from "./brands.ts";
import { contextNoun, nameOf } from "./context-noun.ts";
import { isCrossed } from "./crossings.ts";
import { hasModel, unqualified } from "./entities.ts";
import { generatedFieldsMet, sureMeetingsOf } from "./flows/flows.ts";
import type { Meeting } from "./flows/trace.ts";
import { entityBehind } from "./generated-fields.ts";
import {
  type IdProject,
  type IdSlot,
  idSlotAt,
  isGuessed,
  isSpelledOut,
  namesakes,
  popularity,
} from "./slots.ts";

/** A noun that this many declarations use is a kind of its own, wherever its values go. */
const WELL_ATTESTED = 80;
/** The share of a noun's declarations that must meet another kind for the two to be one. */
const BRIDGING_SHARE = 0.25;
/** This many bridges are no accident, however many declarations have none. */
const ENOUGH_BRIDGES = 6;
/** Fewer bridges between unlike nouns may all be mistakes. */
const FEWEST_BRIDGES = 3;

/**
 * The kind of a slot's values, if that can be told. It rests on names and on flows between
 * declarations, which branding does not change, and each slot only learns from better-attested
 * ones. So it is the same in whatever order slots are asked about or branded.
 */
export function kindOf(project: IdProject, end: IdSlot | BrandMark): string | undefined {
  if (!("declaration" in end)) return end.kind;
  if (end.brand) return end.brand.kind;
  if (end.hint.tier !== "noun") return roleKind(project, end);
  const met = namesakeMet(project, end);
  if (met) return kindName(met);
  // A model's word counts for more than a guess from the name of a function or a class.
  const stated = end.noun && soleKind(statedKinds(project, end));
  return stated ?? kindOfNoun(project, kindName(end.hint.words), end.primitive);
}

/** The kind of the IDs that a noun names. */
export function kindOfNoun(project: IdProject, noun: string, primitive: Primitive): string {
  return nounKind(project, `${noun} ${primitive}`);
}

/** `VoiceModel.id` reads as a voice's ID, and is a model's if it only meets `modelId`. */
const namesakeMet = cachedWithin(
  (project: IdProject, slot: IdSlot): readonly string[] | undefined => {
    const last =
      slot.noun && slot.place === "property"
        ? wordsOf(nameOf(slot.declaration.parent) ?? "").at(-1)
        : undefined;
    if (last === undefined || !SHAPES.has(last) || !isSpelledOut(project, [last, "id"]))
      return undefined;
    const met = sureMeetingsOf(project, slot).flatMap(({ other }) =>
      "declaration" in other && !other.noun && other.hint.tier === "noun"
        ? other.hint.words.join()
        : [],
    );
    const words = [last, "id"];
    return met.includes(words.join()) && !met.includes(slot.hint.words.join()) ? words : undefined;
  },
);

/** The sure meetings of a slot with better-attested ends, swapped arguments aside. */
const teachers = cachedWithin((project: IdProject, slot: IdSlot): Meeting[] =>
  sureMeetingsOf(project, slot).filter(
    (meeting) =>
      (!("declaration" in meeting.other) || outranks(project, meeting.other.hint, slot.hint)) &&
      !isCrossed(project, slot, meeting),
  ),
);

/** The kinds that generated fields state for a slot. A field that is named otherwise may be a mix-up. */
function statedKinds(project: IdProject, slot: IdSlot): string[] {
  const { tier, words } = slot.hint;
  return generatedFieldsMet(project, slot).flatMap((field) => {
    const named = hintOf(idWords(nameOf(field) ?? "") ?? []);
    const entity = entityBehind(project.program, field) ?? [];
    const kind = kindName([...entity, "id"]);
    const fits =
      idWords(slot.name)?.length === 1 ||
      named.words.join() === words.join() ||
      kind === kindName(words) ||
      (tier === "role" && named.tier === "bare");
    return fits ? kind : [];
  });
}

function soleKind(kinds: readonly string[]): string | undefined {
  return new Set(kinds).size === 1 ? kinds[0] : undefined;
}

const TIERS = ["bare", "role", "noun"];

function outranks(project: IdProject, a: Hint, b: Hint): boolean {
  if (a.tier !== "noun" || b.tier !== "noun") return TIERS.indexOf(a.tier) > TIERS.indexOf(b.tier);
  const [first, second] = [kindName(a.words), kindName(b.words)];
  const lead =
    popularity(project, a.words) - popularity(project, b.words) || second.length - first.length;
  return lead === 0 ? first < second : lead > 0;
}

/** `threadId` is an `EventId` if its declarations keep meeting event IDs, and never cross them. */
const nounKind = cachedWithin((project: IdProject, key: string): string => {
  const [own = "", primitive] = key.split(" ");
  const candidates = namesakes(project, own);
  if (candidates.length > WELL_ATTESTED) return own;
  const slots = candidates
    .flatMap(({ declaration }) => idSlotAt(project, declaration) ?? [])
    .filter(
      (slot) =>
        slot.primitive === primitive &&
        slot.hint.tier === "noun" &&
        !slot.isIndirect &&
        !namesakeMet(project, slot),
    );
  const spelled = slots.filter(({ noun }) => !noun);
  const stated = soleKind(spelled.flatMap((slot) => statedKinds(project, slot)));
  if (stated !== undefined) return stated;
  const bridges = slots.flatMap((slot) => {
    // Only a cast gives a plain value a hard brand, and a cast converts one kind to another.
    const met = teachers(project, slot).filter(({ other }) =>
      "declaration" in other ? other.brand?.isSoft !== false : other.isSoft,
    );
    const kinds = [slot.brand?.kind, ...met.map(({ other }) => kindOf(project, other))];
    return [...new Set(kinds)].flatMap((kind) =>
      kind === undefined || kind === own ? [] : { kind, slot },
    );
  });
  const tally = [...groupBy(bridges, ({ kind }) => kind)]
    .map(([kind, { length }]) => ({ kind, count: length }))
    .filter(({ count }) => count >= Math.min(ENOUGH_BRIDGES, slots.length * BRIDGING_SHARE))
    .sort(
      (a, b) =>
        b.count - a.count ||
        popularity(project, wordsOf(b.kind)) - popularity(project, wordsOf(a.kind)),
    );
  const [best, runnerUp] = tally;
  const head = unqualified(project.program, wordsOf(own));
  if (!(best ?? head) || slots.some((slot) => crosses(project, slot))) return own;
  const akin = tally.find(({ kind }) => areAkin(wordsOf(own), wordsOf(kind)));
  if (akin) return akin.kind;
  // A type's name is a weak hint: `Draft.id` is a `PostId` if that is what it is given.
  const isGiven = (slot: IdSlot): boolean =>
    isGuessed(project, slot) &&
    teachers(project, slot).some(({ direction }) => direction !== "out");
  const least = Math.max(slots.some(isGiven) ? 1 : FEWEST_BRIDGES, 2 * (runnerUp?.count ?? 0));
  if (best && best.count >= least) return best.kind;
  return head ? nounKind(project, `${kindName(head)} ${primitive}`) : own;
});

function crosses(project: IdProject, slot: IdSlot): boolean {
  return sureMeetingsOf(project, slot).some((meeting) => isCrossed(project, slot, meeting));
}

/** `ownerId` and a bare `id` take the one kind that they, or others like them, meet. */
const roleKind = cachedWithin((project: IdProject, slot: IdSlot): string | undefined => {
  const circle = circleOf(project, slot, ({ hint }) => hint.tier === slot.hint.tier);
  const wide = kindsAround(project, circle);
  if (wide.length === 0) return kindByRoles(project, circle);
  if (wide.length === 1) return wide[0];
  const name = kindName(slot.hint.words);
  const near = kindsAround(
    project,
    circleOf(project, slot, ({ hint }) => kindName(hint.words) === name),
  );
  return near.length === 1 ? near[0] : undefined;
});

function circleOf(project: IdProject, start: IdSlot, belongs: (slot: IdSlot) => boolean): IdSlot[] {
  const circle = new Set([start]);
  for (const slot of circle) {
    for (const meeting of sureMeetingsOf(project, slot)) {
      const { other } = meeting;
      if (circle.size === MOST_JOINED_ROLES) return [...circle];
      if (!("declaration" in other) || !belongs(other)) continue;
      if (!isCrossed(project, slot, meeting)) circle.add(other);
    }
  }
  return [...circle];
}

function kindsAround(project: IdProject, circle: readonly IdSlot[]): string[] {
  const kinds = circle.flatMap((slot) => [
    slot.brand?.kind,
    ...teachers(project, slot).map(({ other }) => kindOf(project, other)),
    ...statedKinds(project, slot).map((kind) => kindOfNoun(project, kind, slot.primitive)),
  ]);
  return [...new Set(kinds)].filter((kind) => kind !== undefined);
}

/** The kind of roles that meet no noun. Neither of `ownerId` and `viewerId` can name the other. */
function kindByRoles(project: IdProject, circle: readonly IdSlot[]): string | undefined {
  const kinds = [...new Set(circle.flatMap((member) => fallbackKind(project, member) ?? []))];
  const arePeople = kinds.every((kind) => PEOPLE.has(wordsOf(kind).slice(0, -1).join()));
  // A project with users has no other kind of author or owner, unless it has a type of that name.
  const hasOwnEntity = kinds.some(
    (kind) =>
      hasModel(project.program, wordsOf(kind)) || namesakes(project, kind).some(({ noun }) => noun),
  );
  const hasUsers =
    kinds.length > 0 &&
    !hasOwnEntity &&
    namesakes(project, "UserId").some(({ leaves }) =>
      leaves.some((leaf) => (keywordOf(leaf) ?? circle[0]?.primitive) === circle[0]?.primitive),
    );
  const isUser = kinds.length > 1 || circle.some(namesDoer) || hasUsers;
  // One brand for a buyer and a seller would bury a swap of the two.
  const isOneKind = arePeople && isUser && !circle.some((slot) => crosses(project, slot));
  return isOneKind ? "UserId" : kinds.sort()[0];
}

function namesDoer({ name }: IdSlot): boolean {
  const [deed = "", by] = wordsOf(name).slice(-3);
  return by === "by" && DEEDS.has(deed);
}

function fallbackKind(
  project: IdProject,
  { declaration, hint: { tier, words } }: IdSlot,
): string | undefined {
  const role = words.at(-2) ?? "";
  if (tier === "bare") return undefined;
  if (ROLES.has(role) || namesSort(words) || (words.length > 2 && role !== "by"))
    return kindName(words);
  if (!RELATIVES.has(role)) return undefined;
  // Beside `Comment.id`, or in `moveFolder(folderId, parentId)`, a parent is of the same kind.
  const noun = kindName([...(contextNoun(declaration) ?? []), "id"]);
  const own = ts.forEachChild(declaration.parent, (sibling) => {
    const other = idSlotAt(project, sibling);
    return other?.hint.tier === "noun" && noun.endsWith(kindName(other.hint.words))
      ? other
      : undefined;
  });
  return own && kindName(own.hint.words);
}
