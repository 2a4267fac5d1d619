import { allRules } from "@typerung/plugin/rules/index";
import { expect, it } from "vitest";
import { campaign } from "../campaign.ts";

it("finds no breach of the fix contract in generated programs", async () => {
  const { counts, failures } = await campaign({ rules: allRules, seed: 1, runs: 170 });
  expect(failures.map(({ seed, report }) => `Seed ${seed}: ${report}`).join("\n\n")).toBe("");

  // A rule that fixes none would pass for nothing. One that seldom fixes gets more programs, alone.
  let unused = allRules.filter(({ name, meta }) => meta.fixable && !counts.has(`fixed by ${name}`));
  for (let seed = 1_000; unused.length > 0 && seed < 2_000; seed += 40) {
    const more = await campaign({ rules: unused, seed, runs: 30 });
    expect(more.failures).toEqual([]);
    unused = unused.filter(({ name }) => !more.counts.has(`fixed by ${name}`));
  }
  expect(unused.map(({ name }) => name)).toEqual([]);
  expect(counts.get("fixed by several rules in one pass")).toBeGreaterThan(10);
  expect(counts.get("run before and after")).toBeGreaterThan(60);
  expect(counts.get("of two packages")).toBeGreaterThan(10);
  expect(counts.get("with strict off")).toBeGreaterThan(10);
  expect(counts.get("with a helper over T[K]")).toBeGreaterThan(5);
  expect(counts.get("with a mapped or conditional type")).toBeGreaterThan(5);
  expect(counts.get("also fixed by ESLint itself")).toBeGreaterThan(0);
  expect(counts.get("also edited as in an editor")).toBeGreaterThan(5);
}, 600_000);

it("catches a rule that ignores what holds its fix back", async () => {
  const rule = allRules.find(({ name }) => name === "prefer-safe-index");
  const reckless = {
    ...rule,
    find: (subject, options) =>
      rule.find(subject, options).map((finding) => ({
        ...finding,
        edits: finding.edits ?? finding.suggestions?.[0]?.edits,
      })),
  };
  const stop = new AbortController();
  const plan = { rules: [reckless], seed: 1, runs: 200, signal: stop.signal };
  const { failures } = await campaign({ ...plan, onFailure: () => stop.abort() });
  expect(failures[0]?.report).toContain("behaves differently");
});
