import { expect, it } from "vitest";
import { outcomeOf } from "../../../tests/rule-outcomes.ts";
import { completePermutations } from "../complete-permutations/rule.ts";
import { noRawStringConfig } from "../no-raw-string-config/rule.ts";

const table = (value) => `const hosts: Record<string, { url: string; note?: string }> = {
  dev: { url: "d", ${value} },
  prod: { url: "p" },
};
export const f = () => hosts.dev.url + hosts.prod.url;
`;

const matrix = (value) => {
  const rows = ["a", "b"].flatMap((m) => [1, 2, 3].map((n) => `{ m: "${m}", n: ${n}, ${value} }`));
  return `export const f = (): { m: string; n: number; note: string }[] => [${rows.join(", ")}];\n`;
};

it.each([
  ["a table", noRawStringConfig, table],
  ["a matrix", completePermutations, matrix],
])("with strictNullChecks off, %s keeps the type that its `null` has", async (_, rule, write) => {
  const extras = { compilerOptions: { strict: false, noImplicitAny: true }, calls: ["f()"] };
  for (const text of ["note: null", "note: undefined"].map(write)) {
    expect(await outcomeOf(rule, text, extras)).toEqual({ text, left: [] });
  }
  const plain = write('note: "n"');
  expect((await outcomeOf(rule, plain, extras)).text).not.toBe(plain);
});
