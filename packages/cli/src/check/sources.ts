import { Disk, type StoredFile } from "../files/disk.ts";

/** The disk as the compiler reads it for `check`, one package after another. */
export class Sources extends Disk {
  /** Hears of each read, also of a file that was read before. */
  onRead: ((path: string, file: StoredFile | undefined) => void) | undefined;
  #own = new Disk();

  override read(path: string): StoredFile | undefined {
    const file = path.includes("/node_modules/") ? super.read(path) : this.#own.read(path);
    this.onRead?.(path, file);
    return file;
  }

  /** Forgets all but the dependencies, which the next package is likely to share. */
  release(): void {
    this.#own = new Disk();
  }
}
