import { resolve } from "node:path";
import { type Stamp, stampOf, withCapitalDrive } from "@typerung/analysis/base";
import { isSaved } from "./disk.ts";

/** The state of each file on disk when ESLint last gave its text to the parser. */
const versionsWhenLinted = new Map<string, string>();
const unsaved = new Map<string, string>();

let lastPath: string | undefined;
let isSameTurn = false;

/**
 * Records that ESLint lints a file, and tells whether it did so last time too, as an editor does.
 *
 * ESLint makes a file's fix passes in one go. Their texts are on their way to the disk, so only
 * the first pass can hold a person's unsaved work.
 */
export function recordLint(path: string, text: string): { readonly isRepeat: boolean } {
  const isSameFile = path === lastPath;
  if (isSameFile && isSameTurn) return { isRepeat: false };
  lastPath = path;
  isSameTurn = true;
  queueMicrotask(() => (isSameTurn = false));

  const stamp = stampOf(path);
  if (stamp) versionsWhenLinted.set(keyOf(path), stamp.version);
  if (stamp && !isSaved(path, text)) unsaved.set(keyOf(path), text);
  else unsaved.delete(keyOf(path));
  return { isRepeat: isSameFile };
}

/** Whether the parser got a file from ESLint after its last change on disk. */
export function wasLintedAt(path: string, stamp: Stamp | undefined): boolean {
  return stamp !== undefined && versionsWhenLinted.get(keyOf(path)) === stamp.version;
}

/** The texts that an editor held and has not saved, by path. No one tells us of a closed tab. */
export function unsavedTexts(): ReadonlyMap<string, string> {
  for (const path of unsaved.keys()) {
    if (!wasLintedAt(path, stampOf(path))) unsaved.delete(path);
  }
  return unsaved;
}

export function isUnsaved(path: string): boolean {
  return unsaved.has(keyOf(path));
}

function keyOf(path: string): string {
  return withCapitalDrive(resolve(path));
}
