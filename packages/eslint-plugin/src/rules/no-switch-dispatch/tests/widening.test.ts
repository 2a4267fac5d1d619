import { code } from "@typerung/contract/code";
import { fixes, holdsBack } from "./outcomes.ts";

const ARMS = 'switch (key) { case "a": return "x"; case "b": return "y"; case "c": return "z"; }';
const KEY = 'key: "a" | "b" | "c"';
const withCaller = (caller) => `function pick(${KEY}) {\n  ${ARMS}\n}\n${caller}\n`;

fixes(
  "inferred literals that a caller needs exact",
  withCaller('export const v: "x" | "y" | "z" = pick("a");'),
  ["as const satisfies"],
  { calls: ["v"] },
);
fixes(
  "inferred literals that a caller widens",
  withCaller('export let v = pick("a"); v += "w";'),
  ['Record<"a" | "b" | "c", string> = {'],
  { calls: ["v"] },
);

for (const [name, caller] of Object.entries({
  "one caller and not another":
    'export let v = pick("a"); export const u: "x" | "y" | "z" = pick("b");',
  "another inferred return type": 'const f = () => pick("a"); export let v = f(); v = "w";',
  "a second name for the function": 'const f = pick; export let v = f("a"); v = "w";',
  "a callback": 'export let v = (["a"] as const).map(pick)[0]; v = "w";',
})) {
  holdsBack(`literals that widen through ${name}`, withCaller(caller), "exact types");
}

holdsBack(
  "literals that widen out of a function with no name",
  `export let v = (["a"] as const).map((${KEY}) => { ${ARMS} })[0]; v = "w";`,
  "exact types",
);

holdsBack(
  "a null among the values, which would be `any` with strict off",
  `export function pick(key: string): string { ${ARMS.replace('"y"', "null")} }`,
  "would be `any`",
  { compilerOptions: { strict: false, noImplicitAny: true } },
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
  "exact types",
);

holdsBack(
  "recursion with an inferred return type",
  code`
    export function depth(${KEY}, n: number) {
      switch (key) { case "a": return n; case "b": return depth("a", n + 1); case "c": return depth("b", n + 1); default: return 0; }
    }
  `,
  "exact types",
);
