import { surroundingsOf } from "@typerung/analysis/extraction/surroundings";
import { contains } from "@typerung/analysis/syntax/walk";
import ts from "typescript";
import type { Dispatch } from "./dispatch.ts";

const FEWEST_LOCALS = 3;

/**
 * Whether a registry would mostly pass locals around: there are as many as arms, and the arms need
 * different ones. On a closed key a `never` guard gives the same check without that.
 */
export function isMostlyPlumbing(
  checker: ts.TypeChecker,
  { isRecord, entries }: Dispatch,
): boolean {
  if (!isRecord) return false;
  const arms = entries.flatMap(({ action }) => action.expression ?? []);
  // Those become a table beside the variables, with no handlers.
  if (arms.every(ts.isIdentifier)) return false;
  const locals = [...surroundingsOf(checker, arms).locals.values()];
  return (
    locals.length >= Math.max(FEWEST_LOCALS, entries.length) &&
    locals.some((uses) => arms.some((arm) => !uses.some((use) => contains(arm, use))))
  );
}
