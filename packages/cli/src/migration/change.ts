import { append } from "@typerung/analysis/base";
import { ClaimedText } from "@typerung/plugin/edits/claimed-text";
import { type Edit, editKey } from "@typerung/plugin/edits/edit";
import type ts from "typescript";

/** An edit to a file. One at offset 0 of a file that does not exist creates it. */
export interface FileEdit extends Edit {
  /** Absolute, with forward slashes, like `ts.SourceFile.fileName`. */
  readonly path: string;
}

/** A group of edits that stand or fall together. It must not depend on another change. */
export interface Change {
  /**
   * Completes "Dropped …: it would add an error", as in `branding UserId`. It also identifies the
   * change from one round to the next, so it should hold no line number.
   */
  readonly summary: string;
  /** Changes that need the same edit, such as one import, each list it, and it is made once. */
  readonly edits: readonly FileEdit[];
  /** The brand that it gives a declaration, if that is what it does. */
  readonly brand?: string;
  /** Its edits are those of later changes, and it only sets their order. */
  readonly isOrder?: boolean;
  /** Other changes hold an edit for its sake, such as its name in their import. Without it, they are planned anew. */
  readonly isCountedOn?: boolean;
}

/** The changes that `allows` accepts. One that sets an order keeps only what those still need. */
export function allowedChanges(
  changes: readonly Change[],
  allows: (summary: string) => boolean,
): Change[] {
  const allowed = changes.filter(({ summary, isOrder }) => isOrder ?? allows(summary));
  if (allowed.length === changes.length) return allowed;
  const needed = new Set(allowed.flatMap(({ edits, isOrder }) => (isOrder ? [] : edits)));
  return allowed.map((change) => ({
    ...change,
    edits: change.edits.filter((edit) => needed.has(edit)),
  }));
}

export function inFile(file: ts.SourceFile, edits: readonly Edit[]): FileEdit[] {
  return edits.map((edit) => ({ ...edit, path: file.fileName }));
}

/** The distinct edits of some changes, by file, in the order of the changes. */
export function editsByPath(changes: readonly Change[]): Map<string, Edit[]> {
  const byPath = new Map<string, Edit[]>();
  const seen = new Set<string>();
  for (const edit of changes.flatMap((change) => change.edits)) {
    const key = `${edit.path}\n${editKey(edit)}`;
    if (!seen.has(key)) append(byPath, edit.path, edit);
    seen.add(key);
  }
  return byPath;
}

/** The changes that can be made at once. One that claims an earlier one's text has to wait. */
export function compatibleChanges(changes: readonly Change[]): Change[] {
  const byPath = new Map<string, ClaimedText>();
  return changes.filter(({ edits }) => {
    if (edits.some((edit) => byPath.get(edit.path)?.allows(edit) === false)) return false;
    for (const edit of edits) {
      const claimed = byPath.get(edit.path) ?? new ClaimedText();
      claimed.claim(edit);
      byPath.set(edit.path, claimed);
    }
    return true;
  });
}
