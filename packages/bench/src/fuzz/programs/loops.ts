import { fill } from "./draft.ts";
import type { Scope } from "./scope.ts";
import { sink } from "./sinks.ts";

/** What may happen to a collection, `#`, between a check and a read. */
const THREATS = [
  "send(1);",
  "#.pop();",
  '#[0] = "changed";',
  "#.length = 1;",
  "#.reverse();",
  "const alias = #;\nalias.shift();",
  "same(#).shift();",
  "through(#, (list) => list.pop());",
  "[#].forEach((list) => list.pop());",
  "({ list: # }).list.pop();",
  '[#[0]] = ["changed"];',
  'Object.assign(#, ["changed"]);',
  '# = ["replaced"];',
  "shrink();",
  "void shrinker.next;",
  "send(`${String(shrinker)}`);",
];

/** Names that a rewrite might want for itself. */
const RIVALS = ["item", "name", "userId", "value", "entry", "first", "last", "element"];

/** Adds code that reads a collection with `!`, where a loop or a check shows the element is there. */
export function indexedRead(scope: Scope): void {
  const { dice, lines } = scope;
  lines.push("{");
  if (dice.oneIn(4))
    lines.push(
      fill('const # = "rival";\nsend(#);', dice.pick(RIVALS.filter((name) => name !== "userId"))),
    );
  dice.make(
    () => overArray(scope),
    () => overArray(scope),
    () => (dice.oneIn(3) ? overMap(scope) : overObject(scope)),
  );
  lines.push("}");
}

function overArray(scope: Scope): void {
  const { dice, draft, lines } = scope;
  const values = dice.favour([
    '["a", "b", "c"]',
    "[]",
    '["", "b"]',
    'Object.assign(new Array(3), { 1: "b" })',
  ]);
  const stem = dice.pick(["items", "names", "userIds", "data", "entries"]);
  const list = dice.make(
    () => scope.take(stem, "string[]", values),
    () => scope.local(`const @@: string[] = ${values};`, `${stem}Copy`),
    () => scope.local(`let @@ = [${scope.id()}, "b"];`, "values"),
    () => `${scope.take("cart", "{ items: string[] }", `{ items: ${values} }`)}.items`,
    () => draft.declare("queue", `const @@: string[] = ${values};`),
  );
  const threat = dice.oneIn(2) ? fill(dice.favour(THREATS), list) : "";
  if (threat.includes("shrink(")) lines.push(`const shrink = () => ${list}.pop();`);
  if (threat.includes("shrinker")) {
    lines.push(
      `const shrinker = {\nget next() { return ${list}.pop(); },\ntoString: () => ${list}.pop() ?? "",\n};`,
    );
  }
  const loop = (head: string): [string, string] => [fill(head, list), `${list}[i]!`];
  const [head, read] = dice.favour([
    loop("for (let i = 0; i < #.length; i++) {"),
    loop("for (let i = 0; #.length > i; i += 1) {"),
    loop("for (let i = 0, size = #.length; i < size; ++i) {"),
    loop("for (var i = 0; i < #.length; i++) {"),
    loop(`${draft.name("outer")}: for (let i = 1; i < #.length; i++) {`),
    [`if (${list}.length > 0) {`, `${list}[0]!`],
    [`if (${list}.length) {`, `${list}[${list}.length - 1]!`],
    [`if (${list}.length === 0) throw new RangeError("empty");\n{`, `${list}[0]!`],
    [`if (${list}.length >= 2 && ${scope.flag()}) {`, `${list}[1]!`],
    [`if (${list}[0]) {`, `${list}[0]!`],
  ] as const);
  const extras = read.includes("[i]")
    ? [
        "send(i);",
        "if (i === 1) continue;",
        "if (i === 0) i++;",
        `send(${list}[i + 1]);`,
        `{\nconst i = 0;\nsend(${read});\n}`,
      ]
    : [];
  body(scope, head, read, [
    threat,
    dice.oneIn(2) ? dice.pick([`send(${read}[0]!);`, ...extras]) : "",
  ]);
  lines.push(`send(${list});`);
}

function overObject(scope: Scope): void {
  const { dice, lines } = scope;
  const value = dice.favour([
    '{ a: "x", b: "" }',
    '{ 2: "x", 1: "y" }',
    'Object.create({ a: "inherited" })',
  ]);
  const table = dice.make(
    () => scope.take("labels", "Record<string, string>", value),
    () => scope.local(`const @@: Record<string, string> = ${value};`, "values"),
  );
  const read = `${table}[key]!`;
  const key = `const key: string = ${dice.pick(['"a"', '"b"', '"missing"', '"toString"'])};\n`;
  const head = dice.favour([
    "for (const key of Object.keys(#)) {",
    "for (const key in #) {",
    "for (const key of Object.keys(#).sort()) {",
    `${key}if (#[key]) {`,
    `${key}if (key in #) {`,
    `${key}if (#[key] !== undefined) {`,
    `${key}if (!#[key]) #[key] = say("made");\n{`,
  ]);
  const threats = [
    "send(key);",
    'delete #["b"];',
    '#["b"] = "changed";',
    '#[key] += "!";',
    'Object.assign(#, { a: "new", b: "new" });',
    'same(#)["a"] = "new";',
  ];
  body(scope, fill(head, table), read, [dice.oneIn(2) ? fill(dice.favour(threats), table) : ""]);
  lines.push(`send(${table});`);
}

function overMap(scope: Scope): void {
  const { dice, lines } = scope;
  const value = 'new Map([["a", "x"], ["b", ""]])';
  const map = dice.make(
    () => scope.take("labelsByKey", "Map<string, string>", value),
    () => scope.local(`const @@: Map<string, string> = ${value};`, "cache"),
  );
  lines.push(`const key: string = ${dice.pick(['"a"', '"b"', '"missing"'])};`);
  const head = dice.favour([
    "if (#.has(key)) {",
    'if (!#.has(key)) throw new RangeError("missing");\n{',
    'if (!#.has(key)) #.set(key, "made");\n{',
    'if (!#.has(key)) #.set(key, say("made"));\n{',
  ]);
  const threats = [
    "send(key);",
    '#.set("b", "changed");',
    '#.set(key, "changed");',
    'same(#).set("a", "new");',
    '[#].forEach((each) => each.set(key, "new"));',
  ];
  const threat = dice.oneIn(2) ? fill(dice.favour(threats), map) : "";
  body(scope, fill(head, map), `${map}.get(key)!`, [threat]);
  lines.push(`send(${map});`);
}

function body(scope: Scope, head: string, read: string, others: readonly string[]): void {
  const { dice, lines } = scope;
  const use = (): unknown =>
    dice.make<unknown>(
      () => lines.push(`send(${read});`),
      () => lines.push(fill(`const # = ${read};\nsend(#, { # });`, dice.pick(RIVALS))),
      () => lines.push(`send([1].map((${dice.pick(RIVALS)}) => ${read}));`),
      () => lines.push(`console.log(${read}, ${read}.length);`),
      () => sink(scope, read),
    );
  lines.push(head);
  const steps = [use, ...others.filter(Boolean).map((line) => () => lines.push(line))];
  for (const step of dice.several(steps, steps.length)) step();
  lines.push("}");
}
