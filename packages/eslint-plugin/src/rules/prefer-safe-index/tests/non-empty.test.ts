import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { expect, it } from "vitest";
import { outcomeOf } from "../../../../tests/rule-outcomes.ts";
import { preferSafeIndex } from "../rule.ts";

const compilerOptions = { noUncheckedIndexedAccess: true };

const GUARD = code`
  function isNonEmpty<T>(items: readonly T[]): items is readonly [T, ...T[]] {
    return items.length > 0;
  }
`;

const READS = code`
  export function first(xs: string[]): string {
    if (xs.length === 0) throw new Error("empty");
    return xs[0]!;
  }
  export function head(box: { xs: readonly number[] }): number {
    return box.xs.length ? box.xs[0]! + box.xs.map(Math.abs).length : 0;
  }
`;

it.each([
  ["declares a type guard once", READS],
  ["uses the guard that an earlier run declared", `${GUARD}\n${READS}`],
])("%s, for arrays that may have holes", async (_, source) => {
  const calls = ["first(['a'])", "first([])", "first(new Array(2))", "head({ xs: [, 1] })"];
  const { text } = await outcomeOf(preferSafeIndex, source, { compilerOptions, calls });
  expect(text).toBe(
    `${GUARD}\n${code`
      export function first(xs: string[]): string {
        if (!isNonEmpty(xs)) throw new Error("empty");
        return xs[0];
      }
      export function head(box: { xs: readonly number[] }): number {
        return isNonEmpty(box.xs) ? box.xs[0] + box.xs.map(Math.abs).length : 0;
      }
    `}`,
  );
});

it.each([
  ["the narrower type would spread", "let ys = xs; console.log(xs[0]!); ys = []; return ys;"],
  ["the array shrinks later", "console.log(xs[0]!); xs.pop(); return xs;"],
  ["a cast would become needless", "return xs[0]! + (xs[0] as string);"],
  ["the first element is also read by a string", "return xs[0]! + xs['0']!;"],
  ["the name is taken", "const isNonEmpty = xs[0]!; return isNonEmpty;"],
])("writes no guard where %s", async (_, body) => {
  const source = `export function f(xs: string[]) { if (!xs.length) return; ${body} }\n`;
  const { text, left } = await outcomeOf(preferSafeIndex, source, { compilerOptions });
  expect(text).toBe(source);
  expect(left).toMatchObject([{ messageId: "checkedLookup" }]);
});

it("minds only the uses that the guard narrows", async () => {
  const source = code`
    export function f(xs: string[]): string[] {
      const ends = xs.length > 0 ? xs[0]! + xs[xs.length - 1]! : "";
      let rest = xs;
      rest = [ends];
      xs.pop();
      return rest;
    }
  `;
  const calls = ["f([])", "f(['a', 'b'])", "f(new Array(2))"];
  const { text } = await outcomeOf(preferSafeIndex, source, { compilerOptions, calls });
  expect(text).toContain('isNonEmpty(xs) ? xs[0] + xs[xs.length - 1]! : ""');
});

ruleSuite(preferSafeIndex, {
  valid: [],
  invalid: [
    {
      name: "takes the guard from the runtime, where the file imports that",
      calls: ["first([])", "first(['a'])", "first([, 'b'])"],
      compilerOptions: { ...compilerOptions, paths: { "@typerung/runtime": ["./runtime.d.ts"] } },
      files: {
        "runtime.d.ts": code`
          export function assertNever(value: never): never;
          export function isNonEmpty<T>(items: T[]): items is [T, ...T[]];
          export function isNonEmpty<T>(items: readonly T[]): items is readonly [T, ...T[]];
        `,
      },
      code: code`
        import { assertNever } from "@typerung/runtime";
        export const refuse = assertNever;
        export function first(xs: readonly string[]): string {
          return xs.length > 0 ? xs[0]! : "";
        }
      `,
      output: code`
        import { assertNever, isNonEmpty } from "@typerung/runtime";
        export const refuse = assertNever;
        export function first(xs: readonly string[]): string {
          return isNonEmpty(xs) ? xs[0] : "";
        }
      `,
      errors: [
        {
          messageId: "checkedLookup",
          suggestions: [
            {
              messageId: "useVariable",
              output: code`
              import { assertNever } from "@typerung/runtime";
              export const refuse = assertNever;
              export function first(xs: readonly string[]): string {
                const firstX = xs[0];
                return firstX !== undefined ? firstX : "";
              }
            `,
            },
          ],
        },
      ],
    },
  ],
});
