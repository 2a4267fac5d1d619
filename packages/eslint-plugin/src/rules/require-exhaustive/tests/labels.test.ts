import { code } from "@typerung/contract/code";
import { fixes, holdsBack } from "../../../../tests/exhaustive-cases.ts";

const files = {
  "kinds.ts": code`
    console.log("loaded");
    export enum Tone { Low = "low", "very-high" = "high" }
    export enum Other { Mute = "mute" }
    export const ADD = "add", DROP = "drop";
    export const on = Symbol(), off = Symbol();
    export const Table = { First: "a", Second: "b" } as const;
  `,
};

const adding = (head, type, first, second) => code`
  ${head.join("\n  ")}
  export function f(x: ${type}) {
    switch (x) {
      case ${first}:
        return 1;
  +    case ${second}:
  +      // TODO(typerung): handle ${second}
  +      break;
    }
  }
`;
const CALLS = [
  "f('low')",
  "f('high')",
  "f('add')",
  "f('drop')",
  "f('a')",
  "f('b')",
  "f('z')",
  "f(1)",
  "f(2)",
];

for (const [name, ...parts] of [
  [
    "an enum under its import's name",
    ['import { Tone as T } from "./kinds";'],
    "T",
    "T.Low",
    'T["very-high"]',
  ],
  [
    "a namespace's constant",
    ['import * as K from "./kinds";'],
    '"add" | "drop"',
    "K.ADD",
    "K.DROP",
  ],
  [
    "a table's entry",
    ['import { Table } from "./kinds";'],
    '"a" | "b"',
    "Table.First",
    "Table.Second",
  ],
  [
    "a literal that no table holds",
    ['import { Table } from "./kinds";'],
    '"a" | "z"',
    "Table.First",
    '"z"',
  ],
  [
    "a constant beside the others",
    ['export const ADD = "add", DROP = "drop";'],
    '"add" | "drop"',
    "ADD",
    "DROP",
  ],
  [
    "no number that is equal by chance",
    ["const OP_GET = 1; export const RETRIES = 2;"],
    "1 | 2",
    "OP_GET",
    "2",
  ],
  [
    "a constant from a module that is loaded already",
    ["import {", "  ADD,", "+  DROP,", '} from "./kinds";'],
    '"add" | "drop"',
    "ADD",
    "DROP",
  ],
  [
    "a unique symbol",
    [
      'import type * as K from "./kinds";',
      '-import { on } from "./kinds";',
      '+import { on, off } from "./kinds";',
      'export * as kinds from "./kinds";',
    ],
    "typeof K.on | typeof K.off",
    "on",
    "off",
  ],
]) {
  const calls = name === "a unique symbol" ? ["f(kinds.on)", "f(kinds.off)"] : CALLS;
  fixes(`writes ${name}`, calls, adding(...parts), { files });
}

for (const [name, head, parameter] of [
  ["imported as a type", 'import type { Other } from "./kinds";', ""],
  ["from a module that only types use", 'import { Other } from "./kinds";', ""],
  ["shadowed", 'import { Other } from "./kinds"; console.log(Other);', ", Other: 1"],
]) {
  holdsBack(
    `does not name an enum that is ${name}`,
    ["missingMembers", "markPartial"],
    `${head}\nexport function f(x: Other | "a"${parameter}) {\nswitch (x) { case "a": return 1; }\n}`,
    { files },
  );
}
