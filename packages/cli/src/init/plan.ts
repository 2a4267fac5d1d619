import type { Disk } from "../files/disk.ts";
import { protectionOf } from "../files/protection.ts";
import { shown } from "../output/wording.ts";

/** What `init` will write, and what it has to say. */
export class Plan {
  readonly disk: Disk;
  readonly root: string;
  readonly draft = new Map<string, string>();
  /** Packages that the user has to install, as their package manager takes them. */
  readonly installs = new Set<string>();
  readonly #notes = new Map<string, string[]>();
  #isComplete = true;

  constructor(disk: Disk, root: string) {
    this.disk = disk;
    this.root = root;
  }

  /** Whether nothing is left for the user to do. */
  get isComplete(): boolean {
    return this.#isComplete && this.installs.size === 0;
  }

  /** Each file's name, with what was said about it below. */
  get report(): string[] {
    return [...this.#notes].flatMap(([path, lines]) => [
      shown(path),
      ...lines.flatMap((line) => line.split("\n")).map((line) => line && `  ${line}`),
    ]);
  }

  textOf(path: string): string | undefined {
    return this.draft.get(path) ?? this.disk.read(path)?.text;
  }

  /** Why a file must not be written, if so. */
  obstacleTo(path: string): string | undefined {
    return protectionOf(this.disk, this.root, path)?.reason;
  }

  write(path: string, text: string): void {
    if (text === this.disk.read(path)?.text) this.draft.delete(path);
    else this.draft.set(path, text);
  }

  note(path: string, ...lines: string[]): void {
    if (lines.length > 0) this.#notes.set(path, [...(this.#notes.get(path) ?? []), ...lines]);
  }

  /** Says why a file stays as it is, and what the user can do. */
  leave(path: string, reason: string, ...advice: string[]): void {
    this.#isComplete = false;
    this.note(path, `Left alone: ${reason.replace(/\.$/, "")}.`, ...advice);
  }
}
