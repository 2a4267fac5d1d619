import { code } from "@typerung/contract/code";
import { programOf, sourceFileOf } from "@typerung/contract/memory-project";
import ts from "typescript";
import { expect, test } from "vitest";
import { filesThatSee } from "../../../project/index.ts";
import { namesIn } from "../../../syntax/index.ts";
import { declarationsAt, propertiesNamed } from "../../declarations.ts";
import { writtenMember } from "../written-type.ts";

const TYPES = code`
  interface A { kind: "a"; id: string }
  interface B { kind: "b"; id: string }
  class Base { id = ""; self(): this { return this; } special(): this is Sub { return true; } }
  class Sub extends Base { override id = "sub"; own() { return [this.id, () => this.id]; } }
  interface Box<T> { value: T; inner: A }
  declare function box<T>(value: T): Box<T>;
  declare function load(key: string): Promise<A | undefined>;
  declare function looksSpecial(base: Base): base is Sub;
  declare function assertSub(base: Base): asserts base is Sub;
  declare function pick(key: "a"): A;
  declare function pick(key: "b"): B;
  declare function give(to: "a", value: A): void;
  declare function give(to: "b", value: B): void;
  declare function update<T>(old: T, change: Partial<T>): void;
  declare function both<T>(one: T, other: T): void;
  declare function keep<T>(value: T): T;
  declare function nest(value: { list: A[]; make?: () => B; either?: A | B }, ...more: A[]): void;
  declare const a: A, b: B, either: A | B, base: Base, sub: Sub;
`;

/** What the checker itself says that a name stands for. */
function byChecker(checker, name) {
  const { parent } = name;
  const holder = ts.isBindingElement(parent)
    ? checker.getTypeAtLocation(parent.parent)
    : ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent)
      ? checker.getContextualType(parent.parent)
      : undefined;
  return [checker.getSymbolAtLocation(name), ...propertiesNamed(checker, holder, name.text)]
    .flatMap((symbol) => checker.getRootSymbols(symbol))
    .flatMap((symbol) => symbol.declarations ?? []);
}

test.each([
  "(await load('k'))?.id; const found = await load('k'); found!.id; const { id } = a;",
  "either.id; if (either.kind === 'b') either.id;",
  "if (base instanceof Sub) base.id;",
  "if (looksSpecial(base)) base.id;",
  "if (base.special()) base.id;",
  "assertSub(base); base.id;",
  "box(b).value.id; box(b).inner.id; sub.self().id; pick('b').id;",
  "const x: any = y, y: any = x; x.self; let held: A | B = a; held.id;",
  "[a].filter((each) => each.id).map(({ id }) => id); for (const each of [b]) each.id;",
  "const { inner, value } = box(b); inner.id; value.id; load('k').then((got) => got?.id);",
  "[b].reduce((sum, each) => (each.id ? sum : a), a).id; [base].filter(looksSpecial).map((s) => s.id);",
  "give('b', { kind: 'b', id: '' });",
  "update(a, { id: '' }); both(b, { kind: 'b', id: '' }); keep<A>({ kind: 'a', id: '' });",
  "keep({ deep: { id: '' } }); [1].map(() => ({ id: '' })); [a].push({ kind: 'a', id: '' });",
  "nest({ list: [{ kind: 'a', id: '' }], make: () => ({ kind: 'b', id: '' }) }, a, { ...a, id: '' });",
  "nest({ list: [], either: { kind: 'b', id: '' } });",
])("names the same members as the checker in: %s", (statements) => {
  const program = programOf({ files: { "a.ts": `${TYPES}${statements}\nexport {};` } });
  const checker = program.getTypeChecker();
  const names = namesIn(sourceFileOf(program, "a.ts"), "id");
  const places = (declarations) => [...new Set(declarations.map(({ pos }) => pos))].sort();
  const quick = names.map((name) => places(declarationsAt(checker, name)));
  expect(quick).toEqual(names.map((name) => places(byChecker(checker, name))));
});

test("answers through calls and awaits, and ends on a variable that is defined by itself", () => {
  const text = `${TYPES}const p = q, q = p;\np.id;\n(await load('k'))?.id;\nexport {};`;
  const program = programOf({ files: { "a.ts": text } });
  const [looped, loaded] = namesIn(sourceFileOf(program, "a.ts"), "id")
    .slice(-2)
    .map(({ parent }) => writtenMember(program.getTypeChecker(), parent.expression, "id"));
  expect([looped, loaded.valueDeclaration.parent.name.text]).toEqual([undefined, "A"]);
});

test("a file is seen by its importers, and by all once a global declaration reaches it", () => {
  const files = {
    "a.ts": "export interface A {}",
    "b.ts": 'export * from "./a";',
    "c.ts": 'export type C = import("./b").A;',
    "d.ts": 'export const d = import("./c");',
    "e.ts": "export {};",
  };
  const seeing = (more) => {
    const program = programOf({ files: { ...files, ...more } });
    const found = [...filesThatSee(program, sourceFileOf(program, "a.ts"))].filter(
      (file) => !file.isDeclarationFile,
    );
    return found
      .map(({ fileName }) => fileName.at(-4))
      .sort()
      .join("");
  };
  expect(seeing({})).toBe("abcd");
  expect(seeing({ "g.ts": 'import type { C } from "./c"; declare global { const c: C; }' })).toBe(
    "abcdeg",
  );
});
