import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { preferSafeIndex } from "../rule.ts";

const errors = (messageId, count = 1) => Array.from({ length: count }, () => ({ messageId }));

ruleSuite(preferSafeIndex, {
  valid: [
    ["no check", "export const first = (xs: number[]) => xs[0]!;"],
    [
      "a check for too few",
      "export function f(xs: number[]) { return xs.length > 0 ? xs[1]! : 0; }",
    ],
    [
      "a change after the check",
      "export function f(xs: number[]) { if (!xs.length) return 0; xs.pop(); return xs[0]!; }",
    ],
    [
      "a check that an earlier one guards",
      "export function f(xs?: number[]) { return xs && xs.length > 0 ? xs[0]! : 0; }",
    ],
    ["a constant array that changes", "const xs = [1];\nxs.pop();\nexport const a = xs[0]!;"],
    ["an index past the end", "const xs = [1];\nexport const a = xs[1]!;"],
    [
      "a key that moves",
      "export function f(o: Record<string, string>, k: string) { if (!o[k]) return ''; k += 'a'; return o[k]!; }",
    ],
  ].map(([name, source]) => ({ name, code: source })),
  invalid: [
    {
      name: "a length check on an array with no holes",
      code: code`
        export function parse(line: string): string {
          const parts = line.split("=");
          // Exactly one sign.
          if (parts.length !== 2) return "";
          const key = parts[0]!;
          return key + parts[1]!.trim();
        }
        export function lastWord(text: string): string {
          const words = text.split(" ").filter(Boolean);
          return words.length > 0 ? words[words.length - 1]! : "";
        }
      `,
      output: code`
        export function parse(line: string): string {
          const parts = line.split("=");
          const key = parts[0];
          const secondPart = parts[1];
          // Exactly one sign.
          if (parts.length !== 2 || key === undefined || secondPart === undefined) return "";
          return key + secondPart.trim();
        }
        export function lastWord(text: string): string {
          const words = text.split(" ").filter(Boolean);
          const last = words[words.length - 1];
          return last !== undefined ? last : "";
        }
      `,
      errors: errors("checkedLookup", 3),
      calls: ['parse("a= b")', 'parse("a")', 'parse("=")', 'lastWord("a b")', 'lastWord("")'],
    },
    {
      name: "an array from elsewhere may have holes",
      code: "export function f(xs: number[]): number {\n  if (xs.length === 0) return 0;\n  return xs[xs.length - 1]!;\n}\n",
      errors: [
        {
          messageId: "checkedLookup",
          suggestions: [
            {
              messageId: "useVariable",
              output:
                "export function f(xs: number[]): number {\n  const lastX = xs[xs.length - 1];\n  if (lastX === undefined) return 0;\n  return lastX;\n}\n",
            },
          ],
        },
      ],
    },
    {
      name: "a lookup after a test of its key, and one that is filled in first",
      code: code`
        export function price(prices: Record<string, number>, id: string): number {
          if (id in prices) return prices[id]! * 2;
          return 0;
        }
        export function group(rows: { kind: string }[]): Record<string, object[]> {
          const groups: Record<string, object[]> = {};
          for (const row of rows) {
            if (!groups[row.kind]) {
              groups[row.kind] = [];
            }
            groups[row.kind]!.push(row);
          }
          return groups;
        }
      `,
      output: code`
        export function price(prices: Record<string, number>, id: string): number {
          const entry = prices[id];
          if (entry !== undefined) return entry * 2;
          return 0;
        }
        export function group(rows: { kind: string }[]): Record<string, object[]> {
          const groups: Record<string, object[]> = {};
          for (const row of rows) {
            const entry = (groups[row.kind] ||= []);
            entry.push(row);
          }
          return groups;
        }
      `,
      errors: errors("checkedLookup", 2),
      calls: [
        'price({ a: 0 }, "a")',
        'price({}, "toString")',
        'group([{ kind: "a" }, { kind: "a" }])',
      ],
    },
    {
      name: "a constant array",
      code: 'const COLOURS = ["red", "green"];\nexport const main: string = COLOURS[0]!;\n',
      output:
        'const COLOURS = ["red", "green"] as const;\nexport const main: string = COLOURS[0];\n',
      errors: errors("constantArray"),
      calls: ["main"],
    },
    {
      name: "a constant array whose users need the wider type",
      code: 'const xs = ["a"];\nexport let current = xs[0]!;\ncurrent = "b";\n',
      errors: [
        {
          messageId: "constantArray",
          suggestions: [
            {
              messageId: "useTuple",
              output:
                'const xs = ["a"] satisfies [unknown, ...unknown[]];\nexport let current = xs[0];\ncurrent = "b";\n',
            },
          ],
        },
      ],
    },
  ],
});
