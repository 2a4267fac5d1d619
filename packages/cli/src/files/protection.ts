import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname, relative } from "node:path";
import { isGenerated } from "@typerung/analysis/project";
import type { Disk } from "./disk.ts";
import { foldersUpFrom, forwardSlashes, isWithin, realPath } from "../paths.ts";

/** Why a file must not be written. */
export interface Protection {
  /** Completes "Left src/a.ts alone: …". */
  readonly reason: string;
  /** Whether the user has something to mend, rather than a file that is rightly off limits. */
  readonly isFault: boolean;
}

/** What keeps a file, existing or new, from being written. */
export function protectionOf(disk: Disk, root: string, path: string): Protection | undefined {
  const target = realPath(path);
  const route = forwardSlashes(relative(realPath(root), target));
  if (!isWithin(realPath(root), target) || /(?:^|\/)node_modules\//.test(route)) {
    return { reason: "it lies outside the project", isFault: false };
  }
  const stored = disk.read(path);
  if (isGenerated(route, stored?.text ?? "")) {
    return { reason: "it is generated", isFault: false };
  }
  if (stored && !stored.isUtf8) {
    return { reason: "it is not UTF-8; save it as UTF-8", isFault: true };
  }
  if (stored && !isWritable(target)) return { reason: "it is read-only", isFault: true };
  const folder = foldersUpFrom(dirname(target)).find((candidate) => existsSync(candidate));
  if (folder && !isWritable(folder)) return { reason: "its folder is read-only", isFault: true };
  return undefined;
}

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    // The superuser may write anything, but a mode without a write bit still says "do not".
    return (statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}
