import { applyEdits } from "@typerung/plugin/edits/edit";
import type { Snapshot } from "../project/snapshot.ts";
import { type Change, editsByPath } from "./change.ts";
import { Transition } from "./transition.ts";

/** Some changes, made in memory, and the errors that they add. */
export class Trial extends Transition {
  constructor(before: Snapshot, changes: readonly Change[]) {
    const step = editsByPath(changes);
    const texts = [...step].map(
      ([path, edits]) => [path, applyEdits(before.textOf(path) ?? "", edits)] as const,
    );
    super(before, changes.length === 0 ? before : before.with(texts), [step]);
  }
}
