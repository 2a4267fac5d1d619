import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { CannotRun, causeOf } from "../exit.ts";
import { shown } from "../output/wording.ts";

/** A file as it was when first read. */
export interface StoredFile {
  readonly bytes: Buffer;
  /** Its text, without any byte order mark. */
  readonly text: string;
  readonly hasBom: boolean;
  readonly isUtf8: boolean;
}

/** New text for files, by absolute path, without a byte order mark. */
export type Draft = ReadonlyMap<string, string>;

const BOM = "\uFEFF";

/** Reads each file once, so that a run sees one state and can tell later whether it changed. */
export class Disk {
  readonly #files = new Map<string, StoredFile | undefined>();

  /** The file, or `undefined` if there is none. A file that cannot be read stops the run. */
  read(path: string): StoredFile | undefined {
    if (!this.#files.has(path)) {
      const bytes = readBytes(path);
      this.#files.set(path, bytes && decode(bytes));
    }
    return this.#files.get(path);
  }

  /** What to store for a file's new text: it keeps its byte order mark. */
  contentFor(path: string, text: string): string {
    return this.read(path)?.hasBom ? BOM + text : text;
  }
}

/** A file's bytes right now, or `undefined` if there is none. */
export function readBytes(path: string): Buffer | undefined {
  try {
    return fs.readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw new CannotRun(`cannot read ${shown(path)}: ${causeOf(error)}.`);
  }
}

/** Decodes as the compiler does, so that a file we may not write still counts as an importer. */
function decode(bytes: Buffer): StoredFile {
  const mark = bytes.subarray(0, 2).toString("hex");
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[mark] ?? "utf-8";
  const text = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  const hasBom = text.startsWith(BOM);
  return { bytes, text: hasBom ? text.slice(1) : text, hasBom, isUtf8: isUtf8(bytes) };
}
