import { Disk, type StoredFile } from "../files/disk.ts";

/** The disk as the compiler reads it for one package. */
export class Sources extends Disk {
  /** Hears of each read, also of a file that was read before. */
  onRead: ((path: string, file: StoredFile | undefined) => void) | undefined;

  override read(path: string): StoredFile | undefined {
    const file = super.read(path);
    this.onRead?.(path, file);
    return file;
  }
}
