import { Worker } from "node:worker_threads";
import { resolveWorkers } from "typerung/runtime/node";
import type { Experiment } from "./experiments.js";
import type { Result } from "./results.js";

export async function runAll(experiments: readonly Experiment[]): Promise<Result[]> {
  // Level 8: as many workers as this machine, or its container, can run.
  const workerCount = resolveWorkers({ max: experiments.length });
  const shares = Array.from({ length: workerCount }, (_, turn) => {
    const worker = new Worker(new URL("worker.js", import.meta.url));
    worker.postMessage(experiments.filter((_, index) => index % workerCount === turn));
    return new Promise<Result[]>((resolve, reject) => {
      worker.once("message", resolve).once("error", reject);
    });
  });
  return (await Promise.all(shares)).flat();
}
