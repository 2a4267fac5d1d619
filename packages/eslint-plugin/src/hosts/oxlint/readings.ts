import { stampOf } from "@typerung/analysis/base";
import ts from "typescript";

/** Reads the disk for the compiler, and can tell later which of its answers no longer hold. */
export class Readings {
  /** A missing file counts too: an import may resolve to it once it is there. */
  readonly #versions = new Map<string, string | undefined>();

  readonly readFile = (path: string): string | undefined => {
    // Stamped first, so that a write in between shows as a change.
    this.#versions.set(path, stampOf(path)?.version);
    return ts.sys.readFile(path);
  };

  readonly fileExists = (path: string): boolean => this.#probe(path, ts.sys.fileExists(path));

  readonly directoryExists = (path: string): boolean =>
    this.#probe(path, ts.sys.directoryExists(path));

  /** The paths that have changed, come or gone. Each change is told once. */
  takeChanges(): string[] {
    const changed: string[] = [];
    for (const [path, before] of this.#versions) {
      const version = stampOf(path)?.version;
      if (version === before) continue;
      this.#versions.set(path, version);
      changed.push(path);
    }
    return changed;
  }

  #probe(path: string, exists: boolean): boolean {
    // A folder that has a file's name is no change, whatever happens in it.
    if (!exists && !this.#versions.has(path) && !stampOf(path)) this.#versions.set(path, undefined);
    return exists;
  }
}
