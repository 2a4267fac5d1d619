import type { Authority } from "./evidence.ts";
import { isOptionLike, isPhrase, soundsLikeChoice, soundsOpen, type StringSlot } from "./slots.ts";
import { type Mention, type Stray, straysFrom } from "./typos.ts";

/** The values that are written to a group of slots, and those that it is tested for. */
export interface Mentions {
  readonly writes: readonly Mention[];
  readonly tests: readonly Mention[];
}

/** A comment or a cast is the author's word. A table that the values plainly outgrow is not. */
export function standingAuthority(
  authority: Authority | undefined,
  anchor: StringSlot,
  { writes, tests }: Mentions,
): Authority | undefined {
  if (!authority || authority.kind === "comment") return authority;
  if (authority.kind === "cast") {
    return writes.length === 0 && soundsOpen(anchor) ? undefined : authority;
  }
  // A test can set a value aside before the lookup, so it may name one that is no key.
  const mentions = authority.kind === "keys" ? [...writes, ...tests] : writes;
  const isOutgrown = straysFrom(authority.values, mentions).some(({ meant }) => !meant);
  const isForDisplay =
    authority.kind === "values" && soundsOpen(anchor) && !/(?:name|key)$/i.test(anchor.name);
  return isOutgrown || isForDisplay || !authority.values.every(isOptionLike)
    ? undefined
    : authority;
}

const OPERATOR = /^[-+*/%<>=!&|^]{1,3}$/;
const FEWEST_OPERATORS = 3;
const PROPER_NAME = /^\p{Lu}\p{Ll}+$/u;

/** Whether the tests treat the written values as choices, rather than pick out a special case. */
export function isDispatchedOn(
  anchor: StringSlot,
  { writes, tests }: Mentions,
  strays: readonly Stray[],
): boolean {
  const meant = new Map(strays.map((stray) => [stray.value, stray.meant]));
  const corrected = (mentions: readonly Mention[]): Set<string> =>
    new Set(mentions.map(({ value }) => meant.get(value) ?? value));
  const [written, tested] = [corrected(writes), corrected(tests)];
  // The empty string stands for "not yet" beside the real choices.
  const all = [...new Set([...written, ...tested])].filter((value) => value !== "");
  const isChoice = (value: string): boolean =>
    isOptionLike(value) ||
    (isPhrase(value) && (tested.has(value) || value === value.toLowerCase())) ||
    (OPERATOR.test(value) && tested.size >= FEWEST_OPERATORS);
  if (all.length + meant.size < 2 || !all.every(isChoice)) return false;
  if (![...written].some((value) => tested.has(value))) {
    return written.size === 1 && tested.size > 0 && !soundsOpen(anchor);
  }
  const untested = all.filter((value) => !tested.has(value));
  // Looking for "Paris" among "Rome" and "Oslo" is a search through data.
  const areNames = untested.length > 1 && untested.every((value) => PROPER_NAME.test(value));
  const isOpen = soundsOpen(anchor) || (areNames && tested.size === 1 && !soundsLikeChoice(anchor));
  return !isOpen || (tested.size > 1 && untested.length <= 1);
}
