import { code } from "@typerung/contract/code";
import { expect, it } from "vitest";
import { outcomeOf } from "../../../tests/rule-outcomes.ts";
import { noSwitchDispatch } from "../../rules/no-switch-dispatch/rule.ts";
import { requireExhaustive } from "../../rules/require-exhaustive/rule.ts";

const KIND = 'type Kind = "a" | "b";\n';

it("lays out a one-line function around a lookup", async () => {
  const { text } = await outcomeOf(
    noSwitchDispatch,
    'export function rank(key: "a" | "b" | "c") { /* ranks */ switch (key) { case "a": return 1; case "b": return 2; case "c": return 3; default: throw new Error("no"); } }\n',
    { calls: ["rank('a')", "rank('z')"] },
  );
  expect(text).toContain(code`
    export function rank(key: "a" | "b" | "c") {
      /* ranks */ const knownRank = rankByKey[key];
      if (knownRank === undefined) {
        throw new Error("no");
      }
      return knownRank;
    }
  `);
});

it("lays out a one-line class, and leaves its callbacks on their lines", async () => {
  const { text } = await outcomeOf(
    requireExhaustive,
    `${KIND}export class C { run(k: Kind) { switch (k) { case "a": [1].forEach((n) => { console.log(n); }); /* all */ } } }\n`,
    { calls: ["new C().run('a')", "new C().run('b')"] },
  );
  expect(text).toBe(
    KIND +
      code`
        export class C {
          run(k: Kind) {
            switch (k) {
              case "a":
                [1].forEach((n) => { console.log(n); }); /* all */
                break;
              case "b":
                // TODO(typerung): handle "b"
                break;
              default:
                k satisfies never;
            }
          }
        }
      `,
  );
});

it("lays out a one-line block with two findings, at its own margin", async () => {
  const arms = 'switch (k) { case "a": case "b": break; }';
  const { text } = await outcomeOf(
    requireExhaustive,
    `${KIND}export function f(k: Kind): void {\n\tif (Date.now()) { ${arms} if (k) console.log(k); else console.log(0); ${arms} }\n}\n`,
    { calls: ["f('a')", "f('z')"] },
  );
  const guarded = `\t\tswitch (k) {\n\t\t\tcase "a":\n\t\t\tcase "b":\n\t\t\t\tbreak;\n\t\t\tdefault:\n\t\t\t\tk satisfies never;\n\t\t}\n`;
  expect(text).toContain(
    `\tif (Date.now()) {\n${guarded}\t\tif (k) console.log(k);\n\t\telse console.log(0);\n${guarded}\t}\n`,
  );
});

it("keeps code on the line that a directive speaks of", async () => {
  const { text } = await outcomeOf(
    requireExhaustive,
    `${KIND}// @ts-expect-error: there is none\nexport function f(k: Kind) { console.log(typeof none); switch (k) { case "a": case "b": break; } }\n`,
    { calls: ["f('a')", "f('z')"] },
  );
  expect(text).toContain("export function f(k: Kind) { console.log(typeof none);");
});

it("lays out a function whose switch starts on the line of its brace", async () => {
  const { text } = await outcomeOf(
    noSwitchDispatch,
    code`
      export function f(key: "a" | "b" | "c") { switch (key) {
        case "a": return 1;
        case "b": return 2;
        case "c": return 3;
        default: throw new Error("no");
      } }
    `,
    { calls: ["f('a')", "f('z')"] },
  );
  expect(text).toMatch(
    /"c"\) \{\n {2}const .*\n {2}if .*\n {4}throw .*\n {2}\}\n {2}return .*\n\}\n$/,
  );
});
