import { code } from "@typerung/contract/code";
import { closedCalls, fixes, fixesOnRequest, holdsBack, ignores, openCalls } from "./outcomes.ts";

const open = (count) => code`
  export function rank(word: string): number {
    switch (word) {
      ${Array.from({ length: count }, (_, n) => `case "w${n}": return ${n};`).join("\n")}
      default: return -1;
    }
  }
`;
holdsBack("a small open table, which its guard would make longer", open(3), "would be longer");
fixesOnRequest("an open table that saves lines, but no text", open(9), ["isWord(word)"], {
  calls: openCalls("rank($)", ["'w0'"]),
});
fixes("an open table that is shorter", open(20), ["isWord(word) ? rankByWord[word] : -1"], {
  calls: openCalls("rank($)", ["'w0'", "'w7'"]),
});

const calling = (fallback) => code`
  export function run(step: "a" | "b" | "c"): void {
    switch (step) {
      case "a": console.log(1); break;
      case "b": console.log(2); break;
      case "c": console.log(3); break;
      ${fallback}
    }
  }
`;
fixesOnRequest(
  "arms that hold logic, whose `satisfies never` the registry's type takes over",
  calling("default: step satisfies never;"),
  ['Record<"a" | "b" | "c", () => void>', "{\n  steps[step]?.();\n}"],
  { calls: closedCalls("run($)") },
);

const NEVER = "function assertNever(value: never): never { throw new Error(String(value)); }\n";
ignores("a switch that `assertNever` checks", NEVER + calling("default: assertNever(step);"));
ignores(
  "a switch whose fallback has a never check in its message",
  calling("default: throw new Error(String(step satisfies never));"),
);

ignores(
  "tests of a count",
  code`
    export function amount(n: number): string {
      if (n === 0) return "none";
      if (n === 1) return "one";
      if (n === 2) return "a pair";
      return "many";
    }
  `,
);

holdsBack(
  "a handler's type that would not fit on a line",
  code`
    type Row = Readonly<Record<string, string>>;
    export function run(key: "a" | "b" | "c", rowsThatWereAdded: readonly Row[], rowsThatWereRemoved: readonly Row[], rowsThatWereKept: readonly Row[]): void {
      switch (key) {
        case "a": console.log(rowsThatWereAdded); break;
        case "b": console.warn(rowsThatWereAdded, rowsThatWereRemoved); break;
        case "c": console.error(rowsThatWereAdded, rowsThatWereRemoved, rowsThatWereKept); break;
      }
    }
  `,
  "not fit on a line",
);
