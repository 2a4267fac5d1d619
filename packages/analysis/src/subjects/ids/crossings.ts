import ts from "typescript";
import { keptValues } from "../../project/index.ts";
import { isCall, withoutParentheses } from "../../syntax/index.ts";
import { parameterAt, signaturesOf } from "../../types/index.ts";
import { type Hint, hintOf, idWords, kindName } from "../../words/index.ts";
import { originsOf } from "./flows/origins.ts";
import { stepOf } from "./flows/paths.ts";
import type { Meeting } from "./flows/trace.ts";
import { idSlotAt, type IdSlot, type IdProject, vocabularyOf } from "./slots.ts";

/** An argument or a property whose value is named as another kind than its place is. */
interface Misfit {
  readonly given: Hint;
  readonly wanted: Hint;
}

/** Whether a meeting is one half of two arguments or properties that seem to be in each other's place. */
export function isCrossed(
  project: IdProject,
  slot: IdSlot,
  { other, at, direction }: Meeting,
): boolean {
  if (!("declaration" in other) || direction === "beside") return false;
  const [given, wanted] = direction === "in" ? [other.hint, slot.hint] : [slot.hint, other.hint];
  if (same(given, wanted)) return false;
  return sitesOf(at).some((site) =>
    misfitsIn(project, site).some((beside) => {
      const [fitsThere, fitsHere] = [same(given, beside.wanted), same(beside.given, wanted)];
      // A call's slip may involve a third argument. A property's name stands beside its value.
      const isMisplacedThere =
        isCall(site) && beside.given.tier === "noun" && beside.wanted.tier === "noun";
      return (fitsThere && fitsHere) || ((fitsThere || fitsHere) && isMisplacedThere);
    }),
  );
}

/** The call or the object that a value stands in, and the value itself if it is an object. */
function sitesOf(at: ts.Node): ts.Node[] {
  const { parent } = at;
  const value = ts.isExpression(at) ? withoutParentheses(at) : at;
  return [value, ts.isPropertyAssignment(parent) ? parent.parent : parent].filter(
    (site) => ts.isObjectLiteralExpression(site) || (site === parent && isCall(site)),
  );
}

const keptMisfits = keptValues<readonly Misfit[]>();

function misfitsIn(project: IdProject, site: ts.Node): readonly Misfit[] {
  const where = { program: project.program, stamp: vocabularyOf(project) };
  const misfits = keptMisfits(where, site, () =>
    placesIn(project, site).flatMap(([wanted, value]) => {
      const given = wanted && originsOf(project, value)[0]?.slot.hint;
      return wanted && given && !same(given, wanted) ? { given, wanted } : [];
    }),
  );
  return misfits.length > 1 ? misfits : [];
}

function placesIn(project: IdProject, site: ts.Node): [Hint | undefined, ts.Expression][] {
  if (ts.isObjectLiteralExpression(site)) {
    return site.properties.filter(ts.isPropertyAssignment).map(({ name, initializer }) => {
      const words = idWords(stepOf(name) ?? "");
      return [words && hintOf(words), initializer];
    });
  }
  const [signature] = isCall(site) ? signaturesOf(project.checker, site) : [];
  if (!signature || !isCall(site)) return [];
  return (site.arguments ?? []).map((argument, index) => {
    const parameter = parameterAt(project.checker, signature, index)?.declaration;
    return [parameter && idSlotAt(project, parameter)?.hint, argument];
  });
}

function same(a: Hint, b: Hint): boolean {
  return kindName(a.words) === kindName(b.words);
}
