import type ts from "typescript";
import { keptFacts } from "../../../project/index.ts";
import { namesWithin } from "../../../syntax/index.ts";
import { listedValues } from "./listed-values.ts";
import { functionNameOf, type StringSlot, stringSlotAt } from "./slots.ts";

/** How any string gets into a slot. It stays true while none of its parts is edited. */
interface Opening {
  /** The slots that hand the value on, the slot itself among them. */
  readonly slots: readonly ts.Node[];
  /** Where the value comes from, and where it is handed on. */
  readonly places: readonly ts.Node[];
  /** Whether it is written to a name, perhaps from a constant that stands somewhere else. */
  readonly isNamed: boolean;
}

const openings = keptFacts<Opening>(({ before, follow }) => {
  const spelled = new Set(before.flatMap(namesWithin).map(({ text }) => text));
  const isSpelled = (node: ts.Node): boolean => {
    const slot = stringSlotAt(node);
    return !slot || spelled.has(slot.name) || spelled.has(functionNameOf(slot) ?? slot.name);
  };
  return ({ slots, places, isNamed }) => {
    if (isNamed && slots.some(isSpelled)) return undefined;
    const [newSlots, newPlaces] = [slots.map(follow), places.map(follow)];
    const areAllThere = (nodes: (ts.Node | undefined)[]): nodes is ts.Node[] =>
      !nodes.includes(undefined);
    return areAllThere(newSlots) && areAllThere(newPlaces)
      ? { slots: newSlots, places: newPlaces, isNamed }
      : undefined;
  };
});

/** Whether the slot was found to take any string, before edits that cannot have changed that. */
export function isKnownOpen(program: ts.Program, { declaration }: StringSlot): boolean {
  const slots = openings(program).get(declaration)?.slots.map(stringSlotAt);
  // A comment that lists the values vouches for unchecked ones.
  return slots?.every((slot) => slot && !listedValues(slot)) ?? false;
}

/** Remembers a way in, since finding one can check much of the project. */
export function noteOpen(program: ts.Program, { declaration }: StringSlot, opening: Opening): void {
  openings(program).set(declaration, opening);
}
