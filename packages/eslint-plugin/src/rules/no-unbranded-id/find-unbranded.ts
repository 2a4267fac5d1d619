import { groupBy } from "@typerung/analysis/base";
import {
  type IdProject,
  isExempt,
  isReportable,
  kindOf,
  lendingProperty,
  plainAlias,
  type IdSlot,
  idSlotsIn,
  takerOf,
} from "@typerung/analysis/subjects/ids";
import type ts from "typescript";
import type { Options } from "./options.ts";

/** The file's slots that the rule reports. */
export function findUnbranded(
  project: IdProject,
  file: ts.SourceFile,
  only: Options["only"],
): IdSlot[] {
  const slots = idSlotsIn(project, file);
  const byTaker = groupBy(slots, takerOf);
  const isWanted = (slot: IdSlot): boolean => {
    if (only !== "parameters" && only !== "confusable") return true;
    const taker = takerOf(slot);
    if (!taker || only === "parameters") return taker !== undefined;
    return (byTaker.get(taker) ?? []).some(
      (other) => other.primitive === slot.primitive && areTwoKinds(project, slot, other),
    );
  };
  return slots.filter(
    (slot) =>
      !slot.brand &&
      isReportable(slot) &&
      (!slot.isIndirect || borrowsPlainType(project, slot)) &&
      isWanted(slot) &&
      !isExempt(project, slot),
  );
}

function areTwoKinds(project: IdProject, a: IdSlot, b: IdSlot): boolean {
  const kinds = [kindOf(project, a), kindOf(project, b)];
  return kinds[0] !== kinds[1] && !kinds.includes(undefined);
}

/** A property that is reported itself needs no second report at each of its borrowers. */
function borrowsPlainType(project: IdProject, slot: IdSlot): boolean {
  const lender = lendingProperty(project, slot);
  return lender ? !isReportable(lender) : plainAlias(project, slot) !== undefined;
}
