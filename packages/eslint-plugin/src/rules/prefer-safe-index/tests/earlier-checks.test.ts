import { expect, it } from "vitest";
import { outcomeOf } from "../../../../tests/rule-outcomes.ts";
import { preferSafeIndex } from "../rule.ts";

const calls = ['f("")', 'f("a")', 'f("a b")'];
const around = (...lines) =>
  `export function f(line: string): string {
  const words = line.split(" ").filter(Boolean);
  ${lines.join("\n  ")}
}
`;
const fixed = async (...lines) =>
  (await outcomeOf(preferSafeIndex, around(...lines), { calls })).text;

it("tests an element once, at the first of several checks", async () => {
  expect(
    await fixed(
      'if (words.length === 0) return "";',
      "if (words.length < 2) return words[0]!;",
      "if (words.length > 1) return words[0]!.trim();",
      'return "";',
    ),
  ).toBe(
    around(
      "const firstWord = words[0];",
      'if (firstWord === undefined) return "";',
      "if (words.length < 2) return firstWord;",
      "if (words.length > 1) return firstWord.trim();",
      'return "";',
    ),
  );
});

it.each(["const head = words[0];", "const [head] = words;"])(
  "reuses the tested constant of `%s`",
  async (declaration) => {
    const above = [declaration, 'if (head === undefined) return "";'];
    expect(await fixed(...above, 'return words.length > 1 ? words[0]! : "";')).toBe(
      around(...above, 'return words.length > 1 ? head : "";'),
    );
  },
);

it.each([
  [
    "the array changes after the test",
    "const head = words[0];",
    "if (!head) return line; words.shift();",
  ],
  [
    "the array changes before the test",
    "const head = words[0]; words.shift();",
    "if (!head) return line;",
  ],
  ["it holds another element", "const [, head] = words;", "if (!head) return line;"],
])("reuses no constant where %s", async (_, ...above) => {
  expect(await fixed(...above, "return words[0]!;")).not.toContain("return head");
});

it.each([
  [
    "a key",
    'o: Record<string, string>) { return "k" in o ? o["k"]! : "none"; }',
    "f({ k: undefined })",
  ],
  [
    "a map",
    'm: Map<string, string>) { if (m.has("k")) return m.get("k")!; return ""; }',
    'f(new Map([["k"]]))',
  ],
])(
  "with strictNullChecks off, keeps the test of %s that may hold undefined",
  async (_, rest, call) => {
    const text = `export function f(${rest}`;
    const extras = { compilerOptions: { strict: false }, calls: [call] };
    expect(await outcomeOf(preferSafeIndex, text, extras)).toEqual({ text, left: [] });
  },
);
