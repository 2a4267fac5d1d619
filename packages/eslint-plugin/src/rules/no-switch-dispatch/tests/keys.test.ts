import { code } from "@typerung/contract/code";
import { fixes, holdsBack, ignores, strangers } from "./outcomes.ts";

const each = (call, members) =>
  [...members, ...strangers(members[0])].map((key) => call.replace("$", key));

fixes(
  "a void function, which still does nothing for other values",
  code`
  type Signal = "start" | "stop" | "pause";
  export function send(signal: Signal, job: string): void {
    switch (signal) {
      case "start": console.log("start", job); break;
      case "stop": console.warn("stop"); break;
      case "pause": break;
    }
  }
`,
  ["satisfies Record<Signal, (job: string) => void>"],
  { calls: each("send($, 'j')", ["'start'", "'stop'", "'pause'"]) },
);

fixes(
  "labels that every object answers to",
  code`
  export function rank(word: "constructor" | "__proto__" | "toString"): number {
    switch (word) {
      case "constructor": return 1;
      case "__proto__": return 2;
      case "toString": return 3;
      default: return 0;
    }
  }
`,
  ['["__proto__"]: 2'],
  { calls: each("rank($)", ["'toString'", "'valueOf'"]) },
);

fixes(
  "numbers, which their text must not match",
  code`
  export function sign(step: -1 | 0 | 1): string {
    switch (step) {
      case -1: return "down";
      case 0: return "level";
      case 1: return "up";
      default: return "unknown";
    }
  }
`,
  ["[-1]:", 'typeof step === "number"'],
  { calls: each("sign($)", ["1", "'1'", "-1", "-0", "1n"]) },
);

fixes(
  '1 beside "1", null and undefined',
  code`
  export function tell(cell: string | number | null | undefined): string {
    switch (cell) {
      case 1: return "number";
      case "1": return "text";
      case null: return "null";
      case undefined: return "missing";
      default: return "other";
    }
  }
`,
  ["new Map<"],
  { calls: each("tell($)", ["1", "'1'", "'null'", "'undefined'"]) },
);

fixes(
  "an optional key",
  code`
  type Size = "s" | "m" | "l";
  export function width(size?: Size): number | undefined {
    switch (size) {
      case "s": return 1;
      case "m": return 2;
      case "l": return 3;
      default: return undefined;
    }
  }
`,
  ["Record<Size, number>"],
  { calls: each("width($)", ["'s'"]) },
);

fixes(
  "numeric and const enums, with members of equal value",
  code`
  export enum Level { Low, Mid, High, Top = High }
  const enum Tone { Calm = "calm", Loud = "loud" }
  export function toneOf(level: Level): Tone {
    switch (level) {
      case Level.Low: return Tone.Calm;
      case Level.Mid: return Tone.Calm;
      case Level.Top: return Tone.Loud;
      default: throw new Error("no level");
    }
  }
`,
  ["[Level.Top]: Tone.Loud", "Record<Level, Tone>"],
  { calls: each("toneOf($)", ["0", "2", "'0'", "'Low'"]) },
);

fixes(
  "a default in the middle that shares its body with a case",
  code`
  type Fit = "fill" | "cover" | "none" | "auto";
  export function scale(fit: Fit, size: number): number {
    switch (fit) {
      case "fill": return size * 2;
      case "auto":
      default: return size;
      case "cover": return size * 3;
      case "none": return 0;
    }
  }
`,
  ["auto: (size) => size"],
  { calls: each("scale($, 5)", ["'fill'", "'auto'", "'none'"]) },
);

fixes(
  "some members and a fallback for the rest",
  code`
  type Day = "mon" | "tue" | "wed" | "thu" | "fri";
  export function hours(day: Day): number | null {
    switch (day) {
      case "mon": return 8;
      case "tue": return null;
      case "wed": return 0;
      default: return 6;
    }
  }
`,
  ["new Map<Day, number | null>"],
  { calls: each("hours($)", ["'mon'", "'tue'", "'wed'", "'fri'"]) },
);

fixes(
  "a key with side effects, read once and before the target",
  code`
  const box = { total: 0, get mode(): "a" | "b" | "c" { console.log("read"); box.total += 100; return "b"; } };
  export function add(): number {
    switch (box.mode) {
      case "a": box.total += 1; break;
      case "b": box.total += 2; break;
      case "c": box.total += 3; break;
    }
    return box.total;
  }
`,
  ["const mode = box.mode;"],
  { calls: ["add()", "add()"] },
);

fixes(
  "assertNever in the default",
  code`
  type Shape = "dot" | "line" | "box";
  function assertNever(value: never): never { throw new Error(String(value)); }
  export function corners<S extends Shape>(shape: S): number {
    switch (shape) {
      case "dot": return 1;
      case "line": return 2;
      case "box": return 4;
      default: return assertNever(shape);
    }
  }
`,
  ["value is Shape", "assertNever(shape)"],
  { calls: each("corners($)", ["'dot'"]) },
);

fixes(
  "a never check on the object",
  code`
  type Pet = { kind: "cat"; name: string } | { kind: "dog"; name: string } | { kind: "eel"; name: string };
  export function greet(pet: Pet): string {
    switch (pet.kind) {
      case "cat": return "Meow, " + pet.name;
      case "dog": return "Woof, " + pet.name;
      case "eel": return "...";
      default: {
        const unknown: never = pet;
        throw new Error(JSON.stringify(unknown));
      }
    }
  }
`,
  ['Record<Pet["kind"]'],
  { calls: each("greet({ kind: $, name: 'Al' })", ["'cat'"]) },
);

fixes(
  "satisfies never, which the registry's type takes over",
  code`
  export function run(step: "a" | "b" | "c"): void {
    switch (step) {
      case "a": console.log(1); break;
      case "b": console.log(2); break;
      case "c": console.log(3); break;
      default: step satisfies never;
    }
  }
`,
  ['Record<"a" | "b" | "c", () => void>'],
  { calls: each("run($)", ["'a'"]) },
);

fixes(
  "a key that earlier code has narrowed",
  code`
  type State = "new" | "open" | "held" | "done";
  export function next(state: State): State {
    if (state.length > 9) throw new Error(state);
    if (state === "done") throw new Error("finished");
    console.log(state);
    switch (state) {
      case "new": return "open";
      case "open": return "done";
      case "held": return "open";
    }
  }
`,
  ['Exclude<State, "done">'],
  { calls: ["next('new')", "next('done')"] },
);

fixes(
  "a key whose type the file has not imported",
  code`
  import { currentTheme } from "./theme";
  export function ink(): string {
    switch (currentTheme()) {
      case "light": return "black";
      case "dark": return "white";
      case "sepia": return "brown";
    }
  }
`,
  ["{ currentTheme, type Theme }"],
  {
    files: {
      "theme.ts":
        'export type Theme = "light" | "dark" | "sepia";\nexport const currentTheme = (): Theme => "dark";',
    },
    calls: ["ink()"],
  },
);

fixes(
  "a run of ifs, with the key used in the fallback",
  code`
  export function unit(name: string, count: number): number {
    if (name === "s" || name === "sec") return count;
    if (name === "m") return count * 60;
    if ("h" === name) return count * 3600;
    throw new Error(\`Unknown unit: \${String(name)}\`);
  }
`,
  ["if (!handler) {"],
  { calls: each("unit($, 2)", ["'s'", "'sec'", "'h'"]) },
);

fixes(
  "a file with its own Map, Object and Record",
  code`
  export class Map {}
  export type Record = 1;
  export function a(key: string): number {
    switch (key) { case "a": return 1; case "b": return 2; case "c": return 3; default: return 0; }
  }
  export function b(key: "a" | "b" | "c"): number {
    switch (key) { case "a": return 1; case "b": return 2; case "c": return 3; }
  }
`,
  ["new globalThis.Map<", "globalThis.Record<"],
  { calls: ["a('a')", "b('b')"] },
);

const chain = (test) => code`
  const box = { get name(): string { return "a"; } };
  export function f(name: string): number {
    if (${test} "a") return 1;
    else if (${test} "b") return name.length;
    else if (${test} "c") return 3;
    return box.name.length;
  }
`;
holdsBack("a chain that calls a getter for each test", chain("box.name ==="), "computed anew");
holdsBack("a chain that converts its key", chain("name =="), "converts the key");

holdsBack(
  "duplicate labels, of which one is a bug",
  code`
  const FIRST = "a";
  export function f(key: string): number {
    switch (key) { case FIRST: return 1; case "b": return 2; case \`a\`: return 3; default: return 0; }
  }
`,
  "same value",
);

const over = (type, rest = "") => code`
  export function f(key: ${type}): void {
    switch (key) {
      case "a": console.log(1); break;
      case "b": console.log(2); break;
      case "c": console.log(3); break;
      ${rest}
    }
  }
`;
ignores("a missing member", over('"a" | "b" | "c" | "d"'));
ignores("a switch that is partial on purpose", over("string", "// no default"));
ignores(
  "a scaffolded case",
  over('"a" | "b" | "c" | "d"', 'case "d": // TODO(typerung): decide\nbreak;'),
);
ignores("a key of type any", over("any"));
ignores("a key of type unknown", over("unknown"));
ignores(
  "a complete switch that an object cannot hold",
  over('"a" | "b" | "c" | null', "case null: console.log(); break;"),
);
ignores("a label that is a variable", over("string", "case key.trim(): console.log(); break;"));
ignores(
  "an open number whose arms are no constants",
  code`
  export function f(key: number): number {
    switch (key) { case 1: return Date.now(); case 2: return 4; case 3: return 9; default: return 0; }
  }
`,
);

fixes(
  "assertNever below the switch",
  code`
  function assertNever(value: never): never { throw new Error(String(value)); }
  export function f(key: "a" | "b" | "c"): number {
    switch (key) { case "a": return 1; case "b": return 2; case "c": return 3; }
    assertNever(key);
  }
`,
  ["if (isKey(key)) {"],
  { calls: each("f($)", ["'a'"]) },
);

fixes(
  "some members, with a return below for the rest",
  code`
  export function f(key: "a" | "b" | "c" | "d" | "e"): number {
    switch (key) { case "a": return 1; case "b": return 2; case "c": return 3; }
    return 0;
  }
`,
  [".get(key) ?? 0"],
  { calls: each("f($)", ["'a'", "'d'"]) },
);
