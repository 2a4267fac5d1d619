import type ts from "typescript";
import { MOST_TYPE_ORIGINS } from "../../../base/index.ts";
import { annotationOf } from "../../../syntax/index.ts";
import { entityBehind } from "../generated-fields.ts";
import { type IdProject, type IdSlot, idSlotAt } from "../slots.ts";
import { lendersOf, mayLend } from "./lenders.ts";

/** A slot that a type comes from. It is not `sure` past a generic that may hold several types. */
export interface Origin {
  readonly slot: IdSlot;
  readonly sure: boolean;
}

/** The slots from which an expression or a declaration takes its type, through any inference. */
export function originsOf(project: IdProject, start: ts.Node): Origin[] {
  return searchOrigins(project, start).origins;
}

/** Like `originsOf`, with the generated ID fields among them, and whether the search came to its end. */
export function searchOrigins(
  project: IdProject,
  start: ts.Node,
): { origins: Origin[]; generated: ts.Node[]; isWhole: boolean } {
  const origins: Origin[] = [];
  const reached = new Map([[start, true]]);
  for (const [node, sure] of reached) {
    const slot = annotationOf(node) && idSlotAt(project, node);
    if (slot && !slot.isIndirect) origins.push({ slot, sure });
    else if (reached.size < MOST_TYPE_ORIGINS) {
      const lenders = lendersOf(project.checker, node, node === start);
      for (const next of lenders.sure ?? [])
        if (mayLend(next) && !reached.has(next)) reached.set(next, sure);
      for (const next of lenders.unsure ?? [])
        if (mayLend(next) && !reached.has(next)) reached.set(next, false);
    }
  }
  const generated = [...reached].flatMap(([node, sure]) =>
    sure && entityBehind(project.program, node) ? node : [],
  );
  return { origins, generated, isWhole: reached.size < MOST_TYPE_ORIGINS };
}
