import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { completePermutations } from "../rule.ts";

const small = [{ minRows: 4 }];
const calls = ["runs"];

ruleSuite(completePermutations, {
  valid: [
    {
      name: "four rows, by default",

      code: code`
        export const runs = [{ m: "a", n: 1 }, { m: "a", n: 2 }, { m: "b", n: 1 }, { m: "b", n: 2 }];
      `,
    },
    {
      name: "a table of data",
      options: small,
      code: code`
        export const runs = [
          { m: "a", n: 1, price: 10 }, { m: "a", n: 2, price: 15 },
          { m: "b", n: 1, price: 30 }, { m: "b", n: 2, price: 45 },
        ];
      `,
    },
    {
      name: "rows with names of their own",
      options: small,
      code: code`
        export const runs = [
          { name: "ant", m: "a", n: 1 }, { name: "bee", m: "a", n: 2 },
          { name: "cow", m: "b", n: 1 }, { name: "doe", m: "b", n: 2 },
        ];
      `,
    },
    {
      name: "the corners of a square",
      options: small,
      code: code`
        export const pairs = [[0, 0], [0, 1], [1, 0], [1, 1]];
        export const points = [{ x: 0, y: 0 }, { x: 0, y: 1 }, { x: 1, y: 0 }, { x: 1, y: 1 }];
        declare const min: number, max: number;
        export const box = [[0, min], [max, min], [max, 0], [0, 0]];
        export const ring = [
          { offsetX: min, offsetY: 0 }, { offsetX: max, offsetY: 0 },
          { offsetX: max, offsetY: 1 }, { offsetX: min, offsetY: 1 },
        ];
      `,
    },
    {
      name: "three rows",
      options: small,
      code: code`
        export const runs = [["a", true], ["a", false], ["b", true]];
      `,
    },
    {
      name: "a type that tells rows apart, or counts them",
      options: small,
      code: code`
        type Run = { m: "a"; n: 1 | 2 } | { m: "b"; n: number };
        export const runs: Run[] = [{ m: "a", n: 1 }, { m: "a", n: 2 }, { m: "b", n: 1 }, { m: "b", n: 2 }];
        type R = [string, number];
        export const four: [R, R, R, R] = [["a", 1], ["a", 2], ["b", 1], ["b", 2]];
      `,
    },
  ],
  invalid: [
    {
      name: "an inferred list, whose loops are not in the order of its keys",
      calls,
      code: code`
        export const runs = [
          { seed: 1, model: "small", tags: [] },
          { seed: 2, model: "small", tags: [] },
          { seed: 3, model: "small", tags: [] },
          { seed: 1, model: "large", tags: [] },
          { seed: 2, model: "large", tags: [] },
          { seed: 3, model: "large", tags: [] },
        ];
        runs.push({ seed: 9, model: "other", tags: [] });
      `,
      output: code`
        export const runs = ["small", "large"].flatMap((model) =>
          [1, 2, 3].map((seed) => ({ seed, model, tags: [] })),
        );
        runs.push({ seed: 9, model: "other", tags: [] });
      `,
      errors: [{ messageId: "whole" }],
    },
    {
      name: "three axes with literal types, a constant and a label",
      calls,
      code: code`
        interface Run { id: string; kind: "eval"; model: "s" | "l"; default: boolean; seed: number }
        export const runs: readonly Run[] = [
          { id: "s\`true1", kind: "eval", model: "s", default: true, seed: 1 },
          { id: "s\`true2", kind: "eval", model: "s", default: true, seed: 2 },
          { id: "s\`false1", kind: "eval", model: "s", default: false, seed: 1 },
          { id: "s\`false2", kind: "eval", model: "s", default: false, seed: 2 },
          { id: "l\`true1", kind: "eval", model: "l", default: true, seed: 1 },
          { id: "l\`true2", kind: "eval", model: "l", default: true, seed: 2 },
          { id: "l\`false1", kind: "eval", model: "l", default: false, seed: 1 },
          { id: "l\`false2", kind: "eval", model: "l", default: false, seed: 2 },
        ];
      `,
      output: code`
        interface Run { id: string; kind: "eval"; model: "s" | "l"; default: boolean; seed: number }
        export const runs: readonly Run[] = (["s", "l"] as const).flatMap((model) =>
          [true, false].flatMap((defaultValue) =>
            [1, 2].map((seed) => ({
              id: \`\${model}\\\`\${String(defaultValue)}\${String(seed)}\`,
              kind: "eval" as const,
              model,
              default: defaultValue,
              seed,
            })),
          ),
        );
      `,
      errors: [{ messageId: "whole" }],
    },
    {
      name: "labels spelled from the axes, a spread, and names that are taken",
      options: small,
      calls: ["runs(3)"],
      code: code`
        const base = { retries: 1 }
        export function runs(seed: number): { id: string; size: 's' | 'l'; seed: number }[] {
            return[
                { ...base, id: 'seeds/s-1', size: 's', seed: 1 },
                { ...base, id: 'seeds/s-2', size: 's', seed: 2 },
                { ...base, id: 'seeds/l-1', size: 'l', seed: 1 },
                { ...base, id: 'seeds/l-2', size: 'l', seed: 2 }
            ].filter((run): run is typeof run & { size: 's' | 'l' } => run.seed < seed)
        }
      `,
      output: code`
        const base = { retries: 1 }
        export function runs(seed: number): { id: string; size: 's' | 'l'; seed: number }[] {
            return ['s', 'l'].flatMap((size) =>
                [1, 2].map((seedValue) => ({
                    ...base,
                    id: \`seeds/\${size}-\${String(seedValue)}\`,
                    size,
                    seed: seedValue,
                })),
            ).filter((run): run is typeof run & { size: 's' | 'l' } => run.seed < seed)
        }
      `,
      errors: [{ messageId: "whole" }],
    },
    {
      name: "labelled tuples of enum members",
      options: small,
      calls,
      code: code`
        enum Tier { Free, Pro }
        export const runs: [tier: Tier, region: "eu" | "us"][] = [
          [Tier.Free, "eu"],
          [Tier.Free, "us"],
          [Tier.Pro, "eu"],
          [Tier.Pro, "us"],
        ];
      `,
      output: code`
        enum Tier { Free, Pro }
        export const runs: [tier: Tier, region: "eu" | "us"][] = [
          Tier.Free,
          Tier.Pro,
        ].flatMap((tier) =>
          (["eu", "us"] as const).map((region): [tier: Tier, region: "eu" | "us"] => [
            tier,
            region,
          ]),
        );
      `,
      errors: [{ messageId: "whole" }],
    },
    {
      name: "calls keep their order",
      options: small,
      calls,
      code: code`
        function run(model: "a" | "b", seed: number): string {
          console.log(model, seed);
          return model + seed;
        }
        export const runs = [run("a", 1), run("a", 2), run("b", 1), run("b", 2)];
      `,
      output: code`
        function run(model: "a" | "b", seed: number): string {
          console.log(model, seed);
          return model + seed;
        }
        export const runs = (["a", "b"] as const).flatMap((model) =>
          [1, 2].map((seed) => run(model, seed)),
        );
      `,
      errors: [{ messageId: "whole" }],
    },
    {
      name: "no autofix where objects would be shared, or an effect would move",
      options: small,
      code: code`
        declare function next(): number;
        export const a = [{ m: "a", o: [1] }, { m: "a", o: [2] }, { m: "b", o: [1] }, { m: "b", o: [2] }];
        export const b = [["a", 1, next()], ["a", 2, next()], ["b", 1, next()], ["b", 2, next()]];
      `,
      errors: [{ messageId: "whole" }, { messageId: "whole" }],
    },
    {
      name: "no flatMap in an old lib",
      options: small,
      compilerOptions: { lib: ["es2017"] },
      code: code`
        export const runs = [{ m: "a", n: 1 }, { m: "a", n: 2 }, { m: "b", n: 1 }, { m: "b", n: 2 }];
      `,
      errors: [{ messageId: "whole" }],
    },
  ],
});
