import { existsSync } from "node:fs";
import { absolute, foldersUpFrom } from "../paths.ts";

/** What a linter's config says of one file. */
export interface FileEntry {
  /** The config's name for our plugin, if it has it. */
  readonly namespace?: string | undefined;
  readonly rules?: Readonly<Record<string, unknown>> | undefined;
  readonly settings?: Readonly<Record<string, unknown>> | undefined;
  readonly noInlineConfig?: boolean | undefined;
  /** The folder against which paths in settings resolve. */
  readonly cwd: string;
  readonly isOxlint?: boolean;
}

/** A linter's config. Nothing is loaded until it is asked about a file. */
export interface LinterConfig {
  readonly configFile: string;
  /** Whether it outlived its linter, so that what it imports may be gone too. */
  readonly isLeftover?: boolean;
  /** An ignored file has no entry. */
  entryOf(path: string): Promise<FileEntry | undefined>;
}

/** The first of some files in a folder, or else in the nearest one above that has any. */
export function nearestFile(names: readonly string[], folder: string): string | undefined {
  return foldersUpFrom(folder)
    .flatMap((each) => names.map((name) => absolute(each, name)))
    .find((path) => existsSync(path));
}
