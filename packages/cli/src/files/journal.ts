import { createHash } from "node:crypto";
import fs from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { CannotRun, causeOf } from "../exit.ts";
import { shown } from "../output/wording.ts";
import { readBytes } from "./disk.ts";
import { isWithin, realPath } from "../paths.ts";

/** A file to replace, and a hash of what it must hold until then. */
export interface Replacement {
  readonly target: string;
  readonly hash: string;
}

/**
 * The list of a run's replacements. It is named "staging" while the new texts are written beside
 * their targets, and renamed once they all are. So after a kill, the next run knows whether to
 * throw the staged texts away or to put the rest of them in place.
 */
export class Journal {
  readonly #root: string;
  readonly #staging: string;
  readonly #staged: string;

  constructor(root: string) {
    this.#root = realPath(root);
    this.#staging = join(root, ".typerung-staging.json");
    this.#staged = join(root, ".typerung-staged.json");
  }

  /** Whether an earlier run stopped with only some of its files replaced. */
  get isUnfinished(): boolean {
    return fs.existsSync(this.#staged);
  }

  begin(replacements: readonly Replacement[]): void {
    const entries = replacements.map(({ target, hash }) => [relative(this.#root, target), hash]);
    fs.writeFileSync(this.#staging, JSON.stringify(entries), { flag: "wx", flush: true });
  }

  /** From here on, the replacements will be made: by this run, or by the next. */
  commit(): void {
    fs.renameSync(this.#staging, this.#staged);
  }

  /** Removes what was staged but never committed. */
  discard(): void {
    for (const { target } of this.#read(this.#staging)) {
      removeStaged(target);
    }
    remove(this.#staging);
  }

  /** Puts committed texts in place. Returns the targets that changed meanwhile, which it leaves. */
  finish(): string[] {
    const changed: string[] = [];
    for (const { target, hash } of this.#read(this.#staged)) {
      if (!fs.existsSync(stagedPath(target))) continue;
      try {
        if (hashOf(readBytes(target)) === hash) fs.renameSync(stagedPath(target), target);
        else changed.push(target);
        removeStaged(target);
      } catch (error) {
        throw new CannotRun(
          `cannot replace ${shown(target)}: ${causeOf(error)}. Every file is whole; mend this and run again to finish.`,
        );
      }
    }
    remove(this.#staged);
    return changed;
  }

  #read(path: string): Replacement[] {
    try {
      const entries: unknown = JSON.parse(fs.readFileSync(path, "utf8"));
      return (Array.isArray(entries) ? entries : [])
        .filter(isEntry)
        .map(([route, hash]) => ({ target: realPath(join(this.#root, route)), hash }))
        .filter(({ target }) => isWithin(this.#root, target));
    } catch {
      // There is none, or a kill cut it short, which is before anything is staged.
      return [];
    }
  }
}

function isEntry(value: unknown): value is [route: string, hash: string] {
  return Array.isArray(value) && typeof value[0] === "string" && typeof value[1] === "string";
}

/** Where a file's new text waits. It is in the same folder, so that a rename is atomic. */
export function stagedPath(target: string): string {
  return join(dirname(target), `.${basename(target)}.typerung-new`);
}

export function removeStaged(target: string): void {
  remove(stagedPath(target));
}

/** On a read-only file system, even removing a file that is not there is an error. */
function remove(path: string): void {
  if (fs.existsSync(path)) fs.rmSync(path);
}

export function hashOf(bytes: Buffer | undefined): string {
  return bytes ? createHash("sha256").update(bytes).digest("hex") : "absent";
}
