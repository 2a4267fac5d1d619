import { code } from "@typerung/contract/code";
import { fixes, holdsBack } from "./outcomes.ts";

const table = (key, parameter) => code`
  type Key = "a" | "b" | "c";
  export function rank(${parameter}): number {
    switch (${key}) {
      case "a": return 1;
      case "b": return 2;
      case "c": return 3;
    }
  }
`;
const PLAIN = table("key", "key: Key");

for (const [name, text] of Object.entries({
  "a cast": table("text as Key", "text: string"),
  "a caller's cast": `${PLAIN}export const f = (text: string) => rank(text as Key);\n`,
  "parsed JSON": `${PLAIN}export function f(text: string) {
    const { key }: { key: Key } = JSON.parse(text);
    return rank(key);
  }\n`,
})) {
  holdsBack(`a table with no test, whose key comes from ${name}`, text, "unchecked data");
}

fixes("a table whose key is cast from a member", `${PLAIN}rank("a" as Key);\n`, ["satisfies"]);

holdsBack(
  "writing a `!` both as an entry and as the fallback",
  code`
    export function pick(key: string, list: string[]): string {
      switch (key) {
        case "a": return "x";
        case "b": return "y";
        case "c": return "z";
        case "d":
        default: return list.pop()!;
      }
    }
  `,
  "written twice",
);

fixes(
  "a comment after the switch, where the lookup ends in another",
  code`
    export function pick(key: string): number {
      switch (key) {
        case "a": return 1;
        case "b": return 2;
        case "c": return 3;
        default: return 0; // the rest
      } // all keys
    }
  `,
  ["?? 0; // the rest\n  // all keys\n"],
  { calls: ["pick('a')", "pick('z')"] },
);

fixes(
  "an arm with a `!` and two labels, by naming its handler",
  code`
    export function pick(key: string, list: string[]): string {
      switch (key) {
        case "a":
        case "b": return list.pop()!;
        case "c": return "y";
        case "d": return "z";
        default: return "";
      }
    }
  `,
  ['["b", handleA]'],
  { calls: ["pick('b', ['x'])"] },
);

fixes(
  "a function that says it may give undefined, with strict off",
  PLAIN.replace("): number", "): number | undefined").replace("return 1", "return Math.abs(1)"),
  [": undefined"],
  { compilerOptions: { strict: false }, calls: ["rank('a')", "rank('other')", "rank('toString')"] },
);

holdsBack(
  "a target with a call in it, where an arm throws",
  code`
    export function set(key: string, open: () => { size: number }): void {
      switch (key) {
        case "a": open().size = 1; break;
        case "b": open().size = 2; break;
        case "c": throw new Error("no");
      }
    }
  `,
  "before an arm throws",
);

holdsBack(
  "dropping a never check that runs a getter",
  code`
    export function rank(job: { get key(): "a" | "b" | "c" }): number {
      switch (job.key) {
        case "a": return 1;
        case "b": return 2;
        case "c": return 3;
        default:
          job.key satisfies never;
          throw new Error("no");
      }
    }
  `,
  "computed anew",
);

fixes(
  "a complete switch that may give undefined, where the lookup is too long for one statement",
  table("chosenRankingKey", "chosenRankingKey: Key").replace("): number", "): number | undefined"),
  ["}\n  return undefined;\n"],
  {
    compilerOptions: { noImplicitReturns: true, lib: ["es2019"] },
    calls: ["rank('a')", "rank('z')"],
  },
);

fixes(
  "a switch above a line that opens with a bracket, in a file with no semicolons",
  code`
    export function run(key: string): void {
      switch (key) {
        case "a":
          console.log(1)
          break
        case "b":
          console.log(2)
          break
        case "c":
          console.log(3)
          break
      }
      [1].forEach((each) => console.log(each))
    }
  `,
  [";[1].forEach"],
  { calls: ["run('a')"] },
);
