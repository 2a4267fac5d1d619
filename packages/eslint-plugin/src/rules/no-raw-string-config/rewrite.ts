import type ts from "typescript";
import type { Edit } from "../../edits/edit.ts";

/** An edit, with the file that it is for. */
export interface PlacedEdit extends Edit {
  readonly file: ts.SourceFile;
}

/** The edits that type one table or one set, in whichever files they lie. */
export interface Rewrite {
  readonly edits: readonly PlacedEdit[];
  /** A use that analysis cannot vouch for, so that only compiling the result would tell. */
  readonly doubt: ts.Node | undefined;
}

export function placed(node: ts.Node, ...edits: Edit[]): PlacedEdit[] {
  return edits.map((edit) => ({ ...edit, file: node.getSourceFile() }));
}
