import { existsSync, statSync } from "node:fs";
import { CannotRun } from "../exit.ts";
import { shown } from "../output/wording.ts";

/** A file is replaced by renaming another over it, which its own mode would not stop. */
export function assertWritable(path: string): void {
  if (existsSync(path) && (statSync(path).mode & 0o222) === 0) {
    throw new CannotRun(`cannot write ${shown(path)}: it is read-only. No file was changed.`);
  }
}
