import fs from "node:fs";
import { dirname } from "node:path";
import { CannotRun, causeOf } from "../exit.ts";
import { shown } from "../output/wording.ts";
import { type Disk, type Draft, readBytes } from "./disk.ts";
import { hashOf, Journal, removeStaged, stagedPath } from "./journal.ts";
import { realPath } from "../paths.ts";

/**
 * Writes a draft, all of it or none: its edits were checked together, and some need others.
 * Each file is replaced atomically, and keeps its mode, its owner and its byte order mark.
 */
export function writeDraft(disk: Disk, draft: Draft, root: string): void {
  const replacements = [...draft].map(([path, text]) => ({
    target: realPath(path),
    hash: hashOf(disk.read(path)?.bytes),
    content: disk.contentFor(path, text),
  }));
  // One rename is atomic by itself, and without a journal such runs can share a folder.
  const journal = replacements.length > 1 ? new Journal(root) : undefined;
  try {
    naming(`in ${root}`, () => journal?.begin(replacements));
    for (const { target, content } of replacements) {
      naming(shown(target), () => stage(target, content));
    }
    for (const { target, hash } of replacements) {
      naming(shown(target), () => {
        if (hashOf(readBytes(target)) !== hash) throw new Error("it changed during the run");
        if (!journal) fs.renameSync(stagedPath(target), target);
      });
    }
    naming(`in ${root}`, () => journal?.commit());
  } catch (error) {
    for (const { target } of replacements) removeStaged(target);
    journal?.discard();
    throw error;
  }
  const [changed] = journal?.finish() ?? [];
  if (changed) {
    throw new CannotRun(`${shown(changed)} changed during the run and was left alone. Run again.`);
  }
}

/** Runs a step that comes before any file is replaced, and names what it could not write. */
function naming(what: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    throw new CannotRun(`cannot write ${what}: ${causeOf(error)}. No file was changed.`);
  }
}

function stage(target: string, content: string): void {
  const path = stagedPath(target);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  fs.mkdirSync(dirname(target), { recursive: true });
  removeStaged(target);
  fs.writeFileSync(path, content, { flag: "wx", flush: true, mode: old?.mode ?? 0o666 });
  if (!old) return;
  try {
    fs.chownSync(path, old.uid, old.gid);
  } catch {
    // Only the superuser may give a file away, and an editor's save would not keep the owner either.
  }
  fs.chmodSync(path, old.mode);
}
