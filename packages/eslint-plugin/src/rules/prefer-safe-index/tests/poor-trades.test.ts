import { code } from "@typerung/contract/code";
import { lint } from "@typerung/contract/memory-lint";
import { expect, it } from "vitest";
import { preferSafeIndex } from "../rule.ts";

function countIn(text, options = {}) {
  const config = {
    plugins: { t: { rules: { index: preferSafeIndex } } },
    rules: { "t/index": ["error", options] },
  };
  return lint({ files: { "case.ts": text }, config }, "case.ts").length;
}

const loop = (types, body) => code`
  export function run(${types}): void {
    for (let i = 0; i < a.length; i++) ${body};
  }
`;

it.each([
  ["the sole element", 'export const f = (a: string[]) => { return a.length === 1 ? a[0]! : "" };'],
  ["a typed array whose index is needed", loop("a: Int16Array, b: number[]", "b[i] = a[i]!")],
  ["two arrays of one type", loop("a: number[], b: number[]", "console.log(a[i]! - b[i]!)")],
])("only the strict config reports %s", (_, text) => {
  expect(countIn(text)).toBe(0);
  expect(countIn(text, preferSafeIndex.meta.docs.strictOptions)).toBe(1);
});

it.each([
  ["a typed array with no other use of the index", loop("a: Int16Array", "console.log(a[i]!)")],
  ["an array with a side table", loop("a: string[], b: boolean[]", "console.log(a[i]!, b[i]!)")],
])("every config reports %s", (_, text) => {
  expect(countIn(text)).toBe(1);
});
