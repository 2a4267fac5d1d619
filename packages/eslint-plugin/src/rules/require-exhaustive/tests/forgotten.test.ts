import { code } from "@typerung/contract/code";
import { describe, expect, it } from "vitest";
import {
  fixes,
  holdsBack,
  KIND,
  KIND_CALLS,
  reportsOn,
  suggests,
} from "../../../../tests/exhaustive-cases.ts";

const HELPERS = code`
  declare function unreachable(value: never): never;
  declare function die(reason: string): never;
  declare const logger: { warn(text: string): void };
`;
const VOID = ['forgottenMembers "void"'];

const union = (members) => members.map((member) => `"${member}"`).join(" | ");
const cases = (members) => members.map((member) => `case "${member}": return 1;`).join("\n");
const switching = (rest, left = ["void"], named = ["draft", "sent"]) =>
  `${HELPERS}\nfunction f(state: ${union([...named, ...left])}) { switch (state) {\n${cases(named)}\n${rest}\n} }`;
const SIX = ["p", "q", "r", "s", "t", "u"];

describe("a default", () => {
  it.each([
    "unreachable(state as never);",
    "return unreachable(state as unknown as never);",
    "{ const rest: never = state as never; return rest; }",
    'throw new Error("no");',
    "{ const text = String(state); logger.warn(text); throw new Error(text); }",
    'throw new Error("Expected draft, sent or void");',
    'die("no");',
    'return die("no");',
    'logger.warn("no"); break;',
    'console.error("no"); return null;',
    'return "Unknown";',
    "// An unknown state.\nreturn null;",
    "// Unhandled.",
  ])("is no place for a member if it is %s", (body) => {
    expect(reportsOn(switching(`default: ${body}`))).toEqual(VOID);
  });

  it.each([
    "return 0;",
    "return 1;",
    "return null;",
    "break;",
    'logger.warn("no"); return 0;',
    "return state as unknown;",
    "// Unknown states count as small.\nreturn 0;",
    'throw new Error("A void invoice cannot be sent");',
    '// Void ones never get here.\nthrow new Error("no");',
    'if (Math.random()) return 0; throw new Error("Unknown");',
    "if (Math.random()) unreachable(state as never); return 0;",
    "return Math.random() as never;",
  ])("may be meant for a member if it is %s", (body) => {
    expect(reportsOn(switching(`default: ${body}`))).toEqual([]);
  });

  it("does not name a member by throwing an Error", () => {
    expect(reportsOn(switching("default: throw new Error();", ["error"]))).toEqual([
      'forgottenMembers "error"',
    ]);
  });

  it("lists its members once it names one", () => {
    const listing = (left) => switching('case "paid": default: return 0;', ["paid", ...left]);
    expect(reportsOn(listing(["void"]))).toEqual(VOID);
    expect(reportsOn(listing(["void", "lost"]))).toEqual([]);
  });

  it.each([
    ["unreachable(state as never);", ["draft", "sent"], 2, true],
    ["unreachable(state as never);", ["draft", "sent"], 3, false],
    ["throw new Error();", ["draft"], 1, false],
    ["throw new Error();", SIX, 2, false],
    ['throw new Error("Unknown");', ["draft"], 1, true],
    ['throw new Error("Unknown");', SIX, 2, true],
    ['throw new Error("Unknown");', SIX.slice(1), 2, false],
    ['throw new Error("Unknown");', SIX, 3, false],
  ])("%s below %j, with %i left, is reported: %s", (body, named, count, isReported) => {
    const left = ["void", "lost", "paid"].slice(0, count);
    expect(reportsOn(switching(`default: ${body}`, left, named))).toHaveLength(Number(isReported));
  });

  it("is the place for a placeholder", () => {
    const throwing = (left) => switching("default: throw new Error();", left);
    expect(reportsOn(throwing(["none", "unknown", ""]))).toEqual([]);
    expect(reportsOn(throwing(["none", "void"]))).toEqual(VOID);
  });
});

it.each([
  'switch (n) { case 1: case 2: case 3: return 1; } throw new Error("no");',
  'if (n === 1 || n === 2) return 1; if (n === 3) return 2; throw new Error("no");',
  'if (n === 1 || n === 2) f(1); else if (n === 3) f(2); else throw new Error("no");',
])("finds a member that reaches the throw in %s", (body) => {
  expect(reportsOn(`function f(n: 1 | 2 | 3 | 4): unknown { ${body} return; }`)).toEqual([
    "forgottenMembers 4",
  ]);
});

it("knows of a test that the compiler forgets in a callback", () => {
  const text = (test) => code`
    function f(job: { state: "draft" | "sent" | "void" }) {
      ${test}
      return () => { switch (job.state) { ${cases(["draft", "sent"])} default: throw new Error(); } };
    }
  `;
  expect(reportsOn(text('if (job.state === "void") return;'))).toEqual([]);
  expect(reportsOn(text(""))).toEqual(VOID);
});

describe("a ternary chain", () => {
  const tile = (last, left = '"book"', arm = "<p />") => code`
    declare global { namespace JSX { interface IntrinsicElements { p: object } } }
    const tile = (media: "song" | "clip" | "photo" | ${left}) =>
      <p>{media === "song" ? ${arm} : media === "clip" ? (${arm}) : media === "photo" ? <></> : ${last}}</p>;
  `;

  it.each(["null", "undefined", "<></>"])("renders nothing for one member with %s", (last) => {
    expect(reportsOn(tile(last))).toEqual(['forgottenMembers "book"']);
  });

  it.each([
    ["renders the last member", tile("<p />")],
    ["says why", tile("null /* A book has no preview. */")],
    ["leaves out two", tile("null", '"book" | "map"')],
    ["leaves out a placeholder", tile("null", '"idle" | undefined')],
    ["picks plain values", tile("null", '"book"', "1")],
  ])("is left alone if it %s", (_, text) => {
    expect(reportsOn(text)).toEqual([]);
  });
});

describe("the near copies of a switch", () => {
  const ALL = [...SIX, "void", "free"];
  const USUAL = [...SIX, "void"];
  const locale = (named, text, members = ALL) =>
    `export function f(code: ${union(members)}) { switch (code) { ${cases(named)} default: return "${text}"; } }`;
  const among = (others, own = locale(SIX, "own")) =>
    reportsOn(own, { files: Object.fromEntries(others.map((text, n) => [`l${n}.ts`, text])) });
  const copies = (count, named, members) =>
    Array.from({ length: count }, (_, n) => locale(named, n, members));

  it("show which member it lacks, and which they all leave out", () => {
    expect(among(copies(3, USUAL))).toEqual(VOID);
    expect(among(copies(3, USUAL), locale(USUAL, "own"))).toEqual([]);
  });

  it.each([
    ["are few", copies(2, USUAL)],
    ["disagree", [...copies(3, USUAL), ...copies(1, SIX)]],
    ["are over another union", copies(3, USUAL, [...ALL, "paid"])],
    ["name every member, and have another default", copies(3, ALL)],
  ])("show nothing if they %s", (_, others) => {
    expect(among(others)).toEqual([]);
  });

  it("show that the default they share is for no member", () => {
    const complete = Array(3).fill(locale(USUAL, "?", USUAL));
    expect(among(complete, locale(SIX, "?", USUAL))).toEqual(VOID);
  });
});

fixes(
  "names a member above a cast, which it still reaches",
  KIND_CALLS,
  code`
    ${KIND}function unreachable(value: never): never {
      throw new Error(String(value));
    }
    export function f(x: Kind): number {
      switch (x) {
        case "a":
        case "b":
          return 1;
    +    case "c": // TODO(typerung): handle "c"
        default:
          return unreachable(x as never);
      }
    }
  `,
);

holdsBack(
  "only offers a case where a placeholder also reaches the code below",
  ["forgottenMembers", "addCases", "markPartial"],
  code`
    ${KIND}export function f(x: Kind | "none"): void {
      switch (x) {
        case "a":
        case "b":
          return;
      }
      throw new Error("no");
    }
  `,
);

suggests(
  "only offers a case where the sign is a habit",
  KIND_CALLS,
  code`
    ${KIND}export function f(x: Kind): number {
      switch (x) {
        case "a":
          return 1;
        case "b":
    +    case "c": // TODO(typerung): handle "c"
        default:
          return 0;
      }
    }
  `,
);

suggests(
  "only offers a marker in a chain",
  ["f(1)", "f(4)", "f(9)"],
  code`
    export function f(x: 1 | 2 | 3 | 4): number {
      if (x === 1 || x === 2) return 1;
      if (x === 3) return 2;
    +  // TODO(typerung): handle 4
    +  x satisfies 4;
      throw new Error("no");
    }
  `,
);

it("takes `?.` to say that nothing happens without a value", () => {
  const text =
    'function f(r?: { why: "a" | "b" }) { switch (r?.why) { case "a": f(); break; case "b": f(r); } }';
  expect(reportsOn(text)).toEqual([]);
  expect(reportsOn(text, { listFallbackMembers: true })).toEqual(["missingMembers undefined"]);
});

it("sees no forgotten member in a throw below arms that all throw", () => {
  const text = (arm) => `function f(why: "a" | "b" | "c") {
    switch (why) { case "a": ${arm}; case "b": throw new Error("B"); default: throw new Error("Denied"); }
  }`;
  expect(reportsOn(text('throw new Error("A")'))).toEqual([]);
  expect(reportsOn(text("return"))).toEqual(['forgottenMembers "c"']);
});
