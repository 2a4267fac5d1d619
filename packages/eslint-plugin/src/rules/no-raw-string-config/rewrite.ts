import type ts from "typescript";
import type { PlacedEdit } from "../../edits/edit.ts";

/** The edits that type one table or one set, in whichever files they lie. */
export interface Rewrite {
  readonly edits: readonly PlacedEdit[];
  /** A use that analysis cannot vouch for, so that only compiling the result would tell. */
  readonly doubt: ts.Node | undefined;
}
