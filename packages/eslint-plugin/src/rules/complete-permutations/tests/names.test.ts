import { expect, it } from "vitest";
import { outcomeOf } from "../../../../tests/rule-outcomes.ts";
import { completePermutations } from "../rule.ts";

const TARGETS = '["linux-x64", "linux-arm64", "win32-x64", "darwin-x64", "darwin-arm64"]';

it("names the hole in a list of joined names, and offers it in its place", async () => {
  const { left } = await outcomeOf(completePermutations, `export const targets = ${TARGETS};`);
  expect(left).toMatchObject([
    {
      message: expect.stringContaining('3 × 2 values except "win32-arm64"'),
      suggestions: [{ fix: { range: [63, 63], text: ', "win32-arm64"' } }],
    },
  ]);
});

it.each([
  ["a whole list", `export const a = ${TARGETS.replace("]", ', "win32-arm64"]')};`],
  ["a hole that a comment names", `// No arm64 on win32 yet.\nexport const a = ${TARGETS};`],
  [
    "a hole that the type rules out",
    `export const a: (\`\${"linux" | "darwin"}-\${string}\` | "win32-x64")[] = ${TARGETS};`,
  ],
  ["locales", 'export const a = ["en-US", "en-GB", "fr-FR", "fr-CA", "de-DE", "en-CA"];'],
  [
    "names of unlike lengths",
    `export const a = ${TARGETS.replace("win32-x64", "win32-x64-msvc")};`,
  ],
])("is silent on %s", async (_, source) => {
  expect(await outcomeOf(completePermutations, source)).toEqual({ text: source, left: [] });
});

const PAIRS = '[["a", 1], ["a", 2], ["a", 3], ["b", 1], ["b", 2], ["b", 3]]';

it.each([
  [
    "a loop that unpacks them",
    `const runs = ${PAIRS};\nfor (const [model, seed] of runs) console.log(model, seed);`,
    "[model, seed]",
  ],
  [
    "a callback that unpacks them",
    `const runs = ${PAIRS};\nruns.forEach(([tier, tries]) => console.log(tier, tries));`,
    "[tier, tries]",
  ],
  [
    "their types",
    `type Tier = "a" | "b";\nconst runs: [Tier, number][] = ${PAIRS};\nconsole.log(runs);`,
    "[tier, value]",
  ],
])("names the elements of tuples after %s", async (_, source, row) => {
  const { text } = await outcomeOf(completePermutations, `export {};\n${source}\n`, {
    calls: ["0"],
  });
  expect(text).toContain(`=> ${row})`);
});
