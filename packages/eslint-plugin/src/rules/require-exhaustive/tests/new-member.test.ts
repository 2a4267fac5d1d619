import { programOf, sourceFileOf } from "@typerung/contract/memory-project";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { applyEdits } from "../../../edits/edit.ts";
import { requireExhaustive } from "../rule.ts";

// Each `/*+ … */` is the member that someone adds later.
const TYPES = `
type Kind = "a" | "b" | "c" /*+ | "d" */;
enum Colour { Red, Green, Blue, Crimson = Red /*+ , Black = 9 */ }
enum Lone { Only /*+ , Other */ }
enum Flag { A = "a".length, B = "bb".length, C = "ccc".length /*+ , D = "dddd".length */ }
const Mode = { A: "a", B: "b", C: "c" /*+ , D: "d" */ } as const;
declare const one: unique symbol, two: unique symbol, three: unique symbol, four: unique symbol;
type Shape = { kind: "a"; a: 1 } | { kind: "b"; b: 1 } | { kind: "c" } /*+ | { kind: "d" } */;
type Grouped = { kind: "a" | "b"; a: 1 } | { kind: "c" } /*+ | { kind: "d" } */;
type Uniform = { kind: Kind; a: 1 } | { kind: Kind; b: 1 };
type Optional = { kind: "a" } | { kind: "b" } | { kind?: undefined } /*+ | { kind: "d" } */;
type Id<T> = T & { brand: 1 };
declare function read(): Kind;
declare function shape(): Shape;
declare function act(): void;
class Box { #kind = read(); get kind() { return this.#kind; } get fresh() { return read(); } }
`;

const ABC = ['"a"', '"b"', '"c"'];
const SUBJECTS = {
  "a union": ["(x: Kind)", "x", ABC],
  "an enum with a repeated value": [
    "(x: Colour)",
    "x",
    ["Colour.Crimson", "Colour.Green", "Colour.Blue"],
  ],
  "a computed enum": ["(x: Flag)", "x", ["Flag.A", "Flag.B", "Flag.C"]],
  "a table's values": [
    "(x: (typeof Mode)[keyof typeof Mode])",
    "x",
    ["Mode.A", "Mode.B", "Mode.C"],
  ],
  "unique symbols": [
    "(x: typeof one | typeof two | typeof three /*+ | typeof four */)",
    "x",
    ["one", "two", "three"],
  ],
  "branded literals": ["(x: Kind & { brand: 1 })", "x", ABC],
  "numbers and a bigint": ["(x: -1 | 0 | 1n /*+ | 2 */)", "x", ["-1", "0", "1n"]],
  "a boolean and a string": ['(x: boolean | "a" /*+ | "d" */)', "x", ["true", "false", '"a"']],
  "null and undefined": ["(x?: Kind | null)", "x", [...ABC, "null", "undefined"]],
  "a type parameter": ["<T extends Kind>(x: T)", "x", ABC],
  "a generic object": ["<T extends Shape>(x: T)", "x.kind", ABC],
  "an indexed generic": ['<T extends Shape>(x: T["kind"])', "x", ABC],
  "a union of objects": ["(x: Shape)", "x.kind", ABC],
  "a nested union": ["(x: { shape: Shape })", "x.shape.kind", ABC],
  "objects with two tags": ["(x: Grouped)", "x.kind", ABC],
  "objects with one tag type": ["(x: Uniform)", "x.kind", ABC],

  "objects with branded tags": [
    '(x: { kind: Id<"a"> } | { kind: Id<"b"> } | { kind: Id<"c"> } /*+ | { kind: Id<"d"> } */)',
    "x.kind",
    ABC,
  ],
  "a single object": ["(x: { kind: Kind })", "x.kind", ABC],
  "a destructured tag": ["({ kind }: Shape)", "kind", ABC],
  "a bracketed tag": ["(x: Shape)", 'x["kind"]', ABC],
  "a tuple element": ["(x: [Shape])", "x[0].kind", ABC],
  "an element by a fixed key": ["(x: Kind[], i: number)", "x[i]", ABC],
  "a plain getter": ["(x: Box)", "x.kind", ABC],
  typeof: [
    "(x: string | number | (() => void) /*+ | boolean */)",
    "typeof x",
    ['"string"', '"number"', '"function"'],
  ],
  "typeof a property": [
    "(x: { v: string | 1 | Date /*+ | boolean */ })",
    "typeof x.v",
    ['"string"', '"number"', '"object"'],
  ],
};
const SWITCH_SUBJECTS = {
  "an enum of one": ["(x: Lone)", "x", ["Lone.Only"]],
  "a boolean": ['(x: boolean /*+ | "d" */)', "x", ["true", "false"]],
  "an optional tag": ["(x: Optional)", "x.kind", ['"a"', '"b"', "undefined"]],
  "a call": ["()", "read()", ABC],
  "a call's tag": ["()", "shape().kind", ABC],
  "a busy getter": ["(x: Box)", "x.fresh", ABC],
  "an optional chain": ["(x?: Shape)", "x?.kind", [...ABC, "undefined"]],
  "an element by a changing key": ["(x: Kind[], i: number)", "x[i++]", ABC],
  "a value with a default": ["(x?: Kind)", 'x ?? "a"', ABC],
  "a cast": ["(x: string)", "x as Kind", ABC],
};

const cases = (labels, body) => labels.map((label) => `case ${label}: ${body}`).join("\n");
const tests = (subject, labels, body, joint) =>
  labels.map((label) => `if (${subject} === ${label}) { ${body} }`).join(joint);
const SWITCHES = {
  "a switch that breaks": (x, labels) => `switch (${x}) {\n${cases(labels, "act(); break;")}\n}`,
  "a switch that returns": (x, labels) => `switch (${x}) {\n${cases(labels, "return 1;")}\n}`,
  "a switch with a default": (x, labels) =>
    `switch (${x}) {\n${cases(labels, "return 1;")}\ndefault: throw new Error();\n}`,
};
const CHAINS = {
  "an else-if chain": (x, labels) => tests(x, labels, "act();", " else "),
  "early exits": (x, labels) => `${tests(x, labels, "return 1;", "\n")}\nreturn 0;`,
};

const combine = (subjects, forms) =>
  Object.entries(subjects).flatMap(([what, [head, subject, labels]]) =>
    Object.entries(forms).map(([form, write]) => ({
      name: `${form} on ${what}`,
      text: `${head} {\n${write(subject, labels)}\n}`,
    })),
  );
const samples = [
  ...combine(SUBJECTS, { ...SWITCHES, ...CHAINS }),
  ...combine(SWITCH_SUBJECTS, SWITCHES),
  ...combine(
    { "a variable named type": ["(type: Kind)", "type", ABC] },
    { "a switch that breaks": SWITCHES["a switch that breaks"] },
  ),
];
const source =
  TYPES + samples.map(({ text }, index) => `export function f${index}${text}`).join("\n");

describe.each([
  ["strict on", {}],
  ["strict off", { strict: false }],
  ["unreachable code forbidden", { allowUnreachableCode: false }],
])("with %s", (_, compilerOptions) => {
  function compile(text) {
    const program = programOf({ files: { "a.ts": text }, compilerOptions });
    const file = sourceFileOf(program, "a.ts");
    const functions = file.statements.filter((each) => ts.isFunctionDeclaration(each) && each.body);
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    const failing = samples.filter((_, index) =>
      errors.some(({ start }) => functions[index].pos <= start && start < functions[index].end),
    );
    const findings = requireExhaustive.find({ file, program, settings: {}, cwd: "/" }, [{}]);
    return { findings, failing: failing.map(({ name }) => name) };
  }
  // Without `strictNullChecks`, code that tests for `undefined` gets no guard.
  const guardable = samples.filter(
    ({ text }) => compilerOptions.strict !== false || !/(?:case|===) undefined/.test(text),
  );
  const grown = (text) => text.replace(/\/\*\+(.*?)\*\//g, "$1");

  it("a new member compiles before the fix, and never after it", () => {
    const before = compile(source);
    expect(before.failing).toEqual([]);
    expect(compile(grown(source)).failing).toEqual([]);

    const fixed = applyEdits(
      source,
      before.findings.flatMap(({ edits, suggestions }) => edits ?? suggestions[0].edits),
    );
    expect(compile(fixed).failing).toEqual([]);
    const { failing } = compile(grown(fixed));
    expect(failing).toEqual(guardable.map(({ name }) => name));
    expect(compile(fixed).findings).toEqual([]);
  });
});
