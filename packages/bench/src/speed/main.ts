import { parseArgs } from "node:util";
import { freshCopy } from "../corpus/install.ts";
import { selectPackages } from "../corpus/packages.ts";
import { type Cost, median } from "../measure.ts";
import { printTable } from "../table.ts";
import { COMPARISONS } from "./comparisons.ts";
import { type Work, WORKS } from "./works.ts";

const PACKAGES = ["matrix-js-sdk", "ai", "stryker", "redocly"];
const GROUPS: readonly string[] = [...new Set(COMPARISONS.map(({ group }) => group))];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: GROUPS.join() },
    runs: { type: "string", default: "3" },
  },
});

const rounds = Number(values.runs);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error("--runs takes a whole number above 0.");
const groups = values.only.split(",");
const unknown = groups.find((group) => !GROUPS.includes(group));
if (unknown !== undefined) throw new Error(`--only takes ${GROUPS.join(", ")}, not "${unknown}".`);

const comparisons = COMPARISONS.filter(({ group }) => groups.includes(group));
const needed = (Object.keys(WORKS) as Work[]).filter((work) =>
  comparisons.some(({ works }) => works.includes(work)),
);

for (const item of selectPackages(positionals.length > 0 ? positionals : PACKAGES)) {
  const folder = freshCopy(item, "speed");
  // The works take turns, so that a change in the machine's load hits all.
  const runs = Array.from(
    { length: rounds },
    (_, round) => new Map(needed.map((work) => [work, WORKS[work]({ item, folder, round })])),
  );
  const typical = (work: Work, figure: keyof Cost): number =>
    median(runs.flatMap((costs) => costs.get(work)?.[figure] ?? []));
  console.log(item.folder);
  printTable(
    comparisons.map(({ name, works: [work, base] }) => ({
      work: name,
      "CPU s": typical(work, "cpuSeconds").toPrecision(3),
      "compared with": `${base}: ${typical(base, "cpuSeconds").toPrecision(3)}`,
      "CPU ratio": (typical(work, "cpuSeconds") / typical(base, "cpuSeconds")).toFixed(2),
      MiB: typical(work, "peakMebibytes").toFixed(0),
      "memory ratio": (typical(work, "peakMebibytes") / typical(base, "peakMebibytes")).toFixed(2),
    })),
  );
}
