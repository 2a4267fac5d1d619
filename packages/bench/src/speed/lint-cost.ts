import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { CorpusPackage } from "../corpus/packages.ts";
import { measure, type Measured, median } from "../measure.ts";
import { type Contender, writeConfig } from "./contenders.ts";

const ESLINT = join(
  dirname(createRequire(import.meta.url).resolve("eslint/package.json")),
  "bin/eslint.js",
);

/** Lints a package with each contender in turn, so that a change in the machine's load hits all. */
export function lintCosts(
  folder: string,
  item: CorpusPackage,
  contenders: readonly Contender[],
  rounds: number,
): object[] {
  const ignores = (item.exclude ?? []).flatMap((pattern) => ["--ignore-pattern", pattern]);
  const runs = new Map(contenders.map((contender): [Contender, Measured[]] => [contender, []]));
  for (let round = 0; round < rounds; round += 1) {
    for (const [contender, own] of runs) {
      const config = ["--config", writeConfig(folder, contender), "--no-inline-config"];
      const run = measure(ESLINT, [...config, ...ignores, "src/**/*.ts"], folder);
      if (run.status !== 0 && run.status !== 1) throw new Error(run.output);
      if (run.stdout.includes("Parsing error")) throw new Error(run.stdout.slice(0, 2000));
      own.push(run);
    }
  }

  const typical = (contender: Contender, figure: "cpuSeconds" | "peakMebibytes"): number =>
    median((runs.get(contender) ?? []).map((run) => run[figure]));
  return contenders.map((contender) => ({
    config: contender,
    "CPU s": typical(contender, "cpuSeconds").toFixed(1),
    "x floor": (typical(contender, "cpuSeconds") / typical("floor", "cpuSeconds")).toFixed(2),
    MiB: typical(contender, "peakMebibytes").toFixed(0),
    "x floor's": (typical(contender, "peakMebibytes") / typical("floor", "peakMebibytes")).toFixed(
      2,
    ),
    runs: runs
      .get(contender)
      ?.map(({ cpuSeconds }) => cpuSeconds.toFixed(1))
      .join(" "),
  }));
}
