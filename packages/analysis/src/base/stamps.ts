import { statSync } from "node:fs";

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
