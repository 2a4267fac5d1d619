import fs from "node:fs";
import { dirname } from "node:path";
import { CannotRun, causeOf } from "../exit.ts";
import { printAside } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import { type Disk, type Draft, readBytes } from "./disk.ts";
import { hashOf, Journal, stagedPath } from "./journal.ts";
import { realPath } from "./paths.ts";

/**
 * Writes a draft, all of it or none: its edits were checked together, and some need others.
 * Each file is replaced atomically, and keeps its mode, its owner and its byte order mark.
 */
export function writeDraft(disk: Disk, draft: Draft, root: string): void {
  if (draft.size === 0) return;
  const replacements = [...draft].map(([path, text]) => ({
    target: realPath(path),
    hash: hashOf(disk.read(path)?.bytes),
    content: disk.contentFor(path, text),
  }));
  const journal = new Journal(root);
  let current = root;
  try {
    journal.begin(replacements);
    for (const { target, content } of replacements) {
      current = target;
      stage(target, content);
    }
    for (const { target, hash } of replacements) {
      current = target;
      if (hashOf(readBytes(target)) !== hash) throw new Error("it changed during the run");
    }
    current = root;
    journal.commit();
  } catch (error) {
    journal.discard();
    const where = current === root ? `in ${root}` : shown(current);
    throw new CannotRun(`cannot write ${where}: ${causeOf(error)}. No file was changed.`);
  }
  const [changed] = journal.finish();
  if (changed) {
    throw new CannotRun(`${shown(changed)} changed during the run and was left alone. Run again.`);
  }
}

/** Completes or clears away the writes of a run that was killed. Call it before reading files. */
export function recoverWrites(root: string, { dryRun }: { dryRun: boolean }): void {
  const journal = new Journal(root);
  if (dryRun) {
    if (!journal.isUnfinished) return;
    throw new CannotRun("an earlier run was stopped while writing. Run without --dry-run first.");
  }
  if (journal.isUnfinished) printAside("Finishing the writes of a run that was stopped.");
  for (const path of journal.finish()) printAside(`Left ${shown(path)} alone: it changed since.`);
  journal.discard();
}

function stage(target: string, content: string): void {
  const path = stagedPath(target);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  fs.mkdirSync(dirname(target), { recursive: true });
  fs.rmSync(path, { force: true });
  fs.writeFileSync(path, content, { flag: "wx", flush: true, mode: old?.mode ?? 0o666 });
  if (!old) return;
  try {
    fs.chownSync(path, old.uid, old.gid);
  } catch {
    // Only the superuser may give a file away, and an editor's save would not keep the owner either.
  }
  fs.chmodSync(path, old.mode);
}
