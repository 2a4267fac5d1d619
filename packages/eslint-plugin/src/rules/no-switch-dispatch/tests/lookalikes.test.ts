import { code } from "@typerung/contract/code";
import { lint } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import { noSwitchDispatch } from "../rule.ts";
import { ignores } from "./outcomes.ts";

ignores(
  "arms that all give the same",
  code`
    export function isVowel(letter: string): boolean {
      if (letter === "a") return true;
      if (letter === "e") return true;
      if (letter === "i") return true;
      return false;
    }
  `,
);

ignores(
  "arms that narrow a string to their own label",
  code`
    export function sizeOf(text: string): "s" | "m" | "l" | undefined {
      switch (text) {
        case "s": return "s";
        case "m": return "m";
        case "l": return "l";
        default: return undefined;
      }
    }
  `,
);

ignores(
  "arms that narrow the key's object by casts",
  code`
    interface Shape { kind: string }
    export function width(shape: Shape): number {
      switch (shape.kind) {
        case "dot": return 0;
        case "box": return (shape as Shape & { side: number }).side;
        case "disc": return (shape as Shape & { radius: number }).radius * 2;
        default: return NaN;
      }
    }
  `,
);

ignores(
  "early exits that go on to test the key in another way",
  code`
    export function count(text: string): number {
      if (text === "none") return 0;
      if (text === "pair") return 2;
      if (text === "dozen") return 12;
      if (text.trim() === "") return -1;
      return Number(text);
    }
  `,
);

it.each([
  ['"a" | "b" | "c"', ["x", "y + x", "z"], 0],
  ['"a" | "b" | "c"', ["x + y + z", "x * y * z", "x - y - z"], 1],
  ['"a" | "b" | "c"', ["x", "y + x", "-y"], 1],
  ["string", ["x", "y + x", "z"], 1],
])("a key of %s with the arms %j has %i findings, and one in strict", (key, [a, b, c], count) => {
  const text = code`
    export function f(key: ${key}, x: number, y: number, z: number): number {
      switch (key) {
        case "a": return ${a};
        case "b": return ${b};
        case "c": return ${c};
        default: return 0;
      }
    }
  `;
  const countWith = (options) => {
    const plugins = { t: { rules: { dispatch: noSwitchDispatch } } };
    const config = { plugins, rules: { "t/dispatch": ["error", options] } };
    return lint({ files: { "case.ts": text }, config }, "case.ts").length;
  };
  expect(countWith({})).toBe(count);
  expect(countWith(noSwitchDispatch.meta.docs.strictOptions)).toBe(1);
});
