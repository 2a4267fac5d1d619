import { code } from "@typerung/contract/code";
import { expect, it } from "vitest";
import { outcomeOf } from "../../../../tests/rule-outcomes.ts";
import { preferSafeIndex } from "../rule.ts";

it("gets a value once, in place of has and get", async () => {
  const { text } = await outcomeOf(
    preferSafeIndex,
    code`
      export function age(agesByName: ReadonlyMap<string, number>, name: string): number {
        if (!agesByName.has(name)) return -1;
        const years = agesByName.get(name)!;
        return years + agesByName.get(name)!;
      }
      export function port(cache: Map<string, number>): number {
        return cache.has("port") ? cache.get("port")! : 80;
      }
    `,
    {
      calls: [
        "age(new Map([['a', 0]]), 'a')",
        "age(new Map(), 'a')",
        "port(new Map([['port', 0]]))",
      ],
    },
  );
  expect(text).toBe(code`
    export function age(agesByName: ReadonlyMap<string, number>, name: string): number {
      const years = agesByName.get(name);
      if (years === undefined) return -1;
      return years + years;
    }
    export function port(cache: Map<string, number>): number {
      const cached = cache.get("port");
      return cached !== undefined ? cached : 80;
    }
  `);
});

it("fills a missing entry through a variable", async () => {
  const { text } = await outcomeOf(
    preferSafeIndex,
    code`
      export function bySize(all: string[]): Map<number, string[]> {
        const wordsBySize = new Map<number, string[]>();
        for (const word of all) {
          if (!wordsBySize.has(word.length)) wordsBySize.set(word.length, []);
          wordsBySize.get(word.length)!.push(word);
        }
        return wordsBySize;
      }
    `,
    { calls: ["bySize(['a', 'bb', 'c'])"] },
  );
  expect(text).toContain(`
    let words = wordsBySize.get(word.length);
    if (words === undefined) {
      words = [];
      wordsBySize.set(word.length, words);
    }
    words.push(word);
`);
});

const reading = (type, body) =>
  `export function f<V>(m: Map<string, ${type}>, k: string, run: () => V) { ${body} }\n`;

it.each([
  ["no check", "number", "return m.get(k)!;"],
  ["another key", "number", "return m.has('a') ? m.get(k)! : 0;"],
  ["the wrong branch", "number", "return m.has(k) ? 0 : m.get(k)!;"],
  ["values that can be undefined", "number | undefined", "return m.has(k) ? m.get(k)! : 0;"],
  ["generic values", "V", "return m.has(k) ? m.get(k)! : 0;"],
  ["a deletion in between", "number", "if (m.has(k)) { m.delete(k); return m.get(k)!; }"],
  ["a key that moves", "number", "if (m.has(k)) { k += 'a'; return m.get(k)!; }"],
  ["a read in a callback", "number", "if (m.has(k)) return () => m.get(k)!;"],
  ["another key filled in", "number", "if (!m.has(k)) m.set('a', 1); return m.get(k)!;"],
  [
    "a cast that narrowing would make needless",
    "string | number",
    "if (m.has(k)) return typeof m.get(k)! === 'string' ? (m.get(k)! as string) : '';",
  ],
  [
    "a comparison that narrowing would rule out",
    "'a' | 'b'",
    "if (m.has(k)) return m.get(k)! === 'a' ? 1 : m.get(k)! === 'a';",
  ],
  [
    "a property that a test would narrow",
    "{ n?: number }",
    "if (m.has(k) && m.get(k)!.n) return m.get(k)!.n! + 1;",
  ],
  ["a filling of type any", "number", "if (!m.has(k)) m.set(k, JSON.parse(k)); return m.get(k)!;"],
])("is silent on %s", async (_, type, body) => {
  const source = reading(type, body);
  expect(await outcomeOf(preferSafeIndex, source)).toEqual({ text: source, left: [] });
});

it("only suggests it where other code runs in between", async () => {
  const source = reading("number", "if (m.has(k)) { run(); return m.get(k)!; } return 0;");
  const { text, left } = await outcomeOf(preferSafeIndex, source);
  expect(text).toBe(source);
  expect(left).toMatchObject([
    { messageId: "checkedKey", suggestions: [{ messageId: "useValue" }] },
  ]);
});

it("takes over the constant that held a filled entry, though a callback reads it", async () => {
  const { text } = await outcomeOf(
    preferSafeIndex,
    code`
      export function add(tagsByPost: Map<number, Set<string>>, id: number, more: string[]) {
        if (!tagsByPost.has(id)) {
          tagsByPost.set(id, new Set());
        }
        const known = tagsByPost.get(id)!;
        more.forEach((tag) => known.add(tag));
        return tagsByPost;
      }
    `,
    { calls: ["add(new Map(), 1, ['a'])", "add(new Map([[1, new Set(['b'])]]), 1, ['a'])"] },
  );
  expect(text).toContain("tagsByPost.set(id, known);\n  }\n  more.forEach(");
});

it("only suggests it where a stored function would take the variable's name", async () => {
  const source = reading("() => void", "if (!m.has(k)) m.set(k, () => {}); return m.get(k)!.name;");
  const { text, left } = await outcomeOf(preferSafeIndex, source, { calls: ["f(new Map(), 'a')"] });
  expect(text).toBe(source);
  expect(left).toMatchObject([{ suggestions: [{ messageId: "useValue" }] }]);
});

it("leaves has and get alone where a subclass may stand in for the map", async () => {
  const source = code`
    class Counts extends Map<string, number> {
      override get(key: string): number {
        return super.get(key) ?? 0;
      }
    }
    export const counts: Map<string, number> = new Counts();
    export function count(key: string): number {
      return counts.has(key) ? counts.get(key)! : -1;
    }
  `;
  const { text } = await outcomeOf(preferSafeIndex, source, { calls: ["count('a')"] });
  expect(text).toBe(source);
});
