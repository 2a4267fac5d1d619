import type { Consequence } from "@typerung/analysis/subjects/closed-sets";
import type ts from "typescript";
import type { PlacedEdit } from "../../../edits/edit.ts";
import type { Finding } from "../../../rule/finding.ts";
import { onlyCompilingTells, usedByDependant } from "../../../rule/place.ts";

/** A use that analysis cannot vouch for, so that only compiling the result would tell. */
export type Doubt = Omit<Extract<Consequence, { kind: "unproved" }>, "kind">;

/** The edits that type one table or one set, in whichever files they lie. */
export interface Rewrite {
  readonly edits: readonly PlacedEdit[];
  readonly doubt: Doubt | undefined;
}

/** The rewrite as a fix that is held back, if it edits one file only. */
export function heldRewrite(
  { edits, doubt }: Rewrite,
  file: ts.SourceFile,
): Pick<Finding<never>, "edits" | "heldBecause"> {
  if (edits.some((edit) => edit.file !== file)) return {};
  if (!doubt) return { edits, heldBecause: "it changes what the rules find in other files" };
  const heldBecause =
    doubt.dependant === undefined
      ? onlyCompilingTells(doubt.at, file)
      : usedByDependant(doubt.dependant, file);
  return { edits, heldBecause };
}
