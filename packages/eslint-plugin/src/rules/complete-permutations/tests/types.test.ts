import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { completePermutations } from "../rule.ts";

const options = [{ minRows: 4 }];
const calls = ["runs()"];

ruleSuite(completePermutations, {
  invalid: [
    {
      name: "constants whose literal types come from the context",
      options,
      calls,
      code: code`
        enum Kind { Eval, Train }
        const MODE = "fast";
        interface Run { m: string; n: number; kind: Kind.Eval; mode: "fast"; more: { tags: "x"[] } }
        export async function runs(): Promise<Run[]> {
          return [
            { m: "a", n: 1, kind: Kind.Eval, mode: MODE, more: { tags: ["x"] } },
            { m: "a", n: 2, kind: Kind.Eval, mode: MODE, more: { tags: ["x"] } },
            { m: "b", n: 1, kind: Kind.Eval, mode: MODE, more: { tags: ["x"] } },
            { m: "b", n: 2, kind: Kind.Eval, mode: MODE, more: { tags: ["x"] } },
          ];
        }
      `,
      output: code`
        enum Kind { Eval, Train }
        const MODE = "fast";
        interface Run { m: string; n: number; kind: Kind.Eval; mode: "fast"; more: { tags: "x"[] } }
        export async function runs(): Promise<Run[]> {
          return ["a", "b"].flatMap((m) =>
            [1, 2].map((n) => ({
              m,
              n,
              kind: Kind.Eval,
              mode: MODE,
              more: { tags: ["x"] },
            })),
          );
        }
      `,
      errors: [{ messageId: "whole" }],
    },
    {
      name: "null, negative numbers and quoted keys, as an argument",
      options,
      calls,
      code: code`
        function plan(list?: { "max-size": -1 | 8; 2: string | null }[]): string {
          return JSON.stringify(list);
        }
        export const runs = (): string =>
          plan([
            { "max-size": -1, 2: null },
            { "max-size": -1, 2: "x" },
            { "max-size": 8, 2: null },
            { "max-size": 8, 2: "x" },
          ]);
      `,
      output: code`
        function plan(list?: { "max-size": -1 | 8; 2: string | null }[]): string {
          return JSON.stringify(list);
        }
        export const runs = (): string =>
          plan(([-1, 8] as const).flatMap((maxSize) =>
            [null, "x"].map((value) => ({ "max-size": maxSize, 2: value })),
          ));
      `,
      errors: [{ messageId: "whole" }],
    },
    {
      name: "a sweep of numbers, and members of a constant table",
      calls,
      code: code`
        const SIZES = { s: 16, l: 32 } as const;
        export function runs(): { size: 16 | 32; rate: number }[] {
          console.log([[0.1, 16], [0.1, 32], [0.2, 16], [0.2, 32], [0.3, 16], [0.3, 32]]);
          const list: [size: 16 | 32, name: string][] = [
            [SIZES.s, "a"], [SIZES.s, "b"], [SIZES.s, "c"], [SIZES.l, "a"], [SIZES.l, "b"], [SIZES.l, "c"],
          ];
          return list.map(([size]) => ({ size, rate: 1 }));
        }
      `,
      output: code`
        const SIZES = { s: 16, l: 32 } as const;
        export function runs(): { size: 16 | 32; rate: number }[] {
          console.log([[0.1, 16], [0.1, 32], [0.2, 16], [0.2, 32], [0.3, 16], [0.3, 32]]);
          const list: [size: 16 | 32, name: string][] = ([SIZES.s, SIZES.l] as const).flatMap((size) =>
            ["a", "b", "c"].map((name): [size: 16 | 32, name: string] => [size, name]),
          );
          return list.map(([size]) => ({ size, rate: 1 }));
        }
      `,
      errors: [{ messageId: "whole" }, { messageId: "whole" }],
    },
    {
      name: "a narrowed variable cannot move into a callback",
      options,
      code: code`
        export function runs(m: string | undefined): { m: string; n: number }[] {
          m ??= "a";
          const list = [{ m, n: 1 }, { m, n: 2 }, { m: "b", n: 1 }, { m: "b", n: 2 }];
          m = undefined;
          return list;
        }
      `,
      errors: [{ messageId: "whole" }],
    },
    {
      name: "rows of different inferred types",
      options,
      code: code`
        export const runs = [{ m: "a", n: null }, { m: "a", n: 2 }, { m: "b", n: null }, { m: "b", n: 2 }];
      `,
      errors: [
        {
          messageId: "whole",
          suggestions: [
            {
              messageId: "generate",
              output: code`
                export const runs = ["a", "b"].flatMap((m) =>
                  [null, 2].map((n) => ({ m, n })),
                );
              `,
            },
          ],
        },
      ],
    },
    {
      name: "tuples of three axes",
      options,
      calls,
      code: code`
        export function runs(): (readonly ["a" | "b", boolean, number])[] {
          return [
            ["a", true, 1], ["a", true, 2], ["a", false, 1], ["a", false, 2],
            ["b", true, 1], ["b", true, 2], ["b", false, 1], ["b", false, 2],
          ];
        }
      `,
      output: code`
        export function runs(): (readonly ["a" | "b", boolean, number])[] {
          return (["a", "b"] as const).flatMap((name) =>
            [true, false].flatMap((flag) =>
              [1, 2].map((value): [typeof name, typeof flag, typeof value] => [
                name,
                flag,
                value,
              ]),
            ),
          );
        }
      `,
      errors: [{ messageId: "whole" }],
    },
    {
      name: "inferred tuples, and rows of an interface with optional fields",
      options,
      calls,
      code: code`
        interface Run { m: "a" | "b"; n?: 1 | 2; label: string }
        class Plan {
          readonly runs: Array<Run> = [
            { m: "a", n: 1, label: "a:1" }, { m: "a", n: 2, label: "a:2" },
            { m: "b", n: 1, label: "b:1" }, { m: "b", n: 2, label: "b:2" },
          ];
        }
        export function runs(): unknown[] {
          const pairs = [["a", 1], ["a", 2], ["b", 1], ["b", 2]];
          pairs.push([3, "c"]);
          return [pairs, new Plan().runs];
        }
      `,
      output: code`
        interface Run { m: "a" | "b"; n?: 1 | 2; label: string }
        class Plan {
          readonly runs: Array<Run> = (["a", "b"] as const).flatMap((m) =>
            ([1, 2] as const).map((n) => ({ m, n, label: \`\${m}:\${String(n)}\` })),
          );
        }
        export function runs(): unknown[] {
          const pairs = ["a", "b"].flatMap((name) =>
            [1, 2].map((value) => [name, value]),
          );
          pairs.push([3, "c"]);
          return [pairs, new Plan().runs];
        }
      `,
      errors: [{ messageId: "whole" }, { messageId: "whole" }],
    },
  ],
});
