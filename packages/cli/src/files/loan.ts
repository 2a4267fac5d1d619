import fs from "node:fs";
import { join, relative } from "node:path";
import { CannotRun, causeOf } from "../exit.ts";
import { shown } from "../output/wording.ts";
import { Disk, type Draft, readBytes } from "./disk.ts";
import { Journal, removeStaged } from "./journal.ts";
import { mergeTexts } from "./merge.ts";
import { isOwner, isRunningElsewhere, type Owner, thisOwner } from "./owner.ts";
import { isWithin, realPath } from "../paths.ts";
import { writeDraft } from "./write-draft.ts";

/** A file on loan. One that did not exist before has no original. */
interface Lent {
  readonly path: string;
  readonly original: string | null;
  readonly lent: string;
}

/** A draft that is on disk only for a while. Its record holds all that is needed to take it back. */
export class Loan {
  readonly #root: string;
  readonly #record: string;

  constructor(root: string) {
    this.#root = realPath(root);
    // With an extension, the formatter check in a project's command would read it, and fail.
    this.#record = join(this.#root, ".typerung-verify");
  }

  get isOut(): boolean {
    return fs.existsSync(this.#record);
  }

  /** The ID of another process that has files on loan right now. */
  get lender(): number | undefined {
    const { owner } = this.#read();
    return owner && isRunningElsewhere(owner) ? owner.pid : undefined;
  }

  /** Writes the draft, all of it or none. */
  lend(disk: Disk, draft: Draft): void {
    const files = [...draft].map(([path, lent]): Lent => {
      const original = disk.read(path)?.text ?? null;
      return { path: relative(this.#root, realPath(path)), original, lent };
    });
    const record = JSON.stringify({ owner: thisOwner(), files });
    writeDraft(new Disk(), new Map([[this.#record, record]]), this.#root);
    try {
      writeDraft(disk, draft, this.#root);
    } catch (error) {
      // Where some files were replaced, the next run needs the record.
      if (!new Journal(this.#root).isUnfinished && missingFrom(draft).length === draft.size)
        fs.rmSync(this.#record);
      throw error;
    }
  }

  /**
   * Takes the draft's changes out of the files again, and keeps whatever else was changed.
   * Returns a note on each file that someone else changed.
   */
  takeBack(): string[] {
    const disk = new Disk();
    const restored = new Map<string, string>();
    const created: string[] = [];
    const notes: string[] = [];
    let isTangled = false;
    for (const { path, original, lent } of this.#read().files) {
      removeStaged(path);
      const now = disk.read(path);
      if ((now?.text ?? null) === original) continue;
      if (now?.text === lent) {
        if (original === null) created.push(path);
        else restored.set(path, original);
        continue;
      }
      if (!now || original === null) {
        notes.push(`Left ${shown(path)} alone: it changed since.`);
        continue;
      }
      const merged = now.isUtf8 ? mergeTexts(lent, original, now.text) : undefined;
      if (merged === undefined) {
        const copy = freeName(disk, `${path}.typerung-original`, original);
        restored.set(copy, original);
        isTangled = true;
        notes.push(
          `Left ${shown(path)} alone: it was edited where it has unverified changes. Its earlier text is in ${shown(copy)}.`,
        );
      } else {
        restored.set(path, merged);
        notes.push(`Kept the edits that were made to ${shown(path)}.`);
      }
    }
    writeDraft(disk, restored, this.#root);
    // A file that keeps its changes may import the new ones.
    for (const path of isTangled ? [] : created) fs.rmSync(path);
    removeStaged(this.#record);
    if (this.isOut) fs.rmSync(this.#record);
    return notes;
  }

  #read(): { owner?: Owner; files: Lent[] } {
    const bytes = readBytes(this.#record);
    if (!bytes) return { files: [] };
    try {
      const record: unknown = JSON.parse(bytes.toString("utf8"));
      const { owner, files } = (record ?? {}) as Record<string, unknown>;
      if (!isOwner(owner) || !Array.isArray(files) || !files.every(isLent)) {
        throw new Error("it is damaged");
      }
      const placed = files.map((file) => ({
        ...file,
        path: realPath(join(this.#root, file.path)),
      }));
      return { owner, files: placed.filter(({ path }) => isWithin(this.#root, path)) };
    } catch (error) {
      throw new CannotRun(
        `cannot restore the files of a stopped --verify from ${shown(this.#record)}: ${causeOf(error)}. Check your files, then delete it.`,
      );
    }
  }
}

/** The files of a draft that do not hold its text right now. */
export function missingFrom(draft: Draft): string[] {
  const disk = new Disk();
  return [...draft].flatMap(([path, text]) => (disk.read(path)?.text === text ? [] : path));
}

function isLent(value: unknown): value is Lent {
  const { path, original, lent } = (value ?? {}) as Record<string, unknown>;
  const hasOriginal = original === null || typeof original === "string";
  return typeof path === "string" && typeof lent === "string" && hasOriginal;
}

function freeName(disk: Disk, path: string, text: string): string {
  return (disk.read(path)?.text ?? text) === text ? path : freeName(disk, `${path}~`, text);
}
