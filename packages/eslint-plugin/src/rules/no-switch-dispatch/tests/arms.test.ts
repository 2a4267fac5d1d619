import { code } from "@typerung/contract/code";
import { closedCalls, fixes, fixesOnRequest, holdsBack, ignores, openCalls } from "./outcomes.ts";

const assigning = (key, declaration, fallback = "") => code`
  export function price(plan: ${key}, seats: number): number {
    ${declaration}
    const base = 5;
    switch (plan) {
      case "a": rate = 1; break;
      case "b": rate = 0; break;
      case "c": rate = 3; break;
      ${fallback}
    }
    return base + rate * seats;
  }
`;
const ABC = '"a" | "b" | "c"';

fixes(
  "a variable that becomes a const",
  assigning(ABC, "let rate: number;", "default: rate = seats;"),
  ["const rate: number = rateByPlan[plan] ?? seats;"],
  { calls: closedCalls("price($, 2)") },
);
fixes(
  "a variable that keeps its first value for other keys",
  assigning(ABC, "let rate = 7;"),
  ["rate = rateByPlan[plan] ?? rate;"],
  { calls: closedCalls("price($, 2)") },
);
fixes(
  "a variable with no annotation, where the fallback throws",
  assigning(ABC, "let rate;", 'default: throw new Error("no");'),
  ["=== undefined) {\n    throw", "const rate = "],
  { calls: closedCalls("price($, 2)") },
);
fixesOnRequest(
  "a variable under an open key",
  assigning("string", "let rate: number;", "default: rate = seats; break;"),
  ["const rate: number = isPlan(plan) ? rateByPlan[plan] : seats;"],
  { calls: openCalls("price($, 2)") },
);
holdsBack(
  "a target that later code needs narrowed",
  assigning(ABC, "let rate: string | number = String(seats);", "default: rate = 0;"),
  "exact types",
);

holdsBack(
  "a complete switch that other values pass through",
  code`
    export function f(key: ${ABC}, n: number): number {
      let result: number;
      switch (key) {
        case "a": result = Math.abs(n); break;
        case "b": result = Math.ceil(n); break;
        case "c": result = Math.sign(n); break;
      }
      console.log(n);
      return result;
    }
  `,
  "no longer skip",
);

holdsBack(
  "a complete switch that narrows the code below",
  code`
    export function f(key: ${ABC}, name?: string): number {
      if (name === undefined) {
        switch (key) { case "a": return 1; case "b": return 2; case "c": return 3; }
      }
      return name.length;
    }
  `,
  "counts on an arm having run",
);

fixesOnRequest(
  "fresh objects, typed by their context",
  code`
    interface Style { mode: "on" | "off"; tags: string[]; scale?: (n: number) => number }
    export function styleOf(key: ${ABC}): Style {
      switch (key) {
        case "a": return { mode: "on", tags: [] };
        case "b": return { mode: "off", tags: ["b"], scale: (n) => n * 2 };
        case "c": return { mode: "off", tags: [\`one
      two\`] };
      }
    }
  `,
  ['a: () => ({ mode: "on", tags: [] })'],
  { calls: ["styleOf('b')", "styleOf('c')", "styleOf('a') === styleOf('a')"] },
);

const armed = (arm, head = "function f") => code`
  const load = (n: number): Promise<number> => Promise.resolve(n);
  const useCount = (): number => 1;
  export ${head}(key: ${ABC}, size: number) {
    type Local = number;
    const half = size / 2;
    switch (key) {
      case "a": return ${arm};
      case "b": return Math.random() * useCount.length;
      case "c": return load.length;
      default: return half as Local;
    }
  }
`;
holdsBack("arms that compute with a parameter", armed("size + 1"), "the function's variables");
holdsBack("a directive", armed("1; // eslint-disable-line no-magic-numbers\n//"), "a comment");
holdsBack("a comma operator", armed("(console.log(1), 2)"), "several things");
ignores("an arm that reads a local", armed("half + 1"));
ignores("an await inside an arm", armed("1 + (await load(1))", "async function f"));
ignores("yield", armed("Number((yield 1) as unknown)", "function* f"));
ignores("arguments", armed("arguments.length"));
ignores("a hook", armed("useCount()"));
ignores("a local type", armed("1 satisfies Local"));

const shaped = (arm) => code`
  export function f(key: string): number {
    let [a, b] = [0, 0];
    switch (key) { case "a": ${arm} case "b": a = 2; break; case "c": a = 3; break; }
    return a + b;
  }
`;
ignores("fallthrough", shaped("a = 1;"));
ignores("an arm with two statements", shaped("a = 1; b = 1; break;"));
ignores("arms that assign different things", shaped("b = 1; break;"));
ignores("two arms and a fallback", shaped("default: break;"));

holdsBack(
  "writing a `!` twice",
  code`
    export function pick(key: string, list: string[]): string {
      switch (key) {
        case "a": case "b": return list.pop()!;
        case "c": return "y";
        case "d": return "z";
        default: return "";
      }
    }
  `,
  "written twice",
);
