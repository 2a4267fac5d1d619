import { code } from "@typerung/contract/code";
import { fix, lint } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import { noSwitchDispatch } from "../rule.ts";
import { fixes, fixesOnRequest, holdsBack } from "./outcomes.ts";

const arms = (a, b, c) =>
  `case ${a}: return 1; case ${b}: return 2; case ${c}: return 3; default: return 0;`;
const KEY = 'key: "a" | "b" | "c"';
const letters = arms('"a"', '"b"', '"c"');
const levels = arms("Level.A", "Level.B", "Level.C");
const level = 'export enum Level { A = "a", B = "b", C = "c" }';

fixes(
  "a hoisted function that runs while the module loads",
  code`
  const twice = (${KEY}): number => rank(key) * 2;
  export const first = twice("b");
  function rank(${KEY}): number {
    switch (key) { ${letters} }
  }
`,
  ["};\n\nexport const first"],
  { calls: ["first"] },
);

fixes(
  "constants that are declared further down",
  code`
  export function rank(level: Level): number {
    switch (level) { case Level.A: return LOW; case Level.B: return 2; case Level.C: return 3; }
  }
  ${level}
  const LOW = 1;
  export const first = rank(Level.A);
`,
  ["const LOW = 1;\n\nconst"],
  { calls: ["first"] },
);

holdsBack(
  "a constant that is not there yet for an early call",
  code`
  export const first = rank("b");
  const LOW = 1;
  export function rank(${KEY}): number {
    switch (key) { case "a": return LOW; case "b": return 2; case "c": return 3; default: return 0; }
  }
`,
  "before one of its constants",
);

fixesOnRequest(
  "a variable that can change, with handlers",
  code`
  let limit = 1;
  export function raise(): void { limit++; }
  export function rank(${KEY}): number {
    switch (key) { case "a": return limit; case "b": return 2; case "c": return 3; default: return 0; }
  }
`,
  ["() => limit"],
  { calls: ["raise()", "rank('a')"] },
);

const importing = code`
  import { Level } from "./level";
  export function rank(level: Level): number {
    switch (level) { ${levels} }
  }
`;
fixes("an imported enum", importing, ["[Level.A]: 1"], {
  files: { "level.ts": level },
  calls: ["rank('a')"],
});
holdsBack("an enum from a file that imports this one", importing, "import cycle", {
  files: {
    "level.ts": `import { rank } from "./case";\n${level}\nexport const top = (): number => rank(Level.C);`,
  },
});

const cyclic = code`
  import "./other";
  export function rank(${KEY}): number {
    switch (key) { ${letters} }
  }
`;
holdsBack("a function that an import cycle calls at load", cyclic, "import cycle", {
  files: {
    "other.ts":
      'import { rank } from "./case";\nconst get = (): number => rank("a");\nexport const first = get();',
  },
});
fixes("a function that an import cycle only calls later", cyclic, ["rankByKey"], {
  files: {
    "other.ts": 'import { rank } from "./case";\nexport const get = (): number => rank("a");',
  },
  calls: ["rank('a')"],
});

fixes(
  "a namespace, overloads and a doc comment",
  code`
  export namespace Ranks {
    const TOP = 3;

    /** Ranks a key. */
    export function rank(key: "a"): number;
    export function rank(${KEY}): number;
    export function rank(${KEY}): number {
      switch (key) { case "a": return 1; case "b": return 2; case "c": return TOP; default: return 0; }
    }
  }
`,
  ["  };\n\n  /** Ranks a key. */"],
  { calls: ["Ranks.rank('c')"] },
);

fixes(
  "a switch outside any function",
  code`
  for (const word of ["a", "b", "c"] as const) {
    switch (word) { case "a": console.log(word); break; case "b": console.warn(word); break; case "c": console.error(); break; }
  }
`,
  ["wordHandlers[word]?.(word);"],
  { calls: ["0"] },
);

fixes(
  "a switch that is the body of an if",
  code`
  export function rank(isOn: boolean, ${KEY}): number {
    if (isOn) switch (key) { ${letters} }
    return -1;
  }
`,
  ["if (isOn)", "?? 0;"],
  { calls: ["rank(true, 'a')", "rank(true, 'z')", "rank(false, 'a')"] },
);

const setupFor = (text) => ({
  files: { "case.ts": text },
  config: { plugins: { t: { rules: { rule: noSwitchDispatch } } }, rules: { "t/rule": "error" } },
});

it("fixes a switch of 5,000 cases", () => {
  const cases = Array.from({ length: 5000 }, (_, n) => `case "k${n}":\nreturn ${n};`);
  const text = `export function f(key: string): number {\nswitch (key) {\n${cases.join("\n")}\ndefault: return 0; } }`;
  expect(fix(setupFor(text), ["case.ts"])["case.ts"]).toContain("k4999: 4999");
});

it("fixes 2,000 switches in a file", () => {
  const text = Array.from(
    { length: 2000 },
    (_, n) => `export function f${n}(${KEY}): number {\nswitch (key) { ${letters} }\n}`,
  );
  expect(fix(setupFor(text.join("\n")), ["case.ts"])["case.ts"]).not.toContain("switch");
});

it.each([
  "export function f(key: string) { switch (key) { case 'a': return ; case 'b': return g(; } }",
  "export function f(key: Missing) { switch (key) { case 'a': return 1; case 'b': return 2; case 'c': return 3; } }",
  "export function f(key: string) { switch (key) { case X.a: return 1; case X.b: return 2; case X.c: return 3; } }",
])("has nothing to say about %s", (text) => {
  expect(lint(setupFor(text), "case.ts").filter(({ ruleId }) => ruleId)).toEqual([]);
});
