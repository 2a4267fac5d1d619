import { readBaseline } from "./baseline.js";
import type { Experiment } from "./experiments.js";
import { runAll } from "./pool.js";
import { describeBest } from "./results.js";

export const COMMANDS = ["count", "list", "run"];

function list(experiments: Experiment[]): string {
  return experiments.map(({ model, strategy, seed }) => `${model} ${strategy} ${seed}`).join("\n");
}

async function run(experiments: Experiment[]): Promise<string> {
  const best = describeBest("latest", await runAll(experiments));
  return `${best} The baseline is ${readBaseline("baseline.json").score}.`;
}

export async function dispatch(command: string, experiments: Experiment[]): Promise<string> {
  switch (command) {
    case "count":
      return String(experiments.length);
    case "list":
      return list(experiments);
    case "run":
      return run(experiments);
    default:
      return "";
  }
}
