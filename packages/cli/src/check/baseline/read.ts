import { CannotRun } from "../../exit.ts";
import type { Disk } from "../../files/disk.ts";
import { isJsonObject, type JsonObject, parseJsonObject } from "../../files/json-edit.ts";
import { shown } from "../../output/wording.ts";
import { type Entry, entryOf } from "./entry.ts";

export const BASELINE_NAME = "typerung-baseline.json";

/**
 * A release reads every earlier format. One that changes how entries are described needs a new one.
 * Format 2 covers Vue and Svelte files. A package with none stays on 1, which every release reads.
 */
export const FORMAT_VERSION = 2;

/** Far more than one statement is ever repeated in one function. */
const MOST_REPEATS = 100_000;

export interface Baseline {
  /** The major and minor version of the compiler whose errors it holds. */
  readonly typescript: string;
  /** The flags beyond level 0 that it was made with. */
  readonly flags: readonly string[];
  /** The components whose debt it has yet to record. In format 1 there is no list, and that is all. */
  readonly unrecorded?: readonly string[] | undefined;
  /** A repeated debt is listed as often as it occurs. */
  readonly entries: readonly Entry[];
}

/** The baseline at a path, if there is one. A damaged or newer one stops the run. */
export function readBaseline(disk: Disk, path: string): Baseline | undefined {
  const stored = disk.read(path);
  if (!stored) return undefined;
  const { text, isUtf8, hasBom } = stored;
  if (!isUtf8 && !hasBom) throw new CannotRun(`${shown(path)} is not UTF-8. Save it as UTF-8.`);
  if (/^(?:<{7}|>{7})(?: |$)/m.test(text)) {
    throw new CannotRun(
      `${shown(path)} has merge conflict markers. Take either side, then run \`typerung check --update\`.`,
    );
  }
  if (text.trim() === "") throw damaged(path, "it is empty");
  return baselineIn(parseJsonObject(path, text), path);
}

function baselineIn(data: JsonObject, path: string): Baseline {
  const { version, typescript, flags = [], unrecorded = [], files, ...rest } = data;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw damaged(path, "it has no format version");
  }
  if (version > FORMAT_VERSION) {
    throw new CannotRun(
      `${shown(path)} has format version ${version}, which is newer than this Typerung reads (${FORMAT_VERSION}). Upgrade Typerung.`,
    );
  }
  // An update would drop a field that it does not know.
  const unknown = Object.keys(rest).at(0);
  if (unknown !== undefined) throw damaged(path, `it has an unknown field, "${unknown}"`);
  if (typeof typescript !== "string") throw damaged(path, '"typescript" is not a version');
  if (!isStrings(flags)) throw damaged(path, '"flags" is not a list of names');
  if (!isStrings(unrecorded)) throw damaged(path, '"unrecorded" is not a list of paths');
  if (!isJsonObject(files)) throw damaged(path, '"files" is not an object');
  const entries = Object.entries(files).flatMap(([file, debts]) => entriesIn(path, file, debts));
  return { typescript, flags, entries, ...(version > 1 && { unrecorded }) };
}

function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((each) => typeof each === "string");
}

function entriesIn(path: string, file: string, debts: unknown): Entry[] {
  if (!isJsonObject(debts)) throw damaged(path, `"${file}" does not hold an object of entries`);
  return Object.entries(debts).flatMap(([key, times]) => {
    const entry = entryOf(file.normalize(), key);
    if (!entry) throw damaged(path, `${JSON.stringify(key)} is not an entry`);
    if (
      typeof times !== "number" ||
      !Number.isInteger(times) ||
      times < 1 ||
      times > MOST_REPEATS
    ) {
      throw damaged(path, `${JSON.stringify(key)} has no valid count`);
    }
    return Array.from({ length: times }, () => ({ ...entry }));
  });
}

function damaged(path: string, cause: string): CannotRun {
  return new CannotRun(
    `${shown(path)} is damaged: ${cause}. Restore it from version control, or delete it and run \`typerung check --update\`.`,
  );
}
