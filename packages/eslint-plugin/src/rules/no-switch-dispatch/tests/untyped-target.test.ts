import { code } from "@typerung/contract/code";
import { fixes, strangers } from "./outcomes.ts";

for (const [name, fallback] of Object.entries({
  throws: 'throw new Error("unknown");',
  assigns: 'outcome = "plain";',
})) {
  fixes(
    `a variable that is any, and leaves it so, where the fallback ${name}`,
    code`
      type Tone = "good" | "bad" | "plain";
      export function toneOf(mode: "a" | "b" | "c"): Tone {
        let outcome;
        switch (mode) {
          case "a": outcome = "good"; break;
          case "b": outcome = "bad"; break;
          case "c": outcome = "good"; break;
          default: ${fallback}
        }
        return outcome;
      }
    `,
    ["let outcome;"],
    {
      compilerOptions: { strict: false },
      calls: ["'a'", "'b'", ...strangers("'a'")].map((key) => `toneOf(${key})`),
    },
  );
}

fixes(
  "a variable that is any, and that only a type reads",
  code`
    export function run(mode: "a" | "b" | "c") {
      let size;
      switch (mode) {
        case "a": size = 1; break;
        case "b": size = 2; break;
        case "c": size = 3; break;
        default: size = 0;
      }
      const other: typeof size = "x";
      return other;
    }
  `,
  ["let size;", "} else {"],
  { compilerOptions: { strict: false }, calls: ["run('a')", "run('other')"] },
);
