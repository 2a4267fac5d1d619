import { accessSync, constants, existsSync, statSync } from "node:fs";
import { dirname, relative } from "node:path";
import type { Disk } from "./disk.ts";
import { foldersUpFrom, forwardSlashes, isWithin, realPath } from "./paths.ts";

/** Why a file must not be written. */
export interface Protection {
  /** Completes "Left src/a.ts alone: …". */
  readonly reason: string;
  /** Whether the user has something to mend, rather than a file that is rightly off limits. */
  readonly isFault: boolean;
}

const GENERATED_PATH =
  /(?:^|\/)(?:__generated__|_?generated)\/|[._-](?:gen|generated)(?:\.d)?\.\w+$/;

/** What generators say of their output, as against what people say of generated things. */
const GENERATED_HEADER = new RegExp(
  [
    /@(?:auto-?)?generated\b/,
    /\b(?:file|code|types|module)s? (?:is |are |was |were |has been |have been )?(?:auto-?|automatically )?generated\b/,
    // It has to open a comment or follow a sentence: wrapped prose can start a line with any word.
    /(?:\/\/|\/\*|[.!]\s)\W*(?:auto-?|automatically )?generated(?: (?:by|from|with|using|file|code)\b|\s*(?:[^\w\s-]|- |$))/,
    /\bthis is an? (?:auto-?|automatically )?generated\b/,
    /\bdo not (?:edit|modify)(?: (?:this file|it|manually|by hand|directly)\b|\s*(?:[^\w\s]|$))/,
    /\bfile should not be edited\b/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "im",
);

/** The comments, and any `#!` line, above a file's first code. */
const HEADER = /^(?:\s+|#!.*|\/\/.*|\/\*[^]*?\*\/)*/;

/** What keeps a file, existing or new, from being written. */
export function protectionOf(disk: Disk, root: string, path: string): Protection | undefined {
  const target = realPath(path);
  const route = forwardSlashes(relative(realPath(root), target));
  if (!isWithin(realPath(root), target) || /(?:^|\/)node_modules\//.test(route)) {
    return { reason: "it lies outside the project", isFault: false };
  }
  const stored = disk.read(path);
  const header = HEADER.exec(stored?.text.slice(0, 4000) ?? "")?.[0] ?? "";
  if (GENERATED_PATH.test(route) || GENERATED_HEADER.test(header)) {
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
