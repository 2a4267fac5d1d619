import { programOf, sourceFileOf } from "@typerung/contract/memory-project";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { nodesOfKind } from "../../../syntax/index.ts";
import { revisionSince } from "../revision.ts";

function revise(before, after, others = {}) {
  const [first, second] = [before, after].map((text) =>
    programOf({ files: { "a.tsx": `export {};\n${text}`, ...others } }),
  );
  return { first, second, revision: revisionSince(second, first.getSourceFiles()) };
}

const changed = (...texts) => revise(...texts).revision?.after.map((node) => node.getText());

describe("an edit that changes no type outside it", () => {
  it.each([
    ["a comment", "let a = 1;", "/** One. */\nlet a =\n  1; // one", []],
    [
      "a body with a written result",
      "function f(): string { return 'a'; } f();",
      "function f(): string { return 'b'; } f();",
      ["{ return 'b'; }"],
    ],
    [
      "a body that returns nothing",
      "class A { m() { f(); } } new A();",
      "class A { m() { g(); return; } } new A();",
      ["{ g(); return; }"],
    ],
    [
      "a component's markup",
      "const A = () => <a />; A();",
      "const A = () => <b>{c}</b>; A();",
      ["<b>{c}</b>"],
    ],
    [
      "a callback whose result is inferred, within a sealed body",
      "function f(): void { g(() => 1); } f();",
      "function f(): void { g(() => 'a'); } f();",
      ["{ g(() => 'a'); }"],
    ],
    [
      "two bodies at once",
      "function f() { a(); } function g() { a(); } f(g);",
      "function f() { b(); } function g() { c(); } f(g);",
      ["{ b(); }", "{ c(); }"],
    ],
    ["a declaration that nothing names", "", "export const a = f();", ["export const a = f();"]],
    ["a last statement", "let a = 1;", "let a = 1; f(a);", ["f(a);"]],
  ])("%s", (_, before, after, expected) => {
    expect(changed(before, after)).toEqual(expected);
  });
});

describe("an edit that may change a type elsewhere", () => {
  it.each([
    ["a parameter", "function f(a: string) {} f(b);", "function f(a: number) {} f(b);"],
    [
      "an inferred result",
      "const f = () => { return a; }; f();",
      "const f = () => { return b; }; f();",
    ],
    ["a first result", "function f() {} f();", "function f() { return a; } f();"],
    ["a generator", "function* f() { yield* a; } f();", "function* f() { yield* b; } f();"],
    ["a keyword", "const a = 'x'; f(a);", "let a = 'x'; f(a);"],
    ["an operator", "const a = -b; f(a);", "const a = !b; f(a);"],
    ["a member", "class A { a = 1; } new A();", "class A { a = 1; b = 2; } new A();"],
    ["a declaration that is named already", "f(a);", "const a = 1; f(a);"],
    ["a type that is named already", "let a: A;", "let a: A; type A = string;"],
    ["an assertion before a use", "let a; use(a);", "let a; check(a); use(a);"],
    ["a function's property", "function f() {}", "function f() {} f.key = 1;"],
    [
      "a field that its constructor types",
      "class A { a; constructor() { this.a = 1; } } new A();",
      "class A { a; constructor() { this.a = 'x'; } } new A();",
    ],
    [
      "an assignment that ends a narrowing",
      "let a: string | null = ''; function f() {} f();",
      "let a: string | null = ''; function f() { a = null; } f();",
    ],
  ])("%s", (_, before, after) => {
    expect(changed(before, after)).toBeUndefined();
  });

  it("an export that another file names", () => {
    expect(
      changed("", "export const a = 1;", { "b.ts": "import { a } from './a';" }),
    ).toBeUndefined();
    expect(changed("", "const a = 1;", { "b.ts": "import { a } from './a';" })).toHaveLength(1);
  });

  it("more bodies than a person edits at once", () => {
    const bodies = (count, call) => `f(${`() => { ${call}(); },`.repeat(count)});`;
    expect(changed(bodies(20, "a"), bodies(20, "b"))).toHaveLength(20);
    expect(changed(bodies(21, "a"), bodies(21, "b"))).toBeUndefined();
  });

  it("a new file", () => {
    const { first } = revise("", "");
    const second = programOf({ files: { "a.tsx": "export {};\n", "b.ts": "" } });
    expect(revisionSince(second, first.getSourceFiles())).toBeUndefined();
  });
});

it("follows each node outside the changed code into the new tree", () => {
  const { first, second, revision } = revise(
    "function f(a: string) { one(); } function g(b: string) {} f(g);",
    "function f(a: string) { two(three); } function g(b: string) {} f(g);",
  );
  const [olds, news] = [first, second].map((program) =>
    nodesOfKind(sourceFileOf(program, "a.tsx"), ts.SyntaxKind.Identifier),
  );
  expect(olds.map((node) => news.indexOf(revision.follow(node)))).toEqual([0, 1, -1, 4, 5, 6, 7]);
});
