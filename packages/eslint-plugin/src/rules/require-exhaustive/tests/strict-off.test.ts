import { expect, it } from "vitest";
import { KIND, KIND_CALLS } from "../../../../tests/exhaustive-cases.ts";
import { outcomeOf } from "../../../../tests/rule-outcomes.ts";
import { requireExhaustive } from "../rule.ts";

const sourceOf = (head, subject, before = "") =>
  `${KIND}${before}export function f(${head}) {
  switch (${subject}) { case "a": case "b": case "c": console.log(1); }
}`;
const outcome = (text, calls) =>
  outcomeOf(requireExhaustive, text, { compilerOptions: { strict: false }, calls });

it.each([
  ["an optional parameter", "x?: Kind", "x"],
  ["an alias with null", "x: Maybe", "x", "type Maybe = Kind | null; "],
  ["an optional property", "o: { x?: Kind }", "o.x"],
  ["a destructured Partial", "{ x }: Partial<{ x: Kind }>", "x"],
  ["an optional chain", "o: { x: Kind }", "o?.x"],
  ["a call's result", "", "read()", "declare function read(): Kind | undefined; "],
])("with strictNullChecks off, does not call %s `never`", async (_, ...parts) => {
  const text = sourceOf(...parts);
  expect(await outcome(text)).toEqual({ text, left: [] });
});

it("with strictNullChecks off, writes a guard that lets an absent value pass", async () => {
  const { text } = await outcome(sourceOf("x: Kind", "x"), [...KIND_CALLS, "f()", "f(null)"]);
  expect(text).toContain("x satisfies never");
});

it("with strictNullChecks off, writes a guard that still compiles once it is on", async () => {
  const source = `${KIND}export function f(x: Kind): number {
  switch (x) { case "a": case "b": return 1; case "c": return 2; }
}`;
  const { text } = await outcome(source, KIND_CALLS);
  expect(text).toContain("x satisfies never");
  expect(await outcomeOf(requireExhaustive, text)).toEqual({ text, left: [] });
});
