import { programOf, sourceFileOf } from "@typerung/contract/memory-project";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { canComplete } from "../../../syntax/index.ts";
import { memberAt, membersOf } from "../../../types/index.ts";
import { branchingsOf, labelsOf } from "../read-branchings.ts";

const parse = (text) => ts.createSourceFile("a.ts", text, ts.ScriptTarget.Latest, true);
const texts = (nodes) => nodes.map((node) => node.getText()).join(",");
const outline = (text) =>
  branchingsOf(parse(text)).map(
    ({ kind, subject, arms, fallback }) =>
      `${kind} ${subject.getText()}: ${arms.map((arm) => texts(arm.labels)).join(" / ")}` +
      (fallback ? ` / else(${texts(fallback.labels)})` : ""),
  );

describe("branchingsOf", () => {
  it.each([
    ["switch (x) { case 1: case 2: a(); case 3: default: b() }", ["switch x: 1,2 / else(3)"]],
    ["switch (x) { default: case 1: a(); case 2: }", ["switch x: 2 / else(1)"]],
    ["if (x === 1 || 2 == x) a(); else if ((x) === 3) b(); else c()", ["if x: 1,2 / 3 / else()"]],
    ["if (x === 1) return; if (x === 2) throw e; if (x === 3) a()", ["if x: 1 / 2 / 3"]],
    ["if (x === 1) a(); if (x === 2) b()", []],
    ["if (!x) a(); else if (K.A === x.k) b(); else if (K.B === x.k) c()", ["if x.k: K.A / K.B"]],
    ["if (a === x) f(); else if (b === x) g(); else if (y) h()", ["if x: a / b / else()"]],
    ["x === 1 ? a : (x === 2 ? b : y === 3 ? c : d)", ["ternary x: 1 / 2 / else()"]],
    ["if (x === 1 || y === 2) a(); else if (x === 3) b()", []],
  ])("reads %s", (text, expected) => {
    expect(outline(text)).toEqual(expected);
  });
});

describe("canComplete", () => {
  it.each([
    ["if (a) return; else if (b) throw e; else break", false],
    ["if (a) return; else if (b) throw e", true],
    ["try { return } catch { a() }", true],
    ["try { a() } finally { return }", false],
    ["while (true) { for (;;) break }", false],
    ["while (true) { if (a) break }", true],
    ["out: { for (;;) break out }", true],
    ["switch (a) { case 1: b(); default: return }", false],
    ["switch (a) { case 1: break; default: return }", true],
    ["switch (a) { case 1: return }", true],
  ])("%s: %s", (text, expected) => {
    expect(canComplete(parse(text).statements)).toBe(expected);
  });
});

describe("members", () => {
  function valuesIn(text) {
    const program = programOf({ files: { "a.ts": text } });
    const checker = program.getTypeChecker();
    const [branching] = branchingsOf(sourceFileOf(program, "a.ts"));
    const show = (member) => member.value?.name ?? member.value;
    return {
      members: membersOf(checker, checker.getTypeAtLocation(branching.subject))?.map(show),
      labels: labelsOf(branching).map((label) => show(memberAt(checker, label))),
    };
  }
  const over = (type, labels = "") => `function f<T extends 1 | 2>(x: ${type}) {
    switch (x) { ${labels} } }`;

  it.each([
    [`"1" | 1 | -1n | boolean | null | undefined`, ["1", 1, -1n, true, false, null, undefined]],
    ["T", [1, 2]],
    [`("a" | "b") & { brand: 1 }`, ["a", "b"]],
  ])("lists %s", (type, expected) => {
    expect(new Set(valuesIn(over(type)).members)).toEqual(new Set(expected));
  });

  it.each([`"a" | (string & {})`, "any", "1 | object"])("finds %s open", (type) => {
    expect(valuesIn(over(type)).members).toBeUndefined();
  });

  it("counts enum members of one value once", () => {
    const text = `enum E { A = 1, B = 1, C = 2 } ${over("E", "case E.B:")}`;
    expect(valuesIn(text)).toEqual({ members: [1, 2], labels: [1] });
  });

  it("tells unique symbols apart", () => {
    const text = `const a = Symbol(), b = Symbol(); ${over("typeof a | typeof b", "case b:")}`;
    expect(valuesIn(text)).toEqual({ members: ["a", "b"], labels: ["b"] });
  });
});
