import { overrulesCompiler } from "@typerung/analysis/syntax/overruling";
import type { Dispatch, Entry } from "./dispatch.ts";

/** Whether an arm overrules the compiler, with `!`, a cast or `any`. A rewrite may not add to those. */
export function armOverrulesCompiler({ action: { expression } }: Entry): boolean {
  return expression !== undefined && overrulesCompiler(expression);
}

/** Whether such an arm would be written twice: for each of its labels, or also as the fallback. */
export function repeatsOverruling({ entries, branching }: Dispatch, canShare: boolean): boolean {
  const isRepeated = ({ labels, node }: Entry): boolean =>
    node === branching.fallback?.node || (labels.length > 1 && !canShare);
  return entries.some((entry) => isRepeated(entry) && armOverrulesCompiler(entry));
}
