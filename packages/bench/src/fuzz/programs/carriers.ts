import { fill } from "./draft.ts";
import type { Scope } from "./scope.ts";

/** Ways to put a value of any type into another, each with ways to get it out. */
const BOXES: readonly (readonly [ins: readonly string[], outs: readonly string[]])[] = [
  [
    [
      "({ inner: # })",
      "({ ...{ inner: # }, size: 1 })",
      "({ get inner() { return #; } })",
      "Object.freeze({ inner: # })",
      "Object.assign({}, { inner: # })",
      "({ inner: # } as const)",
      "new (class { inner = #; })()",
    ],
    ["#.inner", '#["inner"]', "#?.inner", 'pluck(#, "inner")', "({ ...# }).inner"],
  ],
  [["({ inner: # })"], ["Object.values(#)[0]!", "Object.entries(#)[0]![1]"]],
  [
    ["[#]", "Array.of(#)", "[...[#]]", "[1].map(() => #)", "[[#]].flatMap((row) => row)"],
    [
      "#[0]!",
      "#.find(Boolean)!",
      "#.slice().pop()!",
      "#.map((each) => each)[0]!",
      "#.map((each) => ({ each }))[0]!.each",
      "#.reduce((first) => first)",
      "Array.from(#)[0]!",
      "[...#.entries()][0]![1]",
      "head(#)",
    ],
  ],
  [["([1, #] as const)", "paired(1, #)", "({ 1: # })"], ["#[1]"]],
  [
    ["(() => #)", "lazy(#)", "(function () { return #; })"],
    ["#()", "#.call(null)", "invoke(#)"],
  ],
  [["({ read() { return #; } })", "new Cell(#)"], ["#.read()"]],
  [["new Cell(#)", "boxed(#)", "wrapped(#)"], ["#.content"]],
  [["new Map([[1, #]])"], ["#.get(1)!", "[...#.values()][0]!", "[...#][0]![1]"]],
  [["new Map([[#, 1]])"], ["[...#.keys()][0]!"]],
  [["new Set([#])", "(function* () { yield #; })()"], ["[...#][0]!"]],
  [["({ [SLOT]: # })"], ["#[SLOT]", "#.slot"]],
  [["#"], ["same(#)", "note(#)", "through(#, (each) => each)", "(send(), #)"]],
];

/** Ways to give a value a name. */
const HOLDS = [
  "const @@ = #;",
  "let @@ = #;",
  "let @@;\n@@ = #;",
  "const { part: @@ } = { part: # };",
  "const [@@] = [#];",
  "const [, @@] = paired(0, #);",
  "const { part: [@@] } = { part: [#] as const };",
  "let @@;\n({ part: @@ } = { part: # });",
  "let @@;\n[@@] = [#];",
  "const @@Model = #;\nconst @@: typeof @@Model = @@Model;",
  "const @@List = [];\n@@List.push(#);\nconst @@ = @@List[0]!;",
  "const @@Make = () => #;\nconst @@: ReturnType<typeof @@Make> = @@Make();",
  "const { size: @@Size, ...@@Rest } = { size: 1, part: # };\nsend(@@Size);\nconst @@ = @@Rest.part;",
  "const @@Pick = (given = #) => given;\nconst @@ = @@Pick();",
];

/** Code for the same value, after it has gone through variables, containers and generics. */
export function carried(scope: Scope, value: string): string {
  const { dice } = scope;
  const depth = dice.oneIn(12) ? 5 + dice.below(4) : dice.below(3);
  const held = (code: string): string =>
    dice.oneIn(3) ? scope.local(fill(dice.favour(HOLDS), code)) : code;
  const boxes = Array.from({ length: depth }, () =>
    dice.pick(depth > 4 ? BOXES.slice(0, 1) : BOXES),
  );
  const packed = boxes.reduce((code, [ins]) => held(fill(dice.favour(ins), code)), value);
  return boxes.reduceRight((code, [, outs]) => fill(dice.favour(outs), held(code)), held(packed));
}
