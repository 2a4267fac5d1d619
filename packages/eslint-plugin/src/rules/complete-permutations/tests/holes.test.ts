import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { completePermutations } from "../rule.ts";

ruleSuite(completePermutations, {
  valid: [
    {
      name: "a selection",

      code: code`
        export const runs = [["a", "x"], ["b", "y"], ["c", "z"], ["a", "y"], ["b", "z"], ["c", "x"]];
      `,
    },
    {
      name: "a baseline beside a product",

      code: code`
        export const runs = [
          ["a", "x"], ["a", "y"], ["a", "z"], ["b", "x"], ["b", "y"], ["b", "z"], ["none", "x"],
        ];
      `,
    },
    {
      name: "pairs without the diagonal",

      code: code`
        export const trips = [
          ["a", "b"], ["a", "c"], ["a", "d"], ["b", "a"], ["b", "c"], ["b", "d"],
          ["c", "a"], ["c", "b"], ["c", "d"], ["d", "a"], ["d", "b"], ["d", "c"],
        ];
      `,
    },
    {
      name: "the cells around a cell",

      code: code`
        export const around = [[-1, -1], [-1, 0], [-1, 1], [0, -1], [0, 1], [1, -1], [1, 0], [1, 1]];
      `,
    },
    {
      name: "a hole that the type rules out",

      code: code`
        type Job = { os: "linux"; cpu: "x64" | "arm" | "s390" } | { os: "mac"; cpu: "x64" | "arm" };
        export const jobs: Job[] = [
          { os: "linux", cpu: "x64" }, { os: "linux", cpu: "arm" }, { os: "linux", cpu: "s390" },
          { os: "mac", cpu: "x64" }, { os: "mac", cpu: "arm" },
        ];
      `,
    },
    {
      name: "a hole that a comment names",

      code: code`
        // There is no mac with an s390.
        export const jobs = [["linux", "x64"], ["linux", "arm"], ["linux", "s390"], ["mac", "x64"], ["mac", "arm"]];
      `,
    },
    {
      name: "rows that are not all alike",
      broken: true,
      code: code`
        export const runs = [{ m: "a", n }, { m: "a", n: 2 }, { m }, { m: "b", n: 2 }, , { m: "c" }];
      `,
    },
  ],
  invalid: [
    {
      name: "a missing row, with its label",

      code: code`
        export const runs = [
          { id: "small-1", model: "small", seed: 1 },
          { id: "small-2", model: "small", seed: 2 }, // slow
          { id: "large-1", model: "large", seed: 1 },
          { id: "large-2", model: "large", seed: 2 },
          { id: "large-3", model: "large", seed: 3 },
        ];
      `,
      errors: [
        {
          messageId: "missing",
          data: { axes: "`model` and `seed`", missing: '{ model: "small", seed: 3 }' },
          suggestions: [
            {
              messageId: "mendRows",
              output: code`
                export const runs = [
                  { id: "small-1", model: "small", seed: 1 },
                  { id: "small-2", model: "small", seed: 2 }, // slow
                  { id: "small-3", model: "small", seed: 3 },
                  { id: "large-1", model: "large", seed: 1 },
                  { id: "large-2", model: "large", seed: 2 },
                  { id: "large-3", model: "large", seed: 3 },
                ];
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a pasted row that was never changed",

      code: code`
        export const runs = [["a", 1], ["a", 2], ["b", 1], ["b", 2], ["c", 1], ['c', 1.0]];
      `,
      errors: [
        {
          messageId: "missingAndRepeated",
          data: { axes: "3 × 2 values", missing: '("c", 2)', repeated: '("c", 1)' },
          suggestions: [
            {
              messageId: "mendRows",
              output: code`
                export const runs = [["a", 1], ["a", 2], ["b", 1], ["b", 2], ["c", 1], ["c", 2]];
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a repeated row",

      code: code`
        export const runs = [
          ["a", 1],
          ["a", 2],
          ["a", 2],
          ["b", 1], ["b", 2], ["c", 1], ["c", 2],
        ];
      `,
      errors: [
        {
          messageId: "repeated",
          data: { axes: "3 × 2 values", repeated: '("a", 2)' },
          suggestions: [
            {
              messageId: "mendRows",
              output: code`
                export const runs = [
                  ["a", 1],
                  ["a", 2],
                  ["b", 1], ["b", 2], ["c", 1], ["c", 2],
                ];
              `,
            },
          ],
        },
      ],
    },
    {
      name: "a missing row that only its author can name",

      code: code`
        export const runs = [
          { name: "ant", m: "a", n: 1 }, { name: "bee", m: "a", n: 2 }, { name: "cow", m: "b", n: 1 },
          { name: "doe", m: "b", n: 2 }, { name: "elk", m: "c", n: 1 },
        ];
      `,
      errors: [
        { messageId: "missing", data: { axes: "`m` and `n`", missing: '{ m: "c", n: 2 }' } },
      ],
    },
    {
      name: "a misspelt value",

      code: code`
        export const runs = [["small", 1], ["small", 2], ["small", 3], ["large", 1], ["lagre", 2], ["large", 3]];
      `,
      errors: [
        {
          messageId: "misspelled",
          data: { value: '"lagre"', meant: '"large"' },
          suggestions: [
            {
              messageId: "respell",
              output: code`
                export const runs = [["small", 1], ["small", 2], ["small", 3], ["large", 1], ["large", 2], ["large", 3]];
              `,
            },
          ],
        },
      ],
    },
    {
      name: "two holes in three axes",

      code: code`
        export const runs = [
          ["a", "x", true], ["a", "x", false], ["a", "y", true], ["b", "x", true], ["b", "y", true],
          ["b", "y", false], ["c", "x", true], ["c", "x", false], ["c", "y", true], ["c", "y", false],
        ];
      `,
      errors: [
        {
          messageId: "missing",
          data: { axes: "3 × 2 × 2 values", missing: '("a", "y", false) and ("b", "x", false)' },
          suggestions: [
            {
              messageId: "mendRows",
              output: code`
                export const runs = [
                  ["a", "x", true], ["a", "x", false], ["a", "y", true], ["a", "y", false], ["b", "x", true], ["b", "x", false], ["b", "y", true],
                  ["b", "y", false], ["c", "x", true], ["c", "x", false], ["c", "y", true], ["c", "y", false],
                ];
              `,
            },
          ],
        },
      ],
    },
  ],
});
