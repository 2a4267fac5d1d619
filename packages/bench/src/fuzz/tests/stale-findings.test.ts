import { revisionSince } from "@typerung/analysis/project";
import { nodesOfKind } from "@typerung/analysis/syntax";
import { programOf, sourceFileOf } from "@typerung/contract/memory-project";
import { allRules } from "@typerung/plugin/rules/index";
import ts from "typescript";
import { expect, it } from "vitest";
import { findingsOf, staleFindings } from "../stale-findings.ts";

const API = `
export interface Order { orderId: string; userId: string }
export function cancel(orderId: string): void {}
export function greet(userId: string): void {}
export class Base { constructor(orderId: string) {} }
export function ship(speed: string): number { return speed === "express" ? 1 : 4; }
export function warm(): void { ship("express"); ship("standard"); }
`;

const IMPORTS = `import { Base, cancel, greet, ship, type Order } from "./api";
declare const anything: string;`;

const messagesOf = (program) =>
  findingsOf(program, allRules, [sourceFileOf(program, "api.ts")]).join("\n");

const programWith = (text) => programOf({ files: { "api.ts": API, "use.ts": IMPORTS + text } });

it.each([
  ["an argument", "export function f(userId: string) { @@ }", "cancel(userId);"],
  ["a property", "export function f(order: Order) { @@ }", "cancel(order.userId);"],
  ["a local", "export function f(order: Order) { @@ }", "const { userId: a } = order; cancel(a);"],
  ["a key", "export function f(userId: string, o: Order) { @@ }", "o = { ...o, orderId: userId };"],
  [
    "a result",
    "export function getUserId(order: Order): string { @@ return ''; }",
    "return order.orderId;",
  ],
  [
    "a call of super",
    "export class A extends Base { constructor(userId: string) { @@ } }",
    "super(userId);",
  ],
  [
    "a renamed import",
    "import { cancel as stop } from './api'; export function f(userId: string) { @@ } void stop;",
    "stop(userId);",
  ],
  ["a new function", "@@", "export function added(userId: string) { cancel(userId); }"],
  ["an open string", "export function f() { @@ }", "ship(anything);"],
])("sees %s come and go in another file", (_, frame, added) => {
  const [without, withIt] = ["", added].map((text) => programWith(frame.replace("@@", text)));
  expect(revisionSince(withIt, without.getSourceFiles())).toBeDefined();
  const seen = [without, withIt, without].map((program, at) => {
    // A comment makes a new program, of which no rule has an answer at hand.
    const latest = programWith(
      `${sourceFileOf(program, "use.ts").text.slice(IMPORTS.length)}// ${at}`,
    );
    const files = ["api.ts", "use.ts"].map((path) => sourceFileOf(latest, path));
    expect(staleFindings(latest, allRules, files)).toEqual([]);
    return messagesOf(latest);
  });
  expect(seen[1]).not.toBe(seen[0]);
  expect(seen[2]).toBe(seen[0]);
});

it("sees a flow through two edits", () => {
  const frame = (body, last) =>
    `export function f(): void { ${body} } export const g = (userId: string) => userId; ${last}`;
  const before = messagesOf(programWith(frame("", "")));
  const half = programWith(frame("", "const made = g('');"));
  findingsOf(half, allRules, [sourceFileOf(half, "use.ts")]);
  const after = programWith(frame("cancel(made);", "const made = g('');"));
  expect(staleFindings(after, allRules, [sourceFileOf(after, "api.ts")])).toEqual([]);
  expect(messagesOf(after)).not.toBe(before);
});

it("catches a rule that remembers too much", () => {
  const counts = new WeakMap();
  const forgetful = {
    name: "counting",
    meta: {},
    find({ program, file }) {
      const options = program.getCompilerOptions();
      counts.set(options, counts.get(options) ?? file.text.length);
      return [{ at: file, messageId: String(counts.get(options)) }];
    },
  };
  const stale = ["", "// longer"].map((text) => {
    const program = programWith(text);
    return staleFindings(program, [forgetful], [sourceFileOf(program, "use.ts")]).length;
  });
  expect(stale).toEqual([0, 2]);
});

// The compiler gives a type to the first question that enters such a circle, and `any` to the rest.
it.each(["held = @@;", "({ part: held } = { part: @@ });"])(
  "finds the same in circular inference through %s, whichever type is asked for first",
  (assignment) => {
    const text = `
    export function paint(roleId: string): void {}
    export function demo(row: { orderId: string }): void {
      let held;
      ${assignment.replace("@@", "Object.assign(paint(map.get(1)!.inner), { inner: row.orderId })")}
      const map = new Map([[1, held]]);
      paint(map.get(1)!.inner);
    }`;
    const findingsAfterAsking = (at) => {
      // Other options make a program that shares no facts with the last.
      const program = programOf({
        files: { "a.ts": text },
        compilerOptions: { maxNodeModuleJsDepth: at },
      });
      const file = sourceFileOf(program, "a.ts");
      const asked = nodesOfKind(file, ts.SyntaxKind.Identifier)[at];
      if (asked) program.getTypeChecker().getTypeAtLocation(asked);
      return asked && findingsOf(program, allRules, [file]).join("\n");
    };
    const outcomes = new Set();
    for (let at = 0, found; (found = findingsAfterAsking(at)); at++) outcomes.add(found);
    expect([...outcomes]).toHaveLength(1);
  },
);
