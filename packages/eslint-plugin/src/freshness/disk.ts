import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import ts from "typescript";

/** Tells one state of a file from another without reading it. */
export interface Stamp {
  readonly version: string;
  /** Whether the file was written after this process started, and so perhaps after it was read. */
  readonly isRecent: boolean;
}

/** A file's stamp, or `undefined` if there is no such file. */
export function stampOf(path: string): Stamp | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    // Archives and `touch` set the modification time, but nothing sets the change time back.
    const { ino, size, mtimeMs, ctimeMs } = stats;
    return {
      version: `${ino}:${size}:${mtimeMs}:${ctimeMs}`,
      isRecent: ctimeMs >= performance.timeOrigin,
    };
  } catch {
    // A folder on the path has become a file, or is not readable.
    return undefined;
  }
}

/** Whether two texts are one file's. ESLint hands the parser a `#!` line as a `//` comment. */
export function isSameText(a: string, b: string): boolean {
  return a === b || a.replace(/^#!/, "//") === b.replace(/^#!/, "//");
}

/** Whether a text has lost characters, because its file was read as UTF-8 and is not. */
export function isMisread(path: string, text: string): boolean {
  return text.includes("\uFFFD") && stampOf(path) !== undefined && !isUtf8(readFileSync(path));
}

export function isSaved(path: string, text: string): boolean {
  const saved = ts.sys.readFile(path);
  return saved !== undefined && isSameText(saved, text);
}
