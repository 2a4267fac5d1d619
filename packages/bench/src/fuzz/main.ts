import { parseArgs } from "node:util";
import { allRules } from "@typerung/plugin/rules/index";
import { printTable } from "../table.ts";
import { campaign } from "./campaign.ts";

const { values } = parseArgs({
  options: {
    runs: { type: "string", default: "1000" },
    seed: { type: "string", default: "1" },
    shrink: { type: "boolean", default: false },
  },
});
const [runs, seed] = [Number(values.runs), Number(values.seed)];
if (!Number.isInteger(runs) || runs < 1 || !Number.isInteger(seed)) {
  console.error("Usage: npm run fuzz -- [--runs <count>] [--seed <whole number>] [--shrink]");
  process.exit(2);
}

const interruption = new AbortController();
process.once("SIGINT", () => interruption.abort());

const { counts, failures } = await campaign({
  rules: allRules,
  seed,
  runs,
  shrinks: values.shrink,
  signal: interruption.signal,
  onProgress: (programs) => void (programs % 1000 === 0 && console.error(`${programs} programs`)),
  onFailure: (failure) =>
    console.log(
      `\n=== npm run fuzz -- --runs 1 --seed ${failure.seed} --shrink\n${failure.report}`,
    ),
});
printTable(
  [...counts].sort(([, a], [, b]) => b - a).map(([Programs, Count]) => ({ Programs, Count })),
);
const tried = counts.get("programs") ?? 0;
const { user, system } = process.cpuUsage();
console.log(
  `${failures.length} of ${tried} programs failed, at ${((user + system) / 1000 / tried).toFixed(0)} ms of CPU each.`,
);
process.exitCode = failures.length > 0 ? 1 : 0;
