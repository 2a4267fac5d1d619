import { programOf, sourceFileOf } from "@typerung/contract/memory-project";
import { expect, it, vi } from "vitest";
import { setFindings } from "../set-findings.ts";
import { tableFindings } from "../table-findings.ts";

function findingsIn(text) {
  const program = programOf({ files: { "case.ts": text } });
  const subject = { program, file: sourceFileOf(program, "case.ts"), settings: {} };
  return [...tableFindings(subject), ...setFindings(subject)];
}

const times = (count, line, joint = "\n") =>
  Array.from({ length: count }, (_, n) => line(n)).join(joint);

it("fixes 2,000 sets and tables in one file", () => {
  const findings = findingsIn(
    times(
      1000,
      (n) => `export const T${n} = { a: "x${n}", b: "y" };
      export const f${n} = (mode: string) => mode === "on${n}"; export const g${n} = () => [f${n}("on${n}"), f${n}("off${n}")];`,
    ),
  );
  expect(findings.filter(({ edits }) => edits)).toHaveLength(2000);
});

it("leaves a switch of 5,000 cases alone", () => {
  const cases = times(5000, (n) => `case "v${n}": return kind;`);
  expect(findingsIn(`function f(kind: string) { switch (kind) { ${cases} } } f("v1");`)).toEqual(
    [],
  );
});

it("fixes a table of 10,000 entries that are all read", () => {
  const text = `const T = { ${times(10_000, (n) => `k${n}: "v${n}",`)} };
    export const all: string[] = [${times(10_000, (n) => `T.k${n},`)}];`;
  expect(findingsIn(text).map(({ messageId }) => messageId)).toEqual(["looseTable"]);
});

it("leaves unrelated files unchecked when an importer shows a field to be open", () => {
  const program = programOf({
    files: {
      "case.ts": `export interface Part { type: string }
        export const isText = (part: Part) => part.type === "text";`,
      "importer.ts": `import type { Part } from "./case";
        export const part: Part = { type: String(1) };`,
      "unrelated.ts": "export const column = { type: 1 };",
    },
  });
  const lookUp = vi.spyOn(program.getTypeChecker(), "getSymbolAtLocation");
  expect(setFindings({ program, file: sourceFileOf(program, "case.ts"), settings: {} })).toEqual(
    [],
  );
  const files = lookUp.mock.calls.map(([node]) => node.getSourceFile());
  expect(files.includes(sourceFileOf(program, "importer.ts"))).toBe(true);
  expect(files.includes(sourceFileOf(program, "unrelated.ts"))).toBe(false);
});

it("ends on recursive types and functions", () => {
  const findings = findingsIn(`
    const T = { a: "x", b: "y" };
    function wrap(n: number) { return n ? [wrap(n - 1)] : T.a; }
    interface Tree { kind: string; children: Tree[] }
    export const tree: Tree = { kind: "branch", children: [{ kind: "leaf", children: [] }] };
    export const count = (node: Tree): number => (node.kind === "leaf" ? 1 : node.children.map(count).length);`);
  expect(findings.map(({ data }) => data.name)).toContain("kind");
});

it("reads half-typed code", () => {
  const findings = findingsIn(`
    const T = { a: "x", b: "y" };
    function f(mode: string) { return mode === "on" && T.a + mode. }
    f("on"); f("off"); f(`);
  expect(findings.map(({ data }) => data.name)).toContain("T");
});
