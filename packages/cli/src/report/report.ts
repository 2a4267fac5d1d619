import { count } from "../output/wording.ts";
import type { FlagCost, Ladder } from "./ladder.ts";

/** All that the formats show. */
export interface Report extends Ladder {
  readonly project: string;
  readonly typescript: string;
  readonly notes: readonly string[];
  /** Whether a file was past the limits. The notes name it. */
  readonly hasSkipped: boolean;
  readonly next: { readonly command: string; readonly reason: string };
}

export function headline({ files, findings, fixable }: Report): string {
  return `${count(findings, "finding")} in ${count(files, "file")}, ${fixable} with an autofix.`;
}

export function flagState({ isOn, isAfterStrict, partsOff, errors }: FlagCost): string {
  if (isOn) return "on";
  const after = isAfterStrict ? " after strict" : "";
  const parts = partsOff.length > 0 ? `, with ${partsOff.join(" and ")} no longer false` : "";
  return `off; would bring ${count(errors, "error")}${after}${parts}`;
}
