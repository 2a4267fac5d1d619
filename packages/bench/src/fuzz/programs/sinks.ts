import { carried } from "./carriers.ts";
import { computeFrom, throughMember } from "./computations.ts";
import { fill } from "./draft.ts";
import { idName, type Scope } from "./scope.ts";
import { source } from "./sources.ts";

/** Statements that make the compiler check two strings, `#` and `%`, against each other. */
const MEETINGS = [
  "send(# === %);",
  "send([%].includes(#));",
  "send(new Map([[%, 1]]).get(#));",
  "send(new Set([%]).has(#));",
  "send(either(#, %));",
  "send(equal(#, %));",
  "const @@ = [];\n@@.push(%);\nsend(@@.includes(#));",
  "send(new Cell(%).holds(#));",
  "send([%].concat([#]));",
  "send([#].reduce((_, each) => each, %));",
  "send(new Map([[#, 1], [%, 2]]));",
  "send({ inner: # } === same({ inner: % }));",
  "let @@ = %;\n@@ = #;\nsend(@@);",
  "let @@ = %;\n@@ ||= #;\nsend(@@);",
  "let @@ = %;\n[@@] = [#];\nsend(@@);",
  "let @@ = %;\n({ part: @@ } = { part: # });\nsend(@@);",
  "let @@ = { inner: % };\n@@ = { inner: # };\nsend(@@);",
  "let @@ = () => %;\n@@ = () => #;\nsend(@@());",
  "const @@ = [%];\n@@.push(#);\nsend(@@);",
  "const @@ = [%];\n@@[0] = #;\nsend(@@);",
  "const @@ = { inner: % };\n@@.inner = #;\nsend(@@);",
  "const @@ = (given = %) => given;\nsend(@@(#));",
  "const @@ = %;\nsend(# satisfies typeof @@);",
  "switch (#) {\ncase %:\nsend(1);\n}",
];

/** Statements that depend on how wide the type of `#` is. */
const USES = [
  "send(`${#}`, #.length);",
  'const @@ = #;\nif (@@ === "draft") send(@@ satisfies "draft");',
  'const @@ = #;\nif (@@ !== "draft" && @@ !== "active" && @@ !== "paused") send(@@.length);',
  'send(# as "draft" | "active");',
  "send({ [#]: 1 }[String(1)]);",
  "const @@: Record<string, number> = {};\n@@[#] = 1;\nsend(@@);",
  'const @@ = #;\nsend(typeof @@ === "string" ? @@.length : @@);',
  "const @@ = #;\nif (!@@) send(@@.length);",
];

/** Adds statements in which a string is checked against another ID, a literal, a parameter or a computed type. */
export function sink(scope: Scope, value: string): void {
  const { dice } = scope;
  const meet = (other: string): void => {
    const [a, b] = dice.oneIn(2) ? [other, value] : [value, other];
    scope.local(dice.pick(MEETINGS).replace(/[#%]/g, (mark) => (mark === "#" ? a : b)));
  };
  dice.make<unknown>(
    () => scope.lines.push(`send(${handedOver(scope, value)});`),
    () => scope.lines.push(`send(${handedOver(scope, value)});`),
    () => meet(carried(scope, source(scope))),
    () => meet(dice.oneIn(2) ? '"other"' : scope.input()),
    () => scope.local(fill(dice.pick(USES), value)),
    () => computeFrom(scope, value),
    () => throughMember(scope, value),
    () => throughMember(scope, value),
  );
}

/** A call, of type `string`, that gives a value to a parameter or a property. */
export function handedOver(scope: Scope, value: string): string {
  const { dice, draft } = scope;
  const name = dice.oneIn(4) ? "stage" : idName(dice);
  const result = name === "stage" ? 'stage === "draft" ? "early" : "late"' : `say(${name})`;
  const body = `{\nreturn ${result};\n}`;
  const declared = (stem: string, text: string): string =>
    carried(scope, draft.declare(stem, text));
  const plain = `function @@(${name}: string): string ${body}`;
  const shape = (): string => draft.declare("Query", `interface @@ {\n${name}: string;\n}`);
  const byShape = (): string =>
    declared("search", `function @@({ ${name} }: ${shape()}): string ${body}`);
  const port = (): string =>
    draft.declare(
      "Port",
      `interface @@ {\n${dice.pick([`open(${idName(dice)}: string): string`, `open: (${idName(dice)}: string) => string`])};\n}`,
    );
  const callback = `(${name}: string) => ${result}`;
  const calls = [
    "#(%)",
    "#(%)",
    "#.call(null, %)",
    "#.apply(null, [%])",
    "#.bind(null)(%)",
    "#.bind(null, %)()",
    "#(...([%] as const))",
    "[%].map(#).join()",
    "through(%, #)",
    "invoke(#, %)",
    "traced(#)(%)",
  ];
  const call = (callee: string): string =>
    dice.favour(calls).replace(/[#%]/g, (mark) => (mark === "#" ? callee : value));

  return dice.make(
    () => call(declared("load", plain)),
    () => call(declared("load", plain)),
    () => call(declared("load", `const @@ = ${callback};`)),
    () => call(`(${callback})`),
    () => `${byShape()}(${carried(scope, `({ ${name}: ${value} })`)})`,
    () => `${byShape()}({ ...${scope.local(`const @@ = { ${name}: ${value} };`)} })`,
    () => {
      const other = draft.declare("Filter", `type @@ = { ${name}: string };`);
      return `${byShape()}(${scope.local(`const @@: ${other} = { ${name}: ${value} };`)})`;
    },
    () =>
      `${declared("loadAll", `function @@(...${name}s: string[]): string {\nreturn ${name}s.join();\n}`)}("first", ${value})`,
    () =>
      `${declared("loadAll", `function @@(${name}s: readonly string[]): string {\nreturn ${name}s.join();\n}`)}(${carried(scope, `[${value}]`)})`,
    () =>
      `${declared("load", `function @@(${idName(dice)}: string): string;\nfunction @@(${name}: string, extra: number): string;\n${plain}`)}(${value})`,
    () =>
      `${declared("load", `function @@<T extends ${shape()}>(query: T): string {\nreturn query.${name};\n}`)}({ ${name}: ${value} })`,
    () => {
      const type = port();
      const clause = dice.oneIn(2) ? "" : ` implements ${type}`;
      const store = draft.declare(
        "Store",
        `class @@${clause} {\nopen(${name}: string): string ${body}\n}`,
      );
      return `${scope.local(`const @@: ${type} = ${carried(scope, `new ${store}()`)};`)}.open(${value})`;
    },
    () =>
      `${scope.local(`const @@: ${port()} = ${carried(scope, `({ open: ${callback} })`)};`)}.open(${value})`,
    () => {
      const type = draft.declare("Loader", `type @@ = (${idName(dice)}: string) => string;`);
      return call(scope.local(`const @@: ${type} = ${declared("load", plain)};`));
    },
    () => {
      const base = draft.declare(
        "Entity",
        `class @@ {\ntext: string;\nconstructor(${name}: string) {\nthis.text = ${result};\n}\n}`,
      );
      return `new (${dice.oneIn(2) ? draft.declare("Heir", `class @@ extends ${base} {}`) : carried(scope, base)})(${value}).text`;
    },
    () => {
      const load = draft.declare("load", plain);
      return `${declared("relay", `function @@(...args: Parameters<typeof ${load}>): string {\nreturn ${load}(...args);\n}`)}(${value})`;
    },
    () => {
      const links = dice.times(1, 8, () => dice.pick([name, "id", idName(dice)]));
      const last = links.reduce(
        (next, own) =>
          draft.declare(
            "relay",
            `function @@(${own}: string): string {\nreturn ${next}(${own});\n}`,
          ),
        draft.declare("load", plain),
      );
      return `${last}(${value})`;
    },
  );
}

const SWAPPABLE = [
  ["userId", "orderId"],
  ["payerId", "payeeId"],
  ["senderId", "recipientId"],
  ["ownerId", "teamId"],
  ["buyerId", "sellerId"],
  ["orgId", "organizationId"],
  ["eventId", "pollEventId"],
] as const;

/** Adds a call that gives two IDs in each other's place, and perhaps some that do not. */
export function swap(scope: Scope): void {
  const { dice, draft } = scope;
  const [a, b] = dice.pick(SWAPPABLE);
  const [head, shape] = dice.favour([
    [`${a}: string, ${b}: string`, "#, %"],
    [`{ ${a}, ${b} }: { ${a}: string; ${b}: string }`, `{ ${a}: #, ${b}: % }`],
  ] as const);
  const callee = draft.declare("transfer", `function @@(${head}): void {\nsend(${a}, ${b});\n}`);
  const call = (first: string, second: string): number =>
    scope.lines.push(
      `${callee}(${shape.replace("#", scope.id(first)).replace("%", scope.id(second))});`,
    );
  call(b, a);
  if (dice.oneIn(3)) call(a, b);
  draft.swapped.push(callee);
}
