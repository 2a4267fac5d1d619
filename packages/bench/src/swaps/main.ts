import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { areOneKind } from "@typerung/analysis/subjects/ids";
import { idWords } from "@typerung/analysis/words";
import { freshCopy } from "../corpus/install.ts";
import { selectPackages } from "../corpus/packages.ts";
import { describeCost, measureTyperung } from "../measure.ts";
import { printTable, shareOf } from "../table.ts";
import { caughtByRule } from "./caught-by-rule.ts";
import { findSeeds, type Seed } from "./seeds.ts";
import { caughtByCompiler, silentSeeds, swappedProject } from "./swapped-project.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { before: { type: "string" }, after: { type: "string" } },
});
const { before, after } = values;
if ((before === undefined) !== (after === undefined))
  throw new Error(
    "--before and --after go together: a project's folder, and that of a fixed copy.",
  );

printTable(
  before !== undefined && after !== undefined
    ? [measure(before, () => after)]
    : selectPackages(positionals.length > 0 ? positionals : ["matrix-js-sdk"]).map((item) =>
        measure(freshCopy(item, "swaps"), fixInPlace),
      ),
);

function fixInPlace(folder: string): string {
  const run = measureTyperung(["fix", "--only", "no-unbranded-id"], folder);
  if (run.status !== 0 && run.status !== 1) throw new Error(run.output);
  console.log(`${basename(folder)}: typerung fix took ${describeCost(run)}`);
  return folder;
}

/** Swaps IDs in a project, and again in what `fix` makes of it. */
function measure(given: string, fix: (folder: string) => string): object {
  const absolute = (path: string): string => resolve(path).replaceAll("\\", "/");
  const folder = absolute(given);
  const calls = findSeeds(swappedProject(folder, []).program, folder);
  const seeds = silentSeeds(folder, calls);
  const reported = caughtByRule(swappedProject(folder, seeds));
  const fixed = swappedProject(absolute(fix(folder)), seeds);
  const caught = caughtByCompiler(fixed);
  for (const { seed, file, start, end } of fixed.swaps.filter((swap) => !caught.has(swap.seed))) {
    const line = file.getLineAndCharacterOfPosition(start).line + 1;
    const text = file.text.slice(start, end).replace(/\s+/g, " ");
    console.log(`  missed ${seed.path}:${line} (${text}) for (${seed.parameters.join(", ")})`);
  }
  const unlike = seeds.filter(
    ({ parameters: [a, b] }) => !areOneKind(idWords(a) ?? [], idWords(b) ?? []),
  );
  const shareOfUnlike = (holds: (seed: Seed) => boolean): string =>
    shareOf(unlike.filter(holds).length, unlike.length);
  return {
    package: basename(folder),
    "calls with two IDs": calls.length,
    "swaps that compile before": seeds.length,
    "reported by no-swapped-ids": shareOf(reported.size, seeds.length),
    "caught by tsc after": shareOf(caught.size, seeds.length),
    "named as different kinds": unlike.length,
    "of those, by tsc": shareOfUnlike((seed) => caught.has(seed)),
    "by either": shareOfUnlike((seed) => caught.has(seed) || reported.has(seed)),
  };
}
