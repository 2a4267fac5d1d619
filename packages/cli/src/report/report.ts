import { count } from "../output/wording.ts";
import type { FlagCost, Ladder } from "./ladder.ts";

/** All that the formats show. */
export interface Report extends Ladder {
  readonly project: string;
  readonly typescript: string;
  readonly notes: readonly string[];
  /** Whether a file was past the limits. The notes name it. */
  readonly hasSkipped: boolean;
  /** Whether every finding is listed, also in the formats that otherwise count them. */
  readonly listsAll: boolean;
  readonly next: { readonly command: string; readonly reason: string };
}

export function headline({ files, findings, fixable }: Report): string {
  return `${count(findings, "finding")} in ${count(files, "file")}, ${fixable} fixable.`;
}

export function flagState(cost: FlagCost): string {
  const { flag, isOn, isAfterStrict, partsOff, errors, fixable } = cost;
  if (isOn) return "on";
  const after = isAfterStrict ? " after strict" : "";
  const parts = partsOff.length > 0 ? `, with ${partsOff.join(" and ")} no longer false` : "";
  const fixes = fixable > 0 ? `, of which fix --flag clears ${fixable}` : "";
  const canAssert = flag === "noUncheckedIndexedAccess" && !isAfterStrict && fixable < errors;
  const more = canAssert
    ? `; ${fixable > 0 ? "" : "fix --flag with "}--assert may clear ${fixable > 0 ? "more" : "some"}`
    : "";
  return `off; would bring ${count(errors, "error")}${after}${parts}${fixes}${more}`;
}
