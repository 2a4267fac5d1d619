import { pascalCase } from "./casing.ts";
import {
  ANYTHING,
  ID_SORTS,
  NO_STATES,
  PARTICLES,
  POSITIONS,
  QUALIFIERS,
  RELATIVES,
  ROLES,
  SHORT_FORMS,
} from "./lists/ids.ts";
import { isSameNoun } from "./plurals.ts";
import { wordsOf } from "./split.ts";

/** Which names are IDs, beyond those that end in the word "id". */
export interface Naming {
  /** Regular expressions for further names, such as `Uuid$`. */
  readonly patterns: readonly string[];
  /** Names that are no IDs. */
  readonly ignore: readonly string[];
  /** For a kind, the names that are of it whatever they say: `{ UserId: ["staffId"] }`. */
  readonly kinds: Readonly<Record<string, readonly string[]>>;
}

/** What a name says about the kind of its value. */
export interface Hint {
  /** `noun`: it names a kind. `role`: it names a part that any kind can play. `bare`: just `id`. */
  readonly tier: "noun" | "role" | "bare";
  /** Its lower-case words, without role prefixes: `["user", "id"]` for `targetUserIds`. */
  readonly words: readonly string[];
}

/** The words as a type's name. */
export function kindName(words: readonly string[]): string {
  return pascalCase(words);
}

/** The words of a name that ends in the word "id", or else undefined: `valid` is no ID. */
export function idWords(name: string): string[] | undefined {
  if (!/ids?[\d_$]*$/i.test(name)) return undefined;
  // What precedes a dot in a quoted key is a namespace.
  const words = wordsOf(name.replace(/^.*\.(?=\w+_id)/, ""));
  return /^ids?\d*$/.test(words.at(-1) ?? "") ? [...words.slice(0, -1), "id"] : undefined;
}

export function hintOf(words: readonly string[]): Hint {
  const stem = words.slice(0, -1);
  const last = stem.at(-1);
  if (last === undefined) return { tier: words[0] === "id" ? "bare" : "noun", words };
  const tier = namesRole(last) || last === "by" || namesSort(words) ? "role" : "noun";
  const kept = words.slice(Math.min(stem.length - 1, leadingRoles(stem)));
  // `linkedInId` and `toDoId` only seem to start with a role.
  return { tier, words: /^(?:in|do)$/.test(kept[0] ?? "") ? words : kept };
}

/** `publicId` and `externalId` say what sort of ID it is, and not of what. */
export function namesSort(words: readonly string[]): boolean {
  return words.length === 2 && ID_SORTS.has(words[0] ?? "");
}

/** Whether two nouns may be one: `pollEventId` and `eventId`, or `orgId` and `organizationId`. */
export function areAkin(a: readonly string[], b: readonly string[]): boolean {
  const [short = "", long = ""] = [a, b]
    .map((words) => words.slice(0, -1).join(" "))
    .sort((x, y) => x.length - y.length);
  if (long.endsWith(` ${short}`) || isSameNoun(short, long) || SHORT_FORMS.get(short) === long)
    return true;
  // `conv` and `conversation`, but not `post` and `poster`.
  if (
    /^[a-z]{4,}$/.test(short) &&
    long.startsWith(short) &&
    /^[a-z]{6,}$/.test(long.slice(short.length))
  )
    return true;
  const isAbbreviation =
    /^[a-z]{2,4}$/.test(short) && !/^.+[aeiou].*[aeiou]|^.[aeiou]..$/.test(short);
  return isAbbreviation && new RegExp(`^${[...short].join("\\w*")}\\w*$`).test(long);
}

function leadingRoles(stem: readonly string[]): number {
  // In `createdById` and `assignedToId` the phrase is all there is to go by.
  const endsInNoun = !PARTICLES.has(stem.at(-1) ?? "");
  // `adminUserId` is a user's ID, but `resourceGroupId` is not just any group's.
  const isPrefix = (word: string, at: number): boolean =>
    QUALIFIERS.has(word) ||
    (namesRole(word) && !ANYTHING.has(word)) ||
    (endsInNoun && isInPhrase(stem, at));
  const at = stem.findIndex((word, index) => !isPrefix(word, index));
  return at === -1 ? stem.length : at;
}

/** Whether a word says what has happened to the thing: `blocked`, `loggedIn`, `inReplyTo`. */
function isInPhrase(stem: readonly string[], at: number): boolean {
  const [before = "", word = "", after] = [stem[at - 1], stem[at], stem[at + 1]];
  if (word === "reply") return after === "to";
  if (word === "in" && after === "reply") return true;
  return isState(word) || (PARTICLES.has(word) && isState(before) && before !== "linked");
}

function isState(word: string): boolean {
  return /^.{3,}ed$/.test(word) && !NO_STATES.has(word);
}

function namesRole(word: string): boolean {
  return word.length === 1 || RELATIVES.has(word) || POSITIONS.has(word) || ROLES.has(word);
}
