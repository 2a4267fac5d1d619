import type { Edit } from "@typerung/plugin/edits/edit";
import type { CompilerError } from "../project/diagnose.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";

/** A build to compile, or only some of its files. */
export interface Check extends Build {
  readonly paths?: ReadonlySet<string>;
}

/** Edits that are made at once, by file. */
type Step = ReadonlyMap<string, readonly Edit[]>;

/** The edits that lead from one snapshot to another, and the errors that they add. */
export class Transition {
  readonly before: Snapshot;
  readonly after: Snapshot;
  readonly #steps: readonly Step[];

  constructor(before: Snapshot, after: Snapshot, steps: readonly Step[]) {
    this.before = before;
    this.after = after;
    this.#steps = steps;
  }

  /** `next` must start where this one ends. */
  followedBy(next: Transition): Transition {
    return new Transition(this.before, next.after, [...this.#steps, ...next.#steps]);
  }

  /** The new errors in a build. One that holds no edited file is not compiled. */
  addedErrors(build: Check): CompilerError[] {
    const edited = [...new Set(this.#steps.flatMap((step) => [...step.keys()]))];
    if (!edited.some((path) => this.before.isTouched(build, path))) return [];
    const withErrors = this.after.errors(build, edited, build.paths).map(({ path }) => path);
    return [...new Set(withErrors)].flatMap((path) => this.addedErrorsIn(build, path));
  }

  /**
   * The new errors in one file. An error is old if the same code had one before: counting would
   * let a change that mends one error add another.
   */
  addedErrorsIn(build: Build, path: string): CompilerError[] {
    const errors = this.after.errorsIn(build, path);
    if (errors.length === 0) return [];
    const steps = this.#stepsIn(path);
    // An old error in code that a later step rewrites may count as new, which is the safe side.
    const [first = []] = steps;
    const old = this.before
      .errorsIn(build, path)
      .map(
        ({ start }) =>
          first.find((edit) => edit.start <= start && start < edit.end)?.start ?? start,
      );
    return errors.filter(({ start }) => {
      const match = old.indexOf(steps.reduceRight(offsetBefore, start));
      if (match >= 0) old.splice(match, 1);
      return match < 0;
    });
  }

  /** Where an offset in a file was before all the edits. */
  originOf(path: string, offset: number): number {
    return this.#stepsIn(path).reduceRight(offsetBefore, offset);
  }

  #stepsIn(path: string): Edit[][] {
    return this.#steps
      .map((step) => (step.get(path) ?? []).toSorted((a, b) => a.start - b.start || a.end - b.end))
      .filter((edits) => edits.length > 0);
  }
}

/** Where an offset was before the edits. All of an edit's new text counts as its start. */
function offsetBefore(offset: number, sortedEdits: readonly Edit[]): number {
  let growth = 0;
  for (const { start, end, text } of sortedEdits) {
    if (offset < start + growth) break;
    if (offset < start + growth + text.length) return start;
    growth += text.length - (end - start);
  }
  return offset - growth;
}
