import { code } from "@typerung/contract/code";
import { lint } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import { requireExhaustive } from "../rule.ts";

const TYPES = code`
  type Note = { kind: "a" } | { kind: "b" } | { kind: "c" } | { kind: "d" } | { kind: "e" } | { kind: "f" };
  declare function listen(listener: (note: Note) => void): void;
  declare function gather<T>(pick: (flag: "on" | "off") => T[]): T[];
  type Lazy<Result> = () => Result;
  declare function defer<T>(make: Lazy<T[]>): T[];
  declare function delay<T>(make: Lazy<T>): T;
  declare function apply<T>(pick: (flag: "on" | "off") => T): T;
`;

function reportsOn(text, options = {}) {
  const config = {
    plugins: { t: { rules: { all: requireExhaustive } } },
    rules: { "t/all": ["error", options] },
  };
  const files = { "case.ts": `${TYPES}\n${text}\nexport {};` };
  return lint({ files, config }, "case.ts").map(({ messageId }) => messageId);
}

const picking = (kinds, subject = "note.kind") =>
  `switch (${subject}) { ${[...kinds].map((kind) => `case "${kind}": console.log(1); break;`).join(" ")} }`;

const testing = (kinds) =>
  [...kinds].map((kind) => `if (note.kind === "${kind}") console.log(1);`).join(" else ");

it.each([
  ["a chain in a listener", `listen((note) => { ${testing("abcd")} });`],
  ["a chain of effects", `function f(note: Note) { ${testing("abcd")} }`],
  ["a listener", `listen((note) => { ${picking("ab")} });`],
  ["a loop", `function f(notes: Note[]) { for (const note of notes) ${picking("a")} }`],
  [
    "a constant for the tag",
    `listen((note) => { const tag = note.kind; ${picking("a", "tag")} });`,
  ],
])("only the strict config reports a few kinds picked in %s", (_, text) => {
  expect(reportsOn(text)).toEqual([]);
  expect(reportsOn(text, requireExhaustive.meta.docs.strictOptions)).toEqual(["missingMembers"]);
});

it.each([
  ["a listener's chain that lacks one kind", `listen((note) => { ${testing("abcde")} });`],
  ["a function's chain that lacks one", `function f(note: Note) { ${testing("abcde")} }`],
  ["half of the kinds in a listener", `listen((note) => { ${picking("abc")} });`],
  ["a few kinds in a function", `const f = (note: Note) => { ${picking("a")} };`],
  [
    "a few values of one object's field",
    `function f(notes: { kind: Note["kind"] }[]) { for (const note of notes) ${picking("a")} }`,
  ],
])("every config reports %s", (_, text) => {
  expect(reportsOn(text)).toEqual(["missingMembers"]);
});

it.each([
  ["if (size) console.log(size);", []],
  ["if (size === undefined) console.log(0);", []],
  ["console.log(size);", ["missingMembers"]],
])("an unset variable that is followed by %s", (next, expected) => {
  const text = code`
    function f(kind: "a" | "b" | "c") {
      let size: number | undefined;
      switch (kind) {
        case "a": size = 1; break;
        case "b": size = 2; break;
      }
      ${next}
    }
  `;
  expect(reportsOn(text)).toEqual(expected);
});

it.each([
  ["gather", []],
  ["apply", ["missingGuard"]],
])("a complete switch in a callback of the generic function %s", (callee, expected) => {
  const text = `${callee}((flag) => { switch (flag) { case "on": return [1]; case "off": return [0]; } });`;
  expect(reportsOn(text)).toEqual(expected);
});

it.each([
  ["defer", []],
  ["delay", ["missingGuard"]],
])("a complete switch in a callback whose type is an alias, given to %s", (callee, expected) => {
  const arms = 'case "on": return [1]; case "off": return [0];';
  const text = `const f = (flag: "on" | "off") => ${callee}(() => { switch (flag) { ${arms} } });`;
  expect(reportsOn(text)).toEqual(expected);
});

it.each([
  ["number[]", []],
  ["number[] | undefined", ["missingGuard"]],
  ["void", ["missingGuard"]],
])("a complete switch in an object's method that has to return %s", (result, expected) => {
  const text = code`
    const codec: { encode(flag: "on" | "off"): ${result} } = {
      encode(flag) { switch (flag) { case "on": return [1]; case "off": return [0]; } },
    };
  `;
  expect(reportsOn(text)).toEqual(expected);
});

const among = (count) => {
  const others = Array.from({ length: count }, (_, at) => `"m${at}"`).join(" | ");
  return `function f(kind: "a" | "b" | ${others}) { ${picking("ab", "kind")} }`;
};
const tallying = (others, [a, b, c]) => code`
  function f(kind: "a" | "b" | "c" | ${others}, sum: { a: number; b: number; c: number }) {
    if (kind === "a") ${a};
    else if (kind === "b") ${b};
    else if (kind === "c") ${c};
  }
`;
const TALLIES = ["sum.a += 2", "sum.b += 3", "sum.c++"];
const scoped = (zero, absence) => code`
  enum Scope { ${zero}, PUBLIC, PRIVATE }
  function f(scope: Scope${absence}) {
    switch (scope) {
      case Scope.PUBLIC: console.log(1); break;
      case Scope.PRIVATE: console.log(2); break;
    }
  }
`;
const explained = (comment) =>
  `function f(job: "a" | "b" | "paused" | "dry_run") { ${picking("ab", "job").slice(0, -1)}\n${comment}\n} }`;

it.each([
  ["passes over 20 members", among(20)],
  ["keeps separate tallies of some members", tallying('"d" | "e"', TALLIES)],
  ["skips only the ways to have no value", scoped("UNKNOWN", " | null | undefined")],
  ["skips only the unknown member", scoped("UNKNOWN", "")],
  ["says why it skips members", explained("// Paused jobs and a dry run print nothing.")],
  ["has the missing cases in comments", explained('// case "paused":\n/* case "dry_run": */')],
])("only the strict config reports code that %s", (_, text) => {
  expect(reportsOn(text)).toEqual([]);
  expect(reportsOn(text, requireExhaustive.meta.docs.strictOptions)).toEqual(["missingMembers"]);
});

it.each([
  ["passes over 19 members", among(19)],
  ["tallies all members but one", tallying('"d"', TALLIES)],
  ["adds to one total", tallying('"d" | "e"', ["sum.a += 1", "sum.a += 2", "sum.a++"])],
  ["skips an ordinary zero", scoped("SHARED", " | undefined")],
  [
    "returns nothing for the unknown member",
    scoped("UNKNOWN", "").replaceAll("console.log", "return "),
  ],
  [
    "ends with a comment on one of two missing members",
    explained("// Nothing to do for a dry run."),
  ],
  [
    "ends with a comment that holds the names inside words",
    explained("// Dry running is unpaused."),
  ],
])("every config reports code that %s", (_, text) => {
  expect(reportsOn(text)).toEqual(["missingMembers"]);
});
