import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { completePermutations } from "../rule.ts";

const options = [{ minRows: 4 }];

ruleSuite(completePermutations, {
  invalid: [
    {
      name: "comments move to their values",
      options,
      code: code`
        export const runs = [
          // Cheap
          { m: "a", n: 1 },
          { m: "a", n: 2 }, // the usual one
          /* Dear */
          { m: "b", n: 1 },
          { m: "b", n: 2 },
        ];
      `,
      errors: [
        {
          messageId: "whole",
          suggestions: [
            {
              messageId: "generate",
              output: code`
                export const runs = [
                  // Cheap
                  // the usual one
                  "a",
                  /* Dear */
                  "b",
                ].flatMap((m) =>
                  [1, 2].map((n) => ({ m, n })),
                );
              `,
            },
          ],
        },
      ],
    },
    {
      name: "another order",
      options,
      code: code`
        export const runs = [{ m: "a", n: 1 }, { m: "b", n: 2 }, { m: "a", n: 2 }, { m: "b", n: 1 }];
      `,
      errors: [
        {
          messageId: "whole",
          suggestions: [
            {
              messageId: "generateReordered",
              output: code`
                export const runs = [1, 2].flatMap((n) =>
                  ["a", "b"].map((m) => ({ m, n })),
                );
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a constant list keeps its literal types",
      options,
      code: code`
        export const runs = [
          { m: "a", n: 1, on: true },
          { m: "a", n: 2, on: true },
          { m: "b", n: 1, on: true },
          { m: "b", n: 2, on: true },
        ] as const;
        export const m: (typeof runs)[number]["m"][] = runs.map((run): "a" | "b" => run.m);
      `,
      errors: [
        {
          messageId: "whole",
          suggestions: [
            {
              messageId: "generate",
              output: code`
                export const runs = (["a", "b"] as const).flatMap((mValue) =>
                  ([1, 2] as const).map((n) => ({ m: mValue, n, on: true }) as const),
                );
                export const m: (typeof runs)[number]["m"][] = runs.map((run): "a" | "b" => run.m);
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a constant list that is used as a tuple",
      options,
      code: code`
        const runs = [{ m: "a", n: 1 }, { m: "a", n: 2 }, { m: "b", n: 1 }, { m: "b", n: 2 }] as const;
        export const first: "a" = runs[0].m;
      `,
      errors: [{ messageId: "whole" }],
    },
    {
      name: "satisfies",
      options,
      code: code`
        export const runs = [
          { m: "a", n: 1 },
          { m: "a", n: 2 },
          { m: "b", n: 1 },
          { m: "b", n: 2 },
        ] satisfies { m: "a" | "b"; n: number }[];
      `,
      errors: [
        {
          messageId: "whole",
          suggestions: [
            {
              messageId: "generate",
              output: code`
                export const runs = (["a", "b"] as const).flatMap((m) =>
                  [1, 2].map((n) => ({ m, n })),
                ) satisfies { m: "a" | "b"; n: number }[];
              `,
            },
          ],
        },
      ],
    },
    {
      name: "the cases of a generic call",
      options,
      code: code`
        declare function each<Case>(cases: readonly Case[]): (run: (item: Case) => void) => void;
        each([
          { m: "a", on: true },
          { m: "a", on: false },
          { m: "b", on: true },
          { m: "b", on: false },
        ])(({ m }) => console.log(m.length));
      `,
      errors: [
        {
          messageId: "whole",
          suggestions: [
            {
              messageId: "generate",
              output: code`
                declare function each<Case>(cases: readonly Case[]): (run: (item: Case) => void) => void;
                each(["a", "b"].flatMap((m) =>
                  [true, false].map((on) => ({ m, on })),
                ))(({ m }) => console.log(m.length));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a generic call that wants literal types",
      options,
      code: code`
        declare function plan<Run extends { m: "a" | "b" }>(runs: Run[]): Run;
        export const run = plan([{ m: "a", n: 1 }, { m: "a", n: 2 }, { m: "b", n: 1 }, { m: "b", n: 2 }]);
      `,
      errors: [
        {
          messageId: "whole",
          suggestions: [
            {
              messageId: "generate",
              output: code`
                declare function plan<Run extends { m: "a" | "b" }>(runs: Run[]): Run;
                export const run = plan((["a", "b"] as const).flatMap((m) =>
                  [1, 2].map((n) => ({ m, n })),
                ));
              `,
            },
          ],
        },
      ],
    },
    {
      name: "keys in more than one order",
      options,
      code: code`
        export const runs = [{ m: "a", n: 1 }, { n: 2, m: "a" }, { m: "b", n: 1 }, { m: "b", n: 2 }];
      `,
      errors: [
        {
          messageId: "whole",
          suggestions: [
            {
              messageId: "generate",
              output: code`
                export const runs = ["a", "b"].flatMap((m) =>
                  [1, 2].map((n) => ({ m, n })),
                );
              `,
            },
          ],
        },
      ],
    },
    {
      name: "the runtime, where the file imports it",
      calls: ["runs"],
      options,
      compilerOptions: { paths: { "@typerung/runtime": ["./runtime.d.ts"] } },
      files: {
        "runtime.d.ts": code`
        export function isNonEmpty(items: unknown[]): boolean;
        export function permutations<const A extends Record<string, readonly unknown[]>>(
          axes: A,
        ): { -readonly [K in keyof A]: A[K][number] }[];
      `,
      },
      code: code`
        import { isNonEmpty } from "@typerung/runtime";
        export const runs: { m: "a" | "b"; kind: "x"; n: number }[] = [
          { m: "a", kind: "x", n: 1 },
          { m: "a", kind: "x", n: 2 },
          { m: "b", kind: "x", n: 1 },
          { m: "b", kind: "x", n: 2 },
        ];
        console.log(isNonEmpty(runs));
      `,
      output: code`
        import { isNonEmpty, permutations } from "@typerung/runtime";
        export const runs: { m: "a" | "b"; kind: "x"; n: number }[] = permutations({
          m: ["a", "b"],
          kind: ["x"],
          n: [1, 2],
        });
        console.log(isNonEmpty(runs));
      `,
      errors: [{ messageId: "whole" }],
    },
  ],
});
