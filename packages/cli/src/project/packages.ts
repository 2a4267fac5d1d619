import { CannotRun, causeOf } from "../exit.ts";
import type { Disk } from "../files/disk.ts";
import { absolute } from "../paths.ts";
import { shown } from "../output/wording.ts";

/** A package.json. Only the fields that we look into have a type. */
export interface Manifest {
  readonly [field: string]: unknown;
  readonly name?: string;
}

export function readManifest(disk: Disk, folder: string): Manifest | undefined {
  return readData(disk, absolute(folder, "package.json"), JSON.parse) as Manifest | undefined;
}

/** The names of all that a package depends on, for any purpose. */
export function dependenciesOf(manifest: Manifest | undefined): string[] {
  return ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"].flatMap(
    (field) => Object.keys(manifest?.[field] ?? {}),
  );
}

/** A file's data, or `undefined` if there is no such file. One that does not parse stops the run. */
export function readData(disk: Disk, path: string, parse: (text: string) => unknown): unknown {
  const stored = disk.read(path);
  try {
    return stored && parse(stored.text);
  } catch (error) {
    throw new CannotRun(`${shown(path)} does not parse: ${causeOf(error)}`);
  }
}
