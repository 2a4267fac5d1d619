import { CannotRun } from "../exit.ts";
import { shown } from "../output/wording.ts";

/**
 * Flat code can exhaust the stack too, as thousands of constants do that each take their type from
 * the next. That leaves the checker unsound, so the run stops, and names the file.
 */
export function namingOverflow<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError) || !error.message.includes("call stack")) throw error;
    throw new CannotRun(
      `the stack overflowed on ${shown(path)}. Annotate its long chains of inferred types, or exclude it in the tsconfig.`,
    );
  }
}
