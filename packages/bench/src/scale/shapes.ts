/** A file that grows with `size`, and what the rules should make of it. */
export interface Shape {
  readonly name: string;
  readonly size: number;
  readonly text: (size: number) => string;
  /** How many findings with an autofix each rule has. Rules that are left out have none. */
  readonly fixes: (size: number) => Readonly<Record<string, number>>;
}

function each(count: number, item: (n: number) => string, joint = "\n"): string {
  return Array.from({ length: count }, (_, n) => item(n)).join(joint);
}

function union(count: number): string {
  return `type Key = ${each(count, (n) => `"k${n}"`, " | ")};\n`;
}

/** A different word for each number, since digits do not tell kinds of ID apart. */
function word(n: number): string {
  return `${n.toString(20).replace(/./g, (digit) => "bcdfghjklmnpqrstvwxz".charAt(parseInt(digit, 20)))}ado`;
}

function nested(depth: number, open: (n: number) => string, core: string, close: string): string {
  return `${each(depth, open)}\n${core}\n${close.repeat(depth)}`;
}

const DISPATCH = "no-switch-dispatch";
const EXHAUSTIVE = "require-exhaustive";
const IDS = "no-unbranded-id";
const STRINGS = "no-raw-string-config";
/** The deepest nesting at which switches and loops are fixed. */
const DEEPEST = 32;

export const SHAPES: readonly Shape[] = [
  {
    name: "cases that return values",
    size: 5000,
    text: (size) =>
      `${union(size)}export function f(key: Key): number {\nswitch (key) {\n${each(size, (n) => `case "k${n}": // ${n}\nreturn ${n};`)}\n}\n}`,
    fixes: () => ({ [DISPATCH]: 1 }),
  },
  {
    name: "cases that call with locals",
    size: 5000,
    text: (size) =>
      `${each(size, (n) => `function run${n}(size: number): void { console.log(size); }`)}\nexport function f(key: string, size: number): void {\nswitch (key) {\n${each(size, (n) => `case "k${n}": run${n}(size); break;`)}\n}\n}`,
    fixes: () => ({ [DISPATCH]: 1 }),
  },
  {
    name: "cases that assign, over an enum",
    size: 5000,
    text: (size) =>
      `enum Key { ${each(size, (n) => `K${n},`)} }\nexport function f(key: Key): number {\nlet result: number;\nswitch (key) {\n${each(size, (n) => `case Key.K${n}:\nresult = ${n};\nbreak;`)}\n}\nreturn result;\n}`,
    fixes: () => ({ [DISPATCH]: 1 }),
  },
  {
    name: "cases that miss a member",
    size: 5000,
    text: (size) =>
      `${union(size + 1)}export function f(key: Key): void {\nswitch (key) {\n${each(size, (n) => `case "k${n}": console.log(${n}); break;`)}\n}\n}`,
    fixes: () => ({ [EXHAUSTIVE]: 1 }),
  },
  {
    name: "members of a union, three of them handled",
    size: 10_000,
    text: (size) =>
      `${union(size)}export function f(key: Key): number {\nswitch (key) {\n${each(3, (n) => `case "k${n}":\nreturn ${n};`)}\ndefault:\nreturn -1;\n}\n}\nexport function g(key: Key): void {\nswitch (key) { case "k0": console.log(key); }\n}`,
    fixes: () => ({ [DISPATCH]: 1 }),
  },
  {
    name: "members of an open union, each used",
    size: 10_000,
    text: (size) =>
      `${union(size)}declare function use(key: Key | (string & {})): void;\nexport function f(): void {\n${each(size / 10, (n) => `use("k${n}"); use("q${n}");`)}\n}`,
    fixes: () => ({}),
  },
  {
    name: "early returns in an if-chain",
    size: 1000,
    text: (size) =>
      `export function f(key: string): number {\n${each(size, (n) => `if (key === "k${n}") {\nreturn ${n};\n}`)}\nreturn -1;\n}`,
    fixes: () => ({ [DISPATCH]: 1 }),
  },
  {
    name: "links in an else-if chain",
    size: 400,
    text: (size) =>
      `${union(size)}export function f(key: Key): void {\n${each(size, (n) => `if (key === "k${n}") { console.log(${n}); console.log(0); }`, "\nelse ")}\n}`,
    fixes: () => ({ [EXHAUSTIVE]: 1 }),
  },
  {
    name: "switches in one function",
    size: 400,
    text: (size) =>
      `export function f(key: "a" | "b"): void {\n${each(size, () => 'switch (key) { case "a": console.log(1); break; case "b": break; }')}\n}`,
    fixes: (size) => ({ [EXHAUSTIVE]: size }),
  },
  {
    name: "functions that dispatch",
    size: 2000,
    text: (size) =>
      union(3) +
      each(
        size,
        (n) =>
          `export function run${n}(key: Key): number {\nswitch (key) {\n${each(3, (k) => `case "k${k}":\nreturn ${k};`)}\n}\n}`,
      ),
    fixes: (size) => ({ [DISPATCH]: size }),
  },
  {
    name: "nested switches",
    size: 200,
    text: (size) =>
      `export function f(keys: { ${each(size, (n) => `k${n}: "a" | "b";`)} }): void {\n${nested(size, (n) => `switch (keys.k${n}) { case "a": break; case "b":`, "console.log(1);", "}")}\n}`,
    fixes: () => ({ [EXHAUSTIVE]: DEEPEST }),
  },
  {
    name: "nested loops and closures",
    size: 100,
    text: (size) =>
      `export function f(rows: string[][]): void {\n${nested(size, (n) => `for (let i${n} = 0; i${n} < rows.length; i${n}++) { rows[i${n}]!.forEach((userId: string) => {`, "console.log(userId);", "}); }")}\n}`,
    fixes: (size) => ({ "prefer-safe-index": DEEPEST, [IDS]: size }),
  },
  {
    name: "terms in one expression",
    size: 5000,
    text: (size) =>
      `export const f = (userId: string, mode: string): string => ${each(size, (n) => (n % 2 ? "userId" : "mode"), " + ")};`,
    fixes: () => ({ [IDS]: 1 }),
  },
  {
    name: "types in a recursive ring",
    size: 1000,
    text: (size) =>
      `${each(size, (n) => `export interface Node${n} { userId: string; next: Node${(n + 1) % size}; all: Node${n}[] }`)}\nexport function last(node: Node0): Node0 { return node.all.map(last)[0] ?? node; }\nexport function wrap(orderId: string, n: number) { let box = { orderId, inner: {} }; while (n--) box = { orderId, inner: box }; return box; }`,
    fixes: (size) => ({ [IDS]: size + 1 }),
  },
  {
    name: "IDs of different kinds",
    size: 2000,
    text: (size) =>
      each(
        size,
        (n) => `export function f${n}(${word(n)}Id: string): string { return ${word(n)}Id; }`,
      ),
    fixes: (size) => ({ [IDS]: size }),
  },
  {
    name: "IDs in a chain of calls",
    size: 2000,
    text: (size) =>
      each(
        size,
        (n) =>
          `export function f${n}(userId: string, orderId: string): void { ${n ? `f${n - 1}(userId, orderId);` : ""} }`,
      ),
    fixes: (size) => ({ [IDS]: size * 2 }),
  },
  {
    name: "IDs that go to one function",
    size: 2000,
    text: (size) =>
      `function load(userId: string): void { console.log(userId); }\n${each(size, (n) => `export function f${n}(userId: string): void { load(userId); }`)}`,
    fixes: (size) => ({ [IDS]: size + 1 }),
  },
  {
    name: "IDs in one interface",
    size: 2000,
    text: (size) =>
      `export interface Row {\n${each(size, (n) => `${word(n)}Id: string;`)}\n}\nexport const copy = (row: Row): Row => ({\n${each(size, (n) => `${word(n)}Id: row.${word(n)}Id,`)}\n});`,
    fixes: (size) => ({ [IDS]: size }),
  },
  {
    name: "IDs in members of one name",
    size: 2000,
    text: (size) =>
      each(
        size / 2,
        (n) => `export interface Store${n} { teamId: string; get(userId: string): number }`,
      ),
    fixes: (size) => ({ [IDS]: size }),
  },
  {
    name: "entries of a table",
    size: 10_000,
    text: (size) =>
      `const TABLE = {\n${each(size, (n) => `k${n}: "v${n}",`)}\n};\nexport const all: string[] = [${each(size, (n) => `TABLE.k${n},`)}];`,
    fixes: () => ({ [STRINGS]: 1 }),
  },
  {
    name: "config keys",
    size: 5000,
    text: (size) =>
      `const config: Record<string, string> = {\n${each(size, (n) => `"${n % 2 ? "prod" : "dev"}.${word(n >> 1)}": "v",`)}\n};\nexport const all = [${each(size / 2, (n) => `config["dev.${word(n)}"],`)}];`,
    fixes: () => ({ "typed-config-keys": 1 }),
  },
  {
    name: "closed sets",
    size: 2000,
    text: (size) =>
      each(
        size,
        (n) =>
          `const f${n} = (mode: string) => mode === "on${n}";\nexport const g${n} = () => [f${n}("on${n}"), f${n}("off${n}")];`,
      ),
    fixes: (size) => ({ [STRINGS]: size }),
  },
  {
    name: "index loops",
    size: 2000,
    text: (size) =>
      each(
        size,
        (n) =>
          `export function f${n}(prices: number[]): number {\nlet sum = 0;\nfor (let i = 0; i < prices.length; i++) sum += prices[i]!;\nreturn sum;\n}`,
      ),
    fixes: (size) => ({ "prefer-safe-index": size }),
  },
  {
    name: "rows of a matrix",
    size: 5000,
    text: (size) =>
      `export const runs = [\n${each(size, (n) => `{ model: "m${Math.floor(n / 50)}", seed: ${n % 50} },`)}\n];`,
    fixes: () => ({ "complete-permutations": 1 }),
  },
];
