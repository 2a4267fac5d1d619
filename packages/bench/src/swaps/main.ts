import { parseArgs } from "node:util";
import { freshCopy } from "../corpus/install.ts";
import { selectPackages } from "../corpus/packages.ts";
import { describeCost, measureTyperung } from "../measure.ts";
import { printTable, shareOf } from "../table.ts";
import { caughtByRule } from "./caught-by-rule.ts";
import { findSeeds } from "./seeds.ts";
import { caughtByCompiler, silentSeeds, swappedProject } from "./swapped-project.ts";

const { positionals } = parseArgs({ allowPositionals: true });

const rows = selectPackages(positionals.length > 0 ? positionals : ["matrix-js-sdk"]).map(
  (item) => {
    const folder = freshCopy(item, "swaps").replaceAll("\\", "/");
    const calls = findSeeds(swappedProject(folder, []).program, folder);
    const seeds = silentSeeds(folder, calls);

    const reported = caughtByRule(swappedProject(folder, seeds));

    const run = measureTyperung(["fix", "--only", "no-unbranded-id"], folder);
    if (run.status !== 0 && run.status !== 1) throw new Error(run.output);
    console.log(`${item.folder}: typerung fix took ${describeCost(run)}`);

    const fixed = swappedProject(folder, seeds);
    const caught = caughtByCompiler(fixed);
    for (const { seed, file, start, end } of fixed.swaps.filter((swap) => !caught.has(swap.seed))) {
      const line = file.getLineAndCharacterOfPosition(start).line + 1;
      const given = file.text.slice(start, end).replace(/\s+/g, " ");
      console.log(`  missed ${seed.path}:${line} (${given}) for (${seed.parameters.join(", ")})`);
    }
    return {
      package: item.folder,
      "calls with two IDs": calls.length,
      "swaps that compile before": seeds.length,
      "reported by no-swapped-ids": shareOf(reported.size, seeds.length),
      "caught by tsc after": shareOf(caught.size, seeds.length),
    };
  },
);

printTable(rows);
