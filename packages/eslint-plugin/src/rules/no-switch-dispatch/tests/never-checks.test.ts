import { code } from "@typerung/contract/code";
import { fixes, ignores, strangers } from "./outcomes.ts";

const withDefault = (type, fallback) => code`
  export function run(key: ${type}): string {
    switch (key) {
      case "a": return "x";
      case "b": return "y";
      case "c": return "z";
      default: ${fallback}
    }
  }
`;

for (const [place, fallback] of Object.entries({
  "a message": "throw new Error(`Unknown ${key satisfies never}`);",
  "an argument": "throw new Error(String(key satisfies never));",
  "a return": "return key satisfies never;",
})) {
  fixes(
    `satisfies never in ${place}, behind a type guard`,
    withDefault('"a" | "b" | "c"', fallback),
    ["isKey(key)", "key satisfies never"],
    { calls: ["'a'", ...strangers("'a'")].map((key) => `run(${key})`) },
  );
}

ignores(
  "a fallback that checks which members are left",
  withDefault('"a" | "b" | "c" | "d"', 'key satisfies "d"; return "";'),
);

fixes(
  "a never check made with a type query",
  withDefault(
    '"a" | "b" | "c"',
    "{ const done: [typeof key] extends [never] ? 1 : 0 = 1; return String(done); }",
  ),
  ["isKey(key)"],
  { calls: ["run('a')", "run('other')"] },
);
