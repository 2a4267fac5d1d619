import { returnPromiseOf } from "@typerung/analysis/subjects/branches";
import ts from "typescript";
import type { Edit } from "../../edits/edit.ts";
import type { Dispatch } from "./dispatch.ts";
import type { Plan } from "./fix/plan-registry.ts";

/**
 * What a registry does to the code.
 * - `better`: the compiler catches something new, the code is shorter, or it lists a dispatcher's handlers.
 * - `even`: none of that, but the code is no longer.
 * - `worse`: the code is longer, for nothing.
 */
export type Worth = "better" | "even" | "worse";

/** A case may share an arm with others. A row has to repeat it, which only a short one bears. */
const LONGEST_REPEATED = 40;

export function worthOf(program: ts.Program, plan: Plan, edits: readonly Edit[]): Worth {
  const { dispatch, callees } = plan;
  const { text } = dispatch.last.getSourceFile();
  const growthIn = (size: (text: string) => number): number =>
    edits.reduce((sum, edit) => sum + size(edit.text) - size(text.slice(edit.start, edit.end)), 0);
  const growth = growthIn(lineCount);
  // A table saves a line for each case, which alone would soon pay for an open key's guard.
  const isShorter = growth < 0 && (!!dispatch.members || growthIn(inkCount) < 0);
  const repeats = dispatch.entries.some(
    (entry) =>
      entry.labels.length > 1 &&
      !callees.has(entry) &&
      (entry.value?.getWidth() ?? 0) > LONGEST_REPEATED,
  );
  const gains = isShorter || dispatch.picks === "forwards" || catchesMore(program, plan);
  if (gains) return repeats ? "even" : "better";
  return growth > 0 ? "worse" : "even";
}

function lineCount(text: string): number {
  return text.split("\n").length;
}

function inkCount(text: string): number {
  return text.replace(/\s/g, "").length;
}

/** Whether a new member of the key's type compiles today, and would not with the registry. */
function catchesMore(program: ts.Program, { dispatch, target }: Plan): boolean {
  const { isComplete, hasNeverCheck, fallback, form, host } = dispatch;
  if (!isComplete || hasNeverCheck) return false;
  if (fallback || form === "call") return true;
  if (form === "assign") return !target?.isEmpty;
  return !host || returnPromiseOf(program, host) !== "enforced";
}

/** An open key, arms that only call and a fallback that throws make a dispatcher, however few the arms. */
export function isCommandDispatcher({ members, picks, fallback }: Dispatch): boolean {
  return !members && picks === "forwards" && !!fallback?.statements.some(ts.isThrowStatement);
}
