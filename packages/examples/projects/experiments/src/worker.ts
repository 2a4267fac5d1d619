import { parentPort } from "node:worker_threads";
import type { Experiment } from "./experiments.js";
import type { Result } from "./results.js";
import { evaluate } from "./sdk.js";
import { promptFor } from "./settings.js";

function run(experiment: Experiment): Result {
  const { model, strategy, seed } = experiment;
  return {
    experimentId: `${model}-${strategy}-${seed}`,
    score: evaluate(model, promptFor(experiment)),
  };
}

parentPort?.once("message", (share: Experiment[]) => parentPort?.postMessage(share.map(run)));
