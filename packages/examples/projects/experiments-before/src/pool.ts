import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Experiment } from "./experiments.js";
import type { Result } from "./results.js";

export async function runAll(experiments: readonly Experiment[]): Promise<Result[]> {
  const workerCount = availableParallelism();
  const shares = Array.from({ length: workerCount }, (_, turn) => {
    const worker = new Worker(new URL("worker.js", import.meta.url));
    worker.postMessage(experiments.filter((_, index) => index % workerCount === turn));
    return new Promise<Result[]>((resolve, reject) => {
      worker.once("message", resolve).once("error", reject);
    });
  });
  return (await Promise.all(shares)).flat();
}
