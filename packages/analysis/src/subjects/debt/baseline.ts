import { isJsonObject, type JsonObject, jsonObjectIn } from "../../base/index.ts";
import { hasScriptBlocks } from "../../project/index.ts";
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

/** Whether a file is a component that went unread when the baseline was made, so that its debt is old. */
export function isUnrecorded(stored: Baseline | undefined, path: string): boolean {
  return !!stored && hasScriptBlocks(path) && (stored.unrecorded?.includes(path) ?? true);
}

/** A baseline that is damaged, or of a newer format. The message names the cause and the way out. */
export class UnusableBaseline extends Error {}

/** Reads a baseline's text. `name` is the file as the user knows it. */
export function parseBaseline(name: string, text: string, isUnicode: boolean): Baseline {
  if (!isUnicode) throw new UnusableBaseline(`${name} is not UTF-8. Save it as UTF-8.`);
  if (/^(?:<{7}|>{7})(?: |$)/m.test(text)) {
    throw new UnusableBaseline(
      `${name} has merge conflict markers. Take either side, then run \`typerung check --update\`.`,
    );
  }
  if (text.trim() === "") throw damaged(name, "it is empty");
  const data = jsonObjectIn(name, text);
  if (typeof data === "string") throw new UnusableBaseline(data);
  return baselineIn(data, name);
}

function baselineIn(data: JsonObject, name: string): Baseline {
  const { version, typescript, flags = [], unrecorded = [], files, ...rest } = data;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    throw damaged(name, "it has no format version");
  }
  if (version > FORMAT_VERSION) {
    throw new UnusableBaseline(
      `${name} has format version ${version}, which is newer than this Typerung reads (${FORMAT_VERSION}). Upgrade Typerung.`,
    );
  }
  // An update would drop a field that it does not know.
  const unknown = Object.keys(rest).at(0);
  if (unknown !== undefined) throw damaged(name, `it has an unknown field, "${unknown}"`);
  if (typeof typescript !== "string") throw damaged(name, '"typescript" is not a version');
  if (!isStrings(flags)) throw damaged(name, '"flags" is not a list of names');
  if (!isStrings(unrecorded)) throw damaged(name, '"unrecorded" is not a list of paths');
  if (!isJsonObject(files)) throw damaged(name, '"files" is not an object');
  const entries = Object.entries(files).flatMap(([file, debts]) => entriesIn(name, file, debts));
  return { typescript, flags, entries, ...(version > 1 && { unrecorded }) };
}

function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((each) => typeof each === "string");
}

function entriesIn(name: string, file: string, debts: unknown): Entry[] {
  if (!isJsonObject(debts)) throw damaged(name, `"${file}" does not hold an object of entries`);
  return Object.entries(debts).flatMap(([key, times]) => {
    const entry = entryOf(file.normalize(), key);
    if (!entry) throw damaged(name, `${JSON.stringify(key)} is not an entry`);
    if (
      typeof times !== "number" ||
      !Number.isInteger(times) ||
      times < 1 ||
      times > MOST_REPEATS
    ) {
      throw damaged(name, `${JSON.stringify(key)} has no valid count`);
    }
    return Array.from({ length: times }, () => ({ ...entry }));
  });
}

function damaged(name: string, cause: string): UnusableBaseline {
  return new UnusableBaseline(
    `${name} is damaged: ${cause}. Restore it from version control, or delete it and run \`typerung check --update\`.`,
  );
}
