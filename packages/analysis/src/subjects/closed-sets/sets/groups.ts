import type ts from "typescript";
import { cachedWithin, MOST_SET_DECLARATIONS } from "../../../base/index.ts";
import { receiversOf } from "../../../flow/index.ts";
import { isTestOrStory } from "../../../project/index.ts";
import { isUsedOutside } from "../../../uses/index.ts";
import { isCandidate } from "./candidates.ts";
import { evidenceFor } from "./evidence.ts";
import { isKnownOpen, noteOpen } from "./known-open.ts";
import { listedValues } from "./listed-values.ts";
import { isField, type StringSlot, stringSlotAt } from "./slots.ts";
import { canBeClosed, type Source, sourcesOf } from "./sources.ts";
import { allWrites, namedWrites } from "./writes.ts";

/** Whether the slot has evidence of its own, so that a set can be reported at it. */
export const isAnchor = cachedWithin((program: ts.Program, slot: StringSlot): boolean => {
  if (!isCandidate(program, slot)) return false;
  if (listedValues(slot))
    return !namedWrites(program, slot).some(({ kind }) => kind === "dictated");
  const open = namedWrites(program, slot).find((source) => !canBeClosed(source));
  if (open) {
    noteOpen(program, slot, { slots: [slot.declaration], places: [open.at], isNamed: true });
    return false;
  }
  const { authority, tests, isHandledAsText } = evidenceFor(program, slot);
  const hasEvidence = authority !== undefined || tests.some(({ value }) => value !== "");
  return hasEvidence && !isHandledAsText && isClosed(program, slot);
});

/** Whether every value that can reach the slot is written out somewhere in the project. */
const isClosed = cachedWithin(
  (program: ts.Program, slot: StringSlot): boolean =>
    // A field's nameless sources are costly to find, so all that is cheap has its say first.
    !isKnownOpen(program, slot) &&
    [namedWrites, allWrites].every((writesOf) => {
      const slots = new Set([slot]);
      const links: ts.Node[] = [];
      for (const current of slots) {
        const isListed = listedValues(current) !== undefined;
        if (
          slots.size > MOST_SET_DECLARATIONS ||
          (!isListed && isUsedOutside(program, current.declaration))
        )
          return false;
        const sources = writesOf(program, current);
        const open = sources.find(
          (source) => !canBeClosed(source) && !(isListed && source.kind === "unchecked"),
        );
        if (open) {
          noteOpen(program, slot, {
            slots: [...slots].map(({ declaration }) => declaration),
            places: [...links, open.at],
            isNamed: writesOf === namedWrites,
          });
          return false;
        }
        const isComplete = writesOf === allWrites || !isField(current);
        if (isComplete && !isListed && isFedFromOutside(program, current, sources)) return false;
        for (const source of sources) {
          if (source.kind !== "slot" || slots.has(source.slot)) continue;
          slots.add(source.slot);
          links.push(source.at);
        }
      }
      return true;
    }),
);

/** A slot that only tests give a value, or nothing does, has callers that the project does not show. */
function isFedFromOutside(
  program: ts.Program,
  slot: StringSlot,
  sources: readonly Source[],
): boolean {
  const { declaration } = slot;
  const isInTest = (node: ts.Node): boolean => isTestOrStory(node.getSourceFile());
  const isFed = sources.some(({ at }) => isInTest(declaration) || !isInTest(at));
  return !isFed && evidenceFor(program, slot).authority?.kind !== "cast";
}

/** The slots that must change together with an anchor, or that would become sets through it. */
export function groupOf(program: ts.Program, anchor: StringSlot): StringSlot[] {
  const slots = new Set([anchor]);
  for (const slot of slots) {
    if (slots.size > MOST_SET_DECLARATIONS) break;
    for (const source of allWrites(program, slot)) {
      if (source.kind === "slot" && isClosed(program, source.slot)) slots.add(source.slot);
    }
    for (const next of anchorsFedBy(program, slot)) slots.add(next);
    for (const next of anchorsComparedWith(program, slot)) slots.add(next);
  }
  return [...slots];
}

/** With a union each, two slots that are compared could have no value in common. */
function anchorsComparedWith(program: ts.Program, slot: StringSlot): StringSlot[] {
  return evidenceFor(program, slot)
    .uses.flatMap((use) => (use.kind === "compared" ? sourcesOf(program, use.other) : []))
    .flatMap((source) => (source.kind === "slot" ? [source.slot] : []))
    .filter((other) => isAnchor(program, other) && isClosed(program, other));
}

function anchorsFedBy(program: ts.Program, start: StringSlot): StringSlot[] {
  const anchors: StringSlot[] = [];
  const reached = new Set([start]);
  for (const slot of reached) {
    if (reached.size > MOST_SET_DECLARATIONS) break;
    for (const { kind, at } of evidenceFor(program, slot).uses) {
      for (const receiver of kind === "stored" ? receiversOf(program.getTypeChecker(), at) : []) {
        const next = stringSlotAt(receiver);
        if (!next || reached.has(next) || !isClosed(program, next)) continue;
        if (isAnchor(program, next)) anchors.push(next);
        else reached.add(next);
      }
    }
  }
  return anchors;
}
