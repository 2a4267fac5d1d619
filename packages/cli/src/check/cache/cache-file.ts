import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { dirname } from "node:path";
import { deserialize, serialize } from "node:v8";
import { digestOf } from "./digest.ts";

const SEAL_LENGTH = digestOf().length;

/**
 * One value on disk, behind a digest of itself and of a key. Whatever goes wrong with the file, the
 * value is only missing, and the run does the work again.
 */
export class CacheFile<Value> {
  readonly #path: string;
  readonly #key: string;

  constructor(path: string, key: string) {
    this.#path = path;
    this.#key = key;
  }

  read(): Value | undefined {
    try {
      const bytes = fs.readFileSync(this.#path);
      const [seal, body] = [bytes.toString("latin1", 0, SEAL_LENGTH), bytes.subarray(SEAL_LENGTH)];
      return seal === digestOf(this.#key, body) ? (deserialize(body) as Value) : undefined;
    } catch {
      return undefined;
    }
  }

  /** Of several writers the last one wins, and a reader sees a whole file. */
  write(value: Value): void {
    const body = serialize(value);
    const draft = `${this.#path}.${randomUUID()}`;
    try {
      fs.mkdirSync(dirname(draft), { recursive: true });
      fs.writeFileSync(draft, Buffer.concat([Buffer.from(digestOf(this.#key, body)), body]));
      fs.renameSync(draft, this.#path);
    } catch {
      fs.unlink(draft, () => undefined);
    }
  }
}
