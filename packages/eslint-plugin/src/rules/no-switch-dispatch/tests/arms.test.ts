import { code } from "@typerung/contract/code";
import { fixes, holdsBack, ignores, strangers } from "./outcomes.ts";

const abc = (call) =>
  ["'a'", "'b'", "'c'", ...strangers("'a'")].map((key) => call.replace("$", key));
const members = (call) => abc(call).slice(0, 3);

fixes(
  "a variable that becomes a const",
  code`
  export function price(plan: string, seats: number): number {
    let rate: number;
    const base = 5;
    switch (plan) {
      case "a": rate = 1; break;
      case "b": rate = 0; break;
      case "c": rate = 3; break;
      default: rate = seats;
    }
    return base + rate * seats;
  }
`,
  ["const rate: number = rateByPlan.get(plan) ?? seats;"],
  { calls: abc("price($, 2)") },
);

fixes(
  "a variable with no annotation, and one of two in a declaration",
  code`
  export function f(key: string, mode: string): string {
    let label;
    if (key === "a") label = "A";
    else if (key === "b") label = "B";
    else if (key === "c") label = "C";
    else throw new Error("no");
    let count: number, other = 1;
    switch (mode) {
      case "a": count = other; break;
      case "b": count = 2; break;
      case "c": count = 3; break;
      default: return "none";
    }
    other++;
    return label.repeat(count + other);
  }
`,
  ["const label = "],
  { calls: [...abc("f($, 'a')"), ...abc("f('a', $)")] },
);

fixes(
  "a target that later code needs narrowed",
  code`
  export function f(key: string): number {
    let size: string | number | undefined = undefined;
    switch (key) {
      case "a": size = 1; break;
      case "b": size = 2; break;
      case "c": size = 3; break;
      default: size = 0;
    }
    return size * 2;
  }
`,
  ["new Map<string, number>"],
  { calls: abc("f($)") },
);

const assigned = (end) => code`
  export function f(key: "a" | "b" | "c", n: number): number {
    let result: number;
    switch (key) {
      case "a": result = n + 1; break;
      case "b": result = n * 2; break;
      case "c": result = -n; break;
    }
    ${end}
  }
`;
fixes(
  "a complete switch whose variable is the result",
  assigned("return result;"),
  ["const result: number = "],
  { calls: members("f($, 2)") },
);
holdsBack(
  "a complete switch that other values pass through",
  assigned("console.log(n); return result;"),
  "no longer skip",
);

fixes(
  "a state machine in a loop",
  code`
  type State = "a" | "b" | "c" | "d" | "e";
  export function walk(steps: number[]): State {
    let state: State = steps.length > 9 ? "e" : "a";
    for (const step of steps) {
      switch (state) {
        case "a": state = step > 0 ? "b" : "a"; break;
        case "b": state = step > 1 ? "c" : "a"; break;
        case "c": state = "d"; break;
        default: continue;
      }
      console.log(state);
    }
    return state;
  }
`,
  ["continue;"],
  { calls: ["walk([1, 2, 3, 4])", "walk([0, 1, 0])"] },
);

fixes(
  "calls that leave, in the middle of a function",
  code`
  export function f(key: string, first: number, second: string): void {
    console.log("before");
    switch (key) {
      case "a": console.log(first); return;
      case "b": { console.log(second); return; }
      case "c": throw new Error(second + first);
    }
    console.log("after");
  }
`,
  ["(_first, second) =>"],
  { calls: abc("f($, 1, 'x')") },
);

fixes(
  "fresh objects, typed by their context",
  code`
  interface Style { mode: "on" | "off"; tags: string[]; scale?: (n: number) => number }
  export function styleOf(key: "a" | "b" | "c"): Style {
    switch (key) {
      case "a": return { mode: "on", tags: [] };
      case "b": return { mode: "off", tags: ["b"], scale: (n) => n * 2 };
      case "c": return {
        mode: "off",
        tags: [\`one
    two\`],
      };
    }
  }
`,
  ['a: () => ({ mode: "on", tags: [] })'],
  { calls: [...members("styleOf($)"), "styleOf('a') === styleOf('a')"] },
);

fixes(
  "inferred return types, which stay as they are",
  code`
  export function light(key: "a" | "b" | "c") {
    switch (key) { case "a": return "red"; case "b": return "amber"; case "c": return "green"; }
  }
  export function shape(key: "a" | "b" | "c") {
    switch (key) { case "a": return { x: 1 }; case "b": return { y: true }; case "c": return { x: 2 }; }
  }
  export function grade(key: string) {
    switch (key) { case "a": return 1; case "b": return 2; case "c": return 3; }
    return undefined;
  }
  export const uses: ["red" | "amber" | "green", number | undefined, 1 | 2 | 3 | undefined] = [light("a"), shape("b").x, grade("c")];
`,
  ["as const satisfies"],
  { calls: ["uses", ...abc("grade($)")] },
);

holdsBack(
  "literals that a caller widens",
  code`
  function light(key: "a" | "b" | "c") {
    switch (key) { case "a": return "red"; case "b": return "amber"; case "c": return "green"; }
  }
  export let shown = light("a");
`,
  "widens",
);

const recursive = (type) => code`
  export function depth(key: ${type}, n: number) {
    switch (key) { case "a": return n; case "b": return depth("a", n + 1); case "c": return depth("b", n + 1); default: return 0; }
  }
`;
fixes("recursion with an inferred return type", recursive('"a" | "b" | "c"'), [": Record<"], {
  calls: abc("depth($, 1)"),
});
holdsBack(
  "recursion through a Map with an inferred return type",
  recursive("string"),
  "calls itself",
);

fixes(
  "a generator that returns",
  code`
  export function* steps(key: "a" | "b" | "c"): Generator<number, string> {
    yield 1;
    switch (key) { case "a": return "x"; case "b": return "y"; case "c": return "z"; }
  }
`,
  ["return stepsByKey[key];"],
  { calls: ["((run) => [run.next(), run.next()])(steps('b'))"] },
);

holdsBack(
  "a method that returns this",
  code`
  export class Pen {
    up(): this { return this; }
    move(key: "a" | "b" | "c"): this {
      switch (key) { case "a": return this.up(); case "b": return this; case "c": return this.up().up(); }
    }
  }
`,
  "no name",
);

const loaders =
  "const load = (n: number): Promise<number> => (n > 1 ? Promise.reject(new Error('big')) : Promise.resolve(n));";
fixes(
  "await inside try",
  code`
  ${loaders}
  export async function f(key: string, n: number): Promise<number> {
    try {
      switch (key) {
        case "a": return await load(n);
        case "b": return await load(n + 1);
        case "c": return await load(0);
        default: return -1;
      }
    } catch {
      return -2;
    }
  }
  export async function g(key: "a" | "b" | "c"): Promise<void> {
    switch (key) {
      case "a": await load(0); break;
      case "b": await load(1); break;
      case "c": await load(2); break;
    }
    console.log("done");
  }
  export async function h(key: "a" | "b" | "c"): Promise<number> {
    switch (key) { case "a": return load(0); case "b": return 7; case "c": return load(2); }
  }
`,
  ["await handler(n)"],
  { calls: [...abc("f($, 1)"), ...abc("g($)"), ...members("h($)")] },
);

const armed = (arm, head = "function f") => code`
  ${loaders}
  const useCount = (): number => 1;
  export ${head}(key: string) {
    type Local = number;
    switch (key) {
      case "a": return ${arm};
      case "b": return useCount.length satisfies number;
      case "c": return load.length;
      default: return 0 as Local;
    }
  }
`;
holdsBack("an await inside an arm", armed("1 + (await load(1))", "async function f"), "`await`");
holdsBack(
  "an await in only some arms",
  armed("await load(1)", "async function f"),
  "every arm would be awaited",
);
holdsBack("yield", armed("Number((yield 1) as unknown)", "function* f"), "`yield`");
holdsBack("arguments", armed("arguments.length"), "`arguments`");
holdsBack("a hook", armed("useCount()"), "a hook");
holdsBack("a local type", armed("1 satisfies Local"), "a local type");
holdsBack("a directive", armed("1; // eslint-disable-line no-magic-numbers\n//"), "a comment");

const shaped = (arm) => code`
  export function f(key: string, out: { a: number; b: number }): void {
    switch (key) { case "a": ${arm} case "b": out.a = 2; break; case "c": out.a = 3; break; }
  }
`;
ignores("fallthrough", shaped("out.a = 1;"));
ignores("an arm with two statements", shaped("out.a = 1; out.b = 1; break;"));
ignores("arms that assign different things", shaped("out.b = 1; break;"));
ignores("two arms and a fallback", shaped("default: break;"));

fixes(
  "arms that pick one of the function's variables, with a table beside them",
  code`
  export function f(key: "a" | "b" | "c", low: number, high: number): number {
    const middle = (low + high) / 2;
    switch (key) { case "a": return low; case "b": return middle; case "c": return high; default: return 0; }
  }
`,
  ["    a: low,"],
  { calls: abc("f($, 1, 5)") },
);

fixes(
  "arithmetic on constants, with a plain table",
  code`
  const MINUTE = 60;
  export function toSeconds(unit: string): number | undefined {
    switch (unit) { case "a": return MINUTE; case "b": return 60 * MINUTE; case "c": return 24 * 60 * MINUTE; }
  }
`,
  ['["b", 60 * MINUTE]'],
  { calls: abc("toSeconds($)") },
);

fixes(
  "JSX, whose type the file has no name for",
  code`
  export function Icon({ name, size }: { name: string; size: number }) {
    switch (name) {
      case "a": return <i data-size={size} />;
      case "b": return <b />;
      case "c": return <u />;
      default: return null;
    }
  }
`,
  ["(size: number) => React.JSX.Element"],
  {
    entry: "case.tsx",
    compilerOptions: { jsx: "react-jsx" },
    files: {
      "react.d.ts": code`
      declare namespace React.JSX { interface Element { type: string } }
      declare module "react/jsx-runtime" {
        export namespace JSX {
          interface Element extends React.JSX.Element {}
          interface IntrinsicElements { [tag: string]: object }
        }
      }
    `,
    },
  },
);

fixes(
  "an empty arm among promises",
  code`
  const save = (n: number): Promise<void> => Promise.resolve(console.log(n));
  export async function f(key: string): Promise<void> {
    switch (key) { case "a": return save(1); case "b": return save(2); case "c": return; default: throw new Error("no"); }
  }
`,
  ["() => void | Promise<void>"],
  { calls: abc("f($)") },
);

const guarded = (end) => code`
  export function f(key: "a" | "b" | "c", name?: string): number {
    if (name === undefined) {
      switch (key) { case "a": return 1; case "b": return 2; case "c": return 3; }
    }
    return ${end};
  }
`;
fixes("a complete switch that other values run out of", guarded("0"), ["Object.hasOwn("], {
  calls: abc("f($)"),
});
holdsBack(
  "a complete switch that narrows the code below",
  guarded("name.length"),
  "no longer skip",
);
