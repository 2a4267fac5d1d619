import ts from "typescript";
import { groupBy } from "../../base/index.ts";
import {
  commonPrefix,
  commonSuffix,
  FILLER_WORDS,
  isOrdinal,
  isSameNoun,
  MEANS_ALL,
  MEANS_SOME,
  ordinalOf,
  wordsAndNumbersOf,
} from "../../words/index.ts";
import type { Join, Part } from "./joins.ts";

/** Parts of one composite whose names follow a pattern. */
export interface Family {
  readonly parts: readonly [Part, ...Part[]];
  /** The words that each of its names has. */
  readonly stem: readonly string[];
  /** Whether a name follows the pattern too. */
  readonly admits: (name: string) => boolean;
  /** Whether the composite's name says that it is the whole family, as `allPhases` and `phase4` do. */
  readonly isClaimed: boolean;
  /** What the parts have in common: a count, a word, or only the registry that they are in. */
  readonly bond: "sequence" | "word" | "registry";
}

/** Quick tests that spare most of a file's names from being split into words. */
const MAY_CLAIM = new RegExp(`\\d|${[...MEANS_ALL].join("|")}`, "i");
const MAY_BE_ORDINAL = /\d|[A-L](?![a-z])|[_-]|Zero|One|Two|Three|Four|Five|Six|Seven|Eight|Nine/;

/** The families among a join's parts that its name does not declare to be a selection. */
export function familiesOf({ name, parts }: Join): Family[] {
  const mayClaim = MAY_CLAIM.test(name.text) || (/s$/i.test(name.text) && parts.some(isCollected));
  const candidates = mayClaim ? parts : parts.filter((part) => MAY_BE_ORDINAL.test(part.name));
  if (candidates.length < 2) return [];
  const title = wordsAndNumbersOf(name.text).filter((word) => !FILLER_WORDS.has(word));
  const distinct = new Map(candidates.map((part) => [`${sourceOf(part)} ${part.name}`, part]));
  return [...groupBy(distinct.values(), sourceOf).values()].flatMap((together) => {
    if (together.length < 2) return [];
    const numbered = together.filter((part) => MAY_BE_ORDINAL.test(part.name));
    const sequences = [...groupBy(numbered, ({ name }) => stemOf(wordsAndNumbersOf(name)))].flatMap(
      ([stem, members]) => (stem && isSeveral(members) ? (sequence(title, members) ?? []) : []),
    );
    const kin = isSeveral(together) ? namesakes(title, together) : undefined;
    return kin ? [...sequences, kin] : sequences;
  });
}

function isSeveral(parts: Part[]): parts is [Part, ...Part[]] {
  return parts.length > 1;
}

/** Whether the part, or its result, is an item of a list or is spread. */
function isCollected({ reference }: Part): boolean {
  let item: ts.Node = reference;
  if (ts.isCallExpression(item.parent) && item.parent.expression === item) item = item.parent;
  while (ts.isAwaitExpression(item.parent) || ts.isParenthesizedExpression(item.parent))
    item = item.parent;
  return (
    ts.isArrayLiteralExpression(item.parent) ||
    ts.isSpreadElement(item.parent) ||
    ts.isSpreadAssignment(item.parent)
  );
}

function sourceOf({ holder, token }: Part): string {
  return holder?.getText() ?? (ts.isStringLiteralLike(token) ? '""' : "");
}

/** The words before a name's first ordinal, or "" if it has none. */
function stemOf(words: readonly string[]): string {
  return words.slice(0, Math.max(0, words.findIndex(isOrdinal))).join(" ");
}

/** `phase4a` and `phase4b`, or `step1Load` and `step2Parse`. */
function sequence(title: readonly string[], parts: Family["parts"]): Family | undefined {
  const names = parts.map(({ name }) => wordsAndNumbersOf(name));
  const prefix = commonPrefix(names);
  const split = (words: readonly string[]): [string[], string[]] => {
    const rest = words.slice(prefix.length);
    const end = rest.findIndex((word) => !isOrdinal(word));
    return end < 0 ? [rest, []] : [rest.slice(0, end), rest.slice(end)];
  };
  const places = new Set(names.map((words) => split(words)[0].join(" ")));
  if (places.has("") || places.size < parts.length) return undefined;
  const endings = new Set(names.map((words) => split(words)[1].join(" ")));
  const suffix = commonSuffix(names.map((words) => split(words)[1]));
  const stance = stanceOf(title, [...prefix, ...suffix]);
  if (stance === "some") return undefined;

  const numbers = new Set(names.map((words) => ordinalOf(words[prefix.length] ?? "")));
  // `sha256` and `sha512` are sizes, where `step1` and `step2` are a count.
  const continues = (word = ""): boolean => numbers.has((ordinalOf(word) ?? NaN) - 1);
  const isCount = [...numbers].some(
    (number = NaN) => numbers.has(number + 1) || numbers.has(number + 2),
  );
  if (stance === "neutral" && !isCount) return undefined;
  const admits = (name: string): boolean => {
    const words = wordsAndNumbersOf(name);
    const [place, ending] = split(words);
    return (
      startsWith(words, prefix) &&
      place.length > 0 &&
      // Where `phase4` is a part, `phase4c` is its concern.
      !place.some((_, last) => places.has(place.slice(0, last + 1).join(" "))) &&
      (endings.size > 1 ? endsWith(ending, suffix) : endings.has(ending.join(" "))) &&
      (stance === "all" || continues(place[0]))
    );
  };
  return { parts, stem: prefix, admits, isClaimed: stance === "all", bond: "sequence" };
}

/** `userRoutes` and `adminRoutes` in `allRoutes`, or any members of a registry in `all`. */
function namesakes(title: readonly string[], together: Family["parts"]): Family | undefined {
  const nouns = title.filter((word) => !MEANS_ALL.has(word));
  const saysAll = nouns.length < title.length;
  const isClaimed = saysAll || nouns.some((word) => /\d/.test(word));
  // `routes` may mean all routes, but a `decode` that calls `decodeA` and `decodeB` means nothing.
  if (!isClaimed && !nouns.at(-1)?.endsWith("s")) return undefined;
  const parts = together.filter((part) => {
    if (!isClaimed && !isCollected(part)) return false;
    const words = wordsAndNumbersOf(part.name);
    return (
      words.length > nouns.length &&
      nouns.every((noun) => words.some((word) => isSameNoun(word, noun)))
    );
  });
  const names = parts.map(({ name }) => wordsAndNumbersOf(name));
  const [prefix, suffix] = [commonPrefix(names), commonSuffix(names)];
  const stem = [...prefix, ...suffix];
  const namesStem =
    stem.some((word) => !FILLER_WORDS.has(word)) &&
    nouns.every((noun) => stem.some((word) => isSameNoun(word, noun)));
  if (isSeveral(parts) && namesStem) {
    if (names.every((words) => isOrdinal(words[prefix.length] ?? ""))) return undefined;
    const admits = (name: string): boolean => {
      const words = wordsAndNumbersOf(name);
      return words.length > stem.length && startsWith(words, prefix) && endsWith(words, suffix);
    };
    return { parts, stem, admits, isClaimed, bond: "word" };
  }
  const source = sourceOf(together[0]);
  if (
    source === "" ||
    source === "this" ||
    !saysAll ||
    stanceOf(title, wordsAndNumbersOf(source)) !== "all"
  )
    return undefined;
  if (!together.every(isCollected)) return undefined;
  return { parts: together, stem: [], admits: () => true, isClaimed: true, bond: "registry" };
}

/** What a composite's name says of how much of the family it holds. */
function stanceOf(title: readonly string[], stem: readonly string[]): "all" | "some" | "neutral" {
  const isOfStem = (word: string): boolean => stem.some((other) => isSameNoun(word, other));
  const extra = title.filter((word) => !MEANS_ALL.has(word) && !isOfStem(word));
  if (extra.length > 1 || extra.some((word) => MEANS_SOME.has(word) || isOrdinal(word)))
    return "some";
  const saysAll = title.some((word) => MEANS_ALL.has(word));
  if (!saysAll && !title.some(isOfStem)) return "neutral";
  // A last word in the plural says what the items are; any other word narrows them down.
  if (extra.some((word) => word !== title.at(-1) || !word.endsWith("s"))) return "some";
  return saysAll || stem.filter(isOrdinal).every((word) => title.includes(word))
    ? "all"
    : "neutral";
}

function startsWith(words: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((word, at) => words[at] === word);
}

function endsWith(words: readonly string[], suffix: readonly string[]): boolean {
  return startsWith(words.toReversed(), suffix.toReversed());
}
