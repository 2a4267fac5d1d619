import { readBaseline } from "./baseline.js";
import type { Experiment } from "./experiments.js";
import { runAll } from "./pool.js";
import { describeBest } from "./results.js";

type Command = "count" | "list" | "run";

function list(experiments: Experiment[]): string {
  return experiments.map(({ model, strategy, seed }) => `${model} ${strategy} ${seed}`).join("\n");
}

async function run(experiments: Experiment[]): Promise<string> {
  const best = describeBest("latest", await runAll(experiments));
  return `${best} The baseline is ${readBaseline("baseline.json").score}.`;
}

// Level 4: a command without a handler does not compile.
export const commands = {
  count: (experiments) => String(experiments.length),
  list,
  run,
} satisfies Record<Command, (experiments: Experiment[]) => string | Promise<string>>;
