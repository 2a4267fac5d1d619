import ts from "typescript";
import { forgetText } from "./projects.ts";

const PAUSE_MS = 2;

/** oxlint writes at once, or else never: the file may be read-only. */
const MOST_PAUSES = 1000;

let pending: { path: string; before: string; after: string } | undefined;

export function expectWrite(path: string, before: string, after: string): void {
  pending = { path, before, after };
}

/**
 * Waits for the last fixed file, so that the next one's fixes are proved against it. oxlint writes
 * on another thread, and may add the fixes of its own rules or drop ours for them.
 */
export function awaitWrite(): void {
  if (!pending) return;
  const { path, before, after } = pending;
  pending = undefined;
  let last: string | undefined;
  for (let pauses = 0; pauses < MOST_PAUSES; pauses++) {
    const text = ts.sys.readFile(path);
    // A file is empty between being opened and being written.
    if (text === after || (text && text !== before && text === last)) break;
    last = text;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
  }
  forgetText(path);
}
