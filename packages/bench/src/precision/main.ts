import { parseArgs } from "node:util";
import { allRules } from "@typerung/plugin/rules/index";
import { ALL_PACKAGES, selectPackages } from "../corpus/packages.ts";
import { printTable } from "../table.ts";
import { cachedFindings, collect, isCached } from "./cache.ts";
import type { Found } from "./findings.ts";
import { type Labels, readLabels } from "./labels.ts";
import { digest, drawSample } from "./sample.ts";

const FINDINGS_PER_RULE = 40;
const FIXES_PER_RULE = 20;
const TARGET = 0.9;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rule: { type: "string", multiple: true },
    seed: { type: "string", default: "5" },
    /** Runs the rules again, though their findings are cached. */
    fresh: { type: "boolean", default: false },
  },
});

const known = allRules.map((rule) => rule.name);
const unknown = values.rule?.find((rule) => !known.includes(rule));
if (unknown) throw new Error(`There is no rule "${unknown}". There are ${known.join(", ")}.`);
const names = values.rule ?? known;
const packages = positionals.length > 0 ? selectPackages(positionals) : ALL_PACKAGES;

for (const item of packages) {
  const wanted = names.filter((rule) => values.fresh || !isCached(item, rule));
  if (wanted.length === 0) continue;
  console.log(`Collecting ${item.folder}`);
  collect(item, wanted);
}

interface Keyed extends Found {
  readonly key: string;
}

interface Tally {
  readonly sample: number;
  readonly right: number;
  readonly unlabelled: number;
}

const findingLabels = readLabels("findings");
const fixLabels = readLabels("fixes");

const results = allRules
  .filter(({ name }) => names.includes(name))
  .map(({ name, meta }) => {
    const found = packages.flatMap((item) =>
      cachedFindings(item, name).map((one): Keyed => ({
        ...one,
        key: [name, item.folder, one.place].join("\t"),
      })),
    );
    const draw = (from: Keyed[], seed: string, size: number): Keyed[] =>
      drawSample(from, ({ key }) => key, seed, size);
    const fixable = found.filter(({ fix }) => fix !== undefined);
    // A fix's label holds only while the fix reads the same.
    const fixes = draw(fixable, `fixes ${values.seed}`, FIXES_PER_RULE).map(
      ({ key, fix = "", ...rest }) => ({
        ...rest,
        key: `${key}\t${digest(fix).slice(0, 8)}`,
        context: fix,
      }),
    );
    return {
      name,
      isRecommended: meta.docs?.recommended === true,
      count: found.length,
      findings: tally(draw(found, values.seed, FINDINGS_PER_RULE), findingLabels),
      fixes: tally(fixes, fixLabels),
    };
  });

printTable(
  results.map(({ name, isRecommended, count, findings, fixes }) => ({
    rule: name,
    recommended: isRecommended ? "yes" : "no",
    findings: count,
    "right in sample": shareOf(findings),
    "fixes fit to merge": shareOf(fixes),
  })),
);
const unlabelled = results.reduce((sum, r) => sum + r.findings.unlabelled + r.fixes.unlabelled, 0);
const missed = results.filter(
  ({ isRecommended, findings }) =>
    isRecommended && findings.right < TARGET * (findings.sample - findings.unlabelled),
);
console.log(`Seed ${values.seed}, ${packages.length} packages. The verdicts are model-labelled.`);
if (unlabelled > 0) console.log(`${unlabelled} items above need a line in packages/bench/labels.`);
for (const { name } of missed) console.log(`${name} is recommended, and below ${TARGET * 100}%.`);
process.exitCode = unlabelled + missed.length === 0 ? 0 : 1;

/** Counts a sample's verdicts, and prints each item that has none. */
function tally(sample: readonly Keyed[], labels: Labels): Tally {
  const open = sample.filter(({ key }) => !labels.has(key));
  for (const { key, message, context } of open) console.log(`\n## ${key}\n${message}\n${context}`);
  const right = sample.filter(({ key }) => labels.get(key)).length;
  return { sample: sample.length, right, unlabelled: open.length };
}

function shareOf({ sample, right, unlabelled }: Tally): string {
  const judged = sample - unlabelled;
  const share = judged === 0 ? "-" : `${right}/${judged} (${Math.round((100 * right) / judged)}%)`;
  return unlabelled === 0 ? share : `${share}, ${unlabelled} unlabelled`;
}
