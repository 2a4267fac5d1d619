import { applyEdits, type Edit } from "@typerung/plugin/edits/edit";
import type { CompilerError } from "../project/diagnose.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";
import { type Change, editsByPath } from "./change.ts";

/** A build to compile, or only some of its files. */
export interface Check extends Build {
  readonly paths?: readonly string[];
}

/** Some changes, made in memory, and the errors that they add. */
export class Trial {
  readonly before: Snapshot;
  readonly after: Snapshot;
  readonly #edits: ReadonlyMap<string, readonly Edit[]>;

  constructor(before: Snapshot, changes: readonly Change[]) {
    this.before = before;
    this.#edits = editsByPath(changes);
    this.after =
      changes.length === 0
        ? before
        : before.with(
            [...this.#edits].map(([path, edits]) => [
              path,
              applyEdits(before.textOf(path) ?? "", edits),
            ]),
          );
  }

  /** The new errors in a build. One that holds no edited file is not compiled. */
  addedErrors(build: Check): CompilerError[] {
    const edited = [...this.#edits.keys()];
    if (!edited.some((path) => this.before.isTouched(build, path))) return [];
    const withErrors = new Set(
      build.paths ?? this.after.errors(build, edited).map(({ path }) => path),
    );
    return [...withErrors].flatMap((path) => this.addedErrorsIn(build, path));
  }

  /**
   * The new errors in one file. An error is old if the same code had one before: counting would
   * let a change that mends one error add another.
   */
  addedErrorsIn(build: Build, path: string): CompilerError[] {
    const errors = this.after.errorsIn(build, path);
    if (errors.length === 0) return [];
    const edits = (this.#edits.get(path) ?? []).toSorted(
      (a, b) => a.start - b.start || a.end - b.end,
    );
    const old = this.before
      .errorsIn(build, path)
      .map(
        ({ start }) =>
          edits.find((edit) => edit.start <= start && start < edit.end)?.start ?? start,
      );
    return errors.filter(({ start }) => {
      const match = old.indexOf(offsetBefore(edits, start));
      if (match >= 0) old.splice(match, 1);
      return match < 0;
    });
  }
}

/** Where an offset was before the edits. All of an edit's new text counts as its start. */
function offsetBefore(sortedEdits: readonly Edit[], offset: number): number {
  let growth = 0;
  for (const { start, end, text } of sortedEdits) {
    if (offset < start + growth) break;
    if (offset < start + growth + text.length) return start;
    growth += text.length - (end - start);
  }
  return offset - growth;
}
