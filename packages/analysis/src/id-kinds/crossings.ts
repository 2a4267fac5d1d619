import ts from "typescript";
import { isCall, parameterAt, signaturesOf } from "./flows/calls.ts";
import { originsOf } from "./flows/origins.ts";
import type { Meeting } from "./flows/trace.ts";
import { type Hint, kindName } from "./names.ts";
import { type IdProject, type Slot, slotAt } from "./slots.ts";

/** Whether a meeting is one half of two arguments that seem to be in each other's place. */
export function isCrossed(
  project: IdProject,
  slot: Slot,
  { other, at, direction }: Meeting,
): boolean {
  const call = at.parent;
  if (!("declaration" in other) || !isCall(call) || !call.arguments || direction === "beside")
    return false;
  const [given, wanted] = direction === "in" ? [other.hint, slot.hint] : [slot.hint, other.hint];
  const [signature] = signaturesOf(project.checker, call);
  if (!signature || same(given, wanted)) return false;
  return call.arguments.some((argument: ts.Expression, index) => {
    const parameter =
      argument !== at && parameterAt(project.checker, signature, index)?.declaration;
    const otherWanted = parameter && slotAt(project, parameter)?.hint;
    const otherGiven = otherWanted && originsOf(project, argument)[0]?.slot.hint;
    if (!otherWanted || !otherGiven || same(otherGiven, otherWanted)) return false;
    const [fitsThere, fitsHere] = [same(given, otherWanted), same(otherGiven, wanted)];
    const isMisplacedThere = otherGiven.tier === "noun" && otherWanted.tier === "noun";
    return (fitsThere && fitsHere) || ((fitsThere || fitsHere) && isMisplacedThere);
  });
}

function same(a: Hint, b: Hint): boolean {
  return kindName(a.words) === kindName(b.words);
}
