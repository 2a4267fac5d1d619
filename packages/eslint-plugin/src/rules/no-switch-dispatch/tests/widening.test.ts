import { code } from "@typerung/contract/code";
import { fixes, holdsBack } from "./outcomes.ts";

const ARMS = 'switch (key) { case "a": return "x"; case "b": return "y"; case "c": return "z"; }';
const KEY = 'key: "a" | "b" | "c"';
const withCaller = (caller) => `function pick(${KEY}) {\n  ${ARMS}\n}\n${caller}\n`;

for (const [name, caller] of Object.entries({
  "a generic that is given an array": 'export let v = [...new Set([pick("a")])][0]; v = "w";',
  "another inferred return type": 'const f = () => pick("a"); export let v = f(); v = "w";',
  "a variable that evolves": 'export function f() { let a; a = pick("a"); let v = a; v = "w"; }',
  "a second name for the function": 'const f = pick; export let v = f("a"); v = "w";',
  "a callback": 'export let v = (["a"] as const).map(pick)[0]; v = "w";',
})) {
  holdsBack(`literals that widen through ${name}`, withCaller(caller), "widens");
}

holdsBack(
  "literals that widen out of a function with no name",
  `export let v = (["a"] as const).map((${KEY}) => { ${ARMS} })[0]; v = "w";`,
  "widens",
);

fixes(
  "inferred literals that are only printed, compared and joined",
  withCaller(code`
    console.log(pick("a"), pick("b") === "y");
    export const all = (["a", "b"] as const).map(pick).join();
  `),
  ["as const satisfies"],
);

fixes(
  "a null among the values, which would be `any` with strict off",
  code`
    export function pick(key: "a" | "b" | "c"): string {
      switch (key) {
        case "a": return "x";
        case "b": return null;
        case "c": return "z";
      }
    }
  `,
  [': Record<"a" | "b" | "c", string> = {'],
  { compilerOptions: { strict: false, noImplicitAny: true }, calls: ["pick('b')"] },
);

holdsBack(
  "a function that only ever returns true",
  code`
    function pick(key: string) {
      switch (key) {
        case "a": return true;
        case "b": throw new Error("no");
        case "c": return true;
      }
      return true;
    }
    export let v = pick("a");
    v = false;
  `,
  "widens",
);

holdsBack(
  "objects with different keys, in a variable that takes its type from them",
  code`
    export function size(key: string): number | undefined {
      let box;
      if (key === "a") box = { id: 1 };
      else if (key === "b") box = { id: 2, size: 2 };
      else if (key === "c") box = { id: 3 };
      else throw new Error("no");
      return box.size;
    }
  `,
  "no name at module level",
);

holdsBack(
  "returned objects with different keys, one of which stays behind",
  code`
    function box(key: string) {
      if (key === "a") return { id: 1 };
      if (key === "b") return { id: 2, size: 2 };
      if (key === "c") return { id: 3 };
      return { id: 0 };
    }
    export const size = box("b").size;
  `,
  "widens",
);
