import { code } from "@typerung/contract/code";
import { lint } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import { noSwitchDispatch } from "../rule.ts";

const config = {
  plugins: { t: { rules: { dispatch: noSwitchDispatch } } },
  rules: { "t/dispatch": "error" },
};

it.each([
  ['name === "d" && isLoud', 0],
  ['name.startsWith("x-")', 0],
  ["isLoud", 1],
])("a chain that goes on with else if (%s) has %i findings", (test, findings) => {
  const text = code`
    export function say(name: string, isLoud: boolean): void {
      if (name === "a") console.log(1);
      else if (name === "b") console.log(2);
      else if (name === "c") console.log(3);
      else if (${test}) console.log(4);
    }
  `;
  expect(lint({ files: { "case.ts": text }, config }, "case.ts")).toHaveLength(findings);
});
