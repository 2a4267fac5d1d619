import { code } from "@typerung/contract/code";
import { ruleSuite } from "@typerung/contract/rule-suite";
import { preferSafeIndex } from "../rule.ts";

const errors = (messageId, count = 1) => Array.from({ length: count }, () => ({ messageId }));
const inFunction = (parameters, body) => `export function run(${parameters}) {\n  ${body}\n}\n`;

ruleSuite(preferSafeIndex, {
  valid: [
    [
      "another array",
      "xs: number[], ys: number[]",
      "for (let i = 0; i < xs.length; i++) ys[i]!.toFixed();",
    ],
    [
      "a counter that the body moves",
      "xs: number[]",
      "for (let i = 0; i < xs.length; i++) if (xs[i]!) xs.splice(i--, 1);",
    ],
    ["a later start", "xs: number[]", "for (let i = 1; i < xs.length; i++) xs[i]!.toFixed();"],
    [
      "an array-like",
      "xs: ArrayLike<number>",
      "for (let i = 0; i < xs.length; i++) xs[i]!.toFixed();",
    ],
    [
      "a `!` against null",
      "xs: (number | null)[]",
      "for (let i = 0; i < xs.length; i++) xs[i]!.toFixed();",
    ],
    [
      "a read after a change",
      "xs: number[]",
      "for (let i = 0; i < xs.length; i++) { xs.pop(); xs[i]!.toFixed(); }",
    ],
    [
      "an array that is replaced",
      "xs: number[]",
      "for (let i = 0; i < xs.length; i++) xs = xs.slice(xs[i]!);",
    ],
    [
      "a cached length and a push",
      "xs: number[]",
      "for (let i = 0, n = xs.length; i < n; i++) xs.push(xs[i]!);",
    ],
    [
      "a getter",
      "o: { get xs(): number[] }",
      "for (let i = 0; i < o.xs.length; i++) o.xs[i]!.toFixed();",
    ],
    ["any", "xs: any", "for (let i = 0; i < xs.length; i++) xs[i]!.toFixed();"],
    [
      "keys that are returned",
      "o: Record<string, number>",
      "return Object.keys(o).filter((k) => o[k]! > 0);",
    ],
    [
      "a write to another key",
      "o: Record<string, number>",
      "for (const k of Object.keys(o)) o[k + k] = o[k]!;",
    ],
    [
      "an object with a getter",
      "",
      "const o: Record<string, number> = { get a() { return 1; } }; return Object.keys(o).map((k) => o[k]!);",
    ],
  ].map(([name, parameters, body]) => ({ name, code: inFunction(parameters, body) })),
  invalid: [
    {
      name: "the loop takes over the element's name, and comments stay",
      code: code`
        export function names(users: { name: string }[]): string[] {
          const out: string[] = [];
          for (let i = 0; i < users.length; i++) {
            const user = users[i]!;
            // Trimmed for display.
            out.push(user.name.trim(), users[i]!.name);
          }
          return out;
        }
      `,
      output: code`
        export function names(users: { name: string }[]): string[] {
          const out: string[] = [];
          for (const user of users) {
            // Trimmed for display.
            out.push(user.name.trim(), user.name);
          }
          return out;
        }
      `,
      errors: errors("indexLoop", 2),
      calls: ['names([{ name: " a" }])', "names(new Array(1))"],
    },
    {
      name: "nested loops get different names, and keep a counter that has other uses",
      code: code`
        export function sum(data: number[]): number {
          let total = 0;
          for (let i = 0; i < data.length; i++) {
            for (let j = 0; j < data.length; ++j) total += data[i]! * data[j]! + j;
          }
          return total;
        }
      `,
      output: code`
        export function sum(data: number[]): number {
          let total = 0;
          for (const item of data) {
            for (const [j, element] of data.entries()) total += item * element + j;
          }
          return total;
        }
      `,
      errors: errors("indexLoop", 2),
      calls: ["sum([1, 2, 3])", "sum([1, , 3])"],
    },
    {
      name: "a queue that grows, and a write to the element that was read",
      code: inFunction(
        "cases: number[]",
        "for (let i = 0; i < cases.length; i++) { if (cases[i]! > 1) cases.push(1); cases[i] = cases[i]! * 2; }\n  return cases;",
      ),
      output: inFunction(
        "cases: number[]",
        "for (const [i, item] of cases.entries()) { if (item > 1) cases.push(1); cases[i] = item * 2; }\n  return cases;",
      ),
      errors: errors("indexLoop", 2),
      calls: ["run([1, 2, 3])"],
    },
    {
      name: "a generic element that goes to a callback",
      code: "export function each<T>(xs: T[], visit: (x: T) => void): void {\n  for (let i = 0; i < xs.length; i++) visit(xs[i]!);\n}\n",
      output:
        "export function each<T>(xs: T[], visit: (x: T) => void): void {\n  for (const x of xs) visit(x);\n}\n",
      errors: errors("indexLoop"),
      calls: ["(() => { const xs = [1, 2, 3]; each(xs, (x) => console.log(x, xs.shift())); })()"],
    },
    {
      name: "a string is read by code unit",
      code: inFunction(
        "text: string",
        "for (let i = 0; i < text.length; i++) console.log(text[i]!.length);",
      ),
      output: inFunction(
        "text: string",
        "for (let i = 0; i < text.length; i++) console.log(text.charAt(i).length);",
      ),
      errors: errors("character"),
      calls: ['run("a😀")'],
    },
    ...[
      [
        "a callback could change the array between two reads",
        "xs: number[], f: (x: number) => void",
        "{ f(1); f(§); }",
      ],
      [
        "a function of the project changes an alias",
        "xs: number[], ys: number[]",
        "{ const drop = () => ys.pop(); drop(); §.toFixed(); }",
      ],
      [
        "an object's own toString could change the array",
        "xs: number[], o: { toString(): string }",
        "{ String(o); §.toFixed(); }",
      ],
      ["the element is called with the array as `this`", "xs: (() => void)[]", "§();"],
      ["a closure reads later", "xs: number[], out: (() => number)[]", "out.push(() => §);"],
    ].map(([name, parameters, body]) => ({
      name,
      code: inFunction(
        parameters,
        `for (let i = 0; i < xs.length; i++) ${body.replace("§", "xs[i]!")}`,
      ),
      errors: [
        {
          messageId: "indexLoop",
          suggestions: [
            {
              messageId: "useForOf",
              output: inFunction(parameters, `for (const x of xs) ${body.replace("§", "x")}`),
            },
          ],
        },
      ],
    })),
    {
      name: "keys become entries or values",
      code: code`
        export function describe(prices: Record<string, number>): string {
          const total = Object.keys(prices).reduce((sum, key) => sum + prices[key]!, 0);
          for (const key of Object.keys(prices)) prices[key] = prices[key]! / total;
          return Object.keys(prices).map(key => key + prices[key]!.toFixed(1)).join();
        }
      `,
      output: code`
        export function describe(prices: Record<string, number>): string {
          const total = Object.values(prices).reduce((sum, price) => sum + price, 0);
          for (const [key, price] of Object.entries(prices)) prices[key] = price / total;
          return Object.entries(prices).map(([key, price]) => key + price.toFixed(1)).join();
        }
      `,
      errors: errors("keyLoop", 3),
      calls: ["describe({ b: 1, a: 3, 2: 4 })"],
    },
    {
      name: "a callback could change a later entry",
      code: inFunction(
        "o: Record<string, number>, f: (x: number) => void",
        "for (const k of Object.keys(o)) f(o[k]!);",
      ),
      errors: [
        {
          messageId: "keyLoop",
          suggestions: [
            {
              messageId: "useEntries",
              output: inFunction(
                "o: Record<string, number>, f: (x: number) => void",
                "for (const value of Object.values(o)) f(value);",
              ),
            },
          ],
        },
      ],
    },
  ],
});
