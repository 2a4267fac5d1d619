import type { Draft } from "./draft.ts";

export interface Member {
  /** As a `case` writes it. */
  readonly label: string;
  /** As JavaScript, with no names. */
  readonly value: string;
}

/** The values that some code tells apart, and their type. */
export interface KeySet {
  readonly type: string;
  readonly members: readonly Member[];
  readonly isOpen: boolean;
}

const WORDS = ["draft", "active", "paused", "closed", "archived", "failed"];
const ODD_WORDS = [
  ...["__proto__", "constructor", "toString", "default", "length", "", "1", "01", "-1", "1e3"],
  ...[
    "null",
    "it's",
    'say "hi"',
    "*/",
    "// no",
    "a b",
    "a-b",
    "${x}",
    "\\",
    "\n",
    "\u2028",
    "é",
    " | ",
  ],
];
const NUMBERS = ["1", "2", "3", "0", "-1", "1.5", "1e21", "0x10", "1_000"];

/** Three to five different strings, as literals. */
export function stringLiterals({ dice }: Draft): string[] {
  const count = 3 + dice.below(3);
  const odd = dice.oneIn(3) ? dice.several(ODD_WORDS, 1 + dice.below(2)) : [];
  return [...WORDS.slice(0, count - odd.length), ...odd].map((word) =>
    JSON.stringify(word).replace("\u2028", "\\u2028"),
  );
}

export function keySet(draft: Draft): KeySet {
  const { dice } = draft;
  const strings = stringLiterals(draft);
  const numbers = dice.several(NUMBERS, strings.length);
  const plain = (values: readonly string[]): Member[] =>
    values.map((value) => ({ label: value, value }));
  const closed = (type: string, members: Member[]): KeySet => ({ type, members, isOpen: false });
  const union = (values: readonly string[]): KeySet =>
    closed(draft.declare("Mode", `type @@ = ${values.join(" | ")};`), plain(values));
  const named = (owner: string, values: readonly string[]): Member[] =>
    values.map((value, index) => ({ label: `${owner}.Case${index}`, value }));
  const listed = (values: readonly string[], joint: string): string =>
    values.map((value, index) => `Case${index}${joint}${value},\n`).join("");
  const enumOf = (values: readonly string[]): KeySet => {
    const head = dice.oneIn(4) ? "const enum" : "enum";
    const name = draft.declare("Phase", `${head} @@ {\n${listed(values, " = ")}}`);
    return closed(name, named(name, values));
  };
  const open = (): KeySet => ({ type: "string", members: plain(strings), isOpen: true });

  return dice.make(
    () => union(strings),
    () => union(strings),
    open,
    open,
    open,
    () => closed(strings.join(" | "), plain(strings)),
    () => union(numbers),
    () => union([...strings, ...dice.several(["null", "undefined", "1", "true", "2n"], 1)]),
    () => enumOf(dice.pick([strings, numbers])),
    () => {
      const table = draft.declare("MODES", `const @@ = {\n${listed(strings, ": ")}} as const;`);
      const type = draft.declare("Mode", `type @@ = (typeof ${table})[keyof typeof ${table}];`);
      return closed(type, named(table, strings));
    },
    () => {
      const list = draft.declare("MODES", `const @@ = [${strings.join(", ")}] as const;`);
      return closed(`(typeof ${list})[number]`, plain(strings));
    },
    () => {
      const table = draft.declare("Modes", `const @@ = {\n${listed(strings, ": ")}};`);
      const members = strings.map((value, index) => ({ label: `${table}.Case${index}`, value }));
      return { type: "string", members, isOpen: true };
    },
    () => {
      const label = (value: string): string => draft.declare("MODE", `const @@ = ${value};`);
      const members = strings.map((value) => ({ label: label(value), value }));
      return { ...(dice.oneIn(2) ? open() : union(strings)), members };
    },
  );
}

/** Values that no label equals: names that all objects have, and look-alikes of a member. */
export function strangersTo({ members }: KeySet): string[] {
  const first = members[0]?.value ?? "0";
  const alike = first.startsWith('"') ? [`[${first}]`] : [`String(${first})`];
  return ['"other"', '"toString"', '"__proto__"', "null", "undefined", ...alike].filter(
    (stranger) => members.every(({ value }) => value !== stranger),
  );
}
