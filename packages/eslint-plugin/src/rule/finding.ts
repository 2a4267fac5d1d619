import type ts from "typescript";
import type { Edit } from "../edits/edit.ts";

export interface Message<Id extends string> {
  readonly messageId: Id;
  readonly data?: Readonly<Record<string, string>>;
}

/** A rewrite that needs a person's consent. */
export interface Suggestion<Id extends string> extends Message<Id> {
  readonly edits: readonly Edit[];
}

/** What a rule found, as plain data. */
export interface Finding<Id extends string> extends Message<Id> {
  /** What to underline: a node, or a stretch of text such as a comment. */
  readonly at: ts.Node | ts.TextRange;
  /**
   * The autofix, which must keep the fix contract on its own. Findings that need the same edit,
   * such as one new alias, each list it, and it is made once.
   */
  readonly edits?: readonly Edit[] | undefined;
  /** Why the edits are only a suggestion in ESLint. `typerung fix` makes them if they compile. */
  readonly heldBecause?: string | undefined;
  readonly suggestions?: readonly Suggestion<Id>[] | undefined;
  /**
   * The declarations whose type the finding asks to change. It is not reported if a tool reads one
   * of them, since nobody could follow it.
   */
  readonly retypes?: readonly ts.Node[];
  /** The union members that are not dealt with. A baseline tracks each one. */
  readonly members?: readonly string[];
}

/** The offset at which a finding's underline starts. */
export function startOf({ at }: Finding<string>): number {
  return "kind" in at ? at.getStart() : at.pos;
}

export function withoutEdits<Id extends string>(finding: Finding<Id>): Finding<Id> {
  return { ...finding, edits: undefined };
}
