import os from "node:os";
import { show } from "../show.ts";
import { controlGroupLimits, type Limits } from "./control-groups.ts";

export interface WorkerOptions {
  /** An explicit count, which is used as it is. It may be a flag's text; "auto" and "" detect. */
  readonly workers?: number | string | undefined;
  /** `false` gives one worker. commander, yargs and citty parse `--no-parallel` to this. */
  readonly parallel?: boolean | undefined;
  /** `true` gives one worker. */
  readonly noParallel?: boolean | undefined;
  /** What one worker needs, in mebibytes. The default is 512. */
  readonly memoryPerWorkerMb?: number | undefined;
  /** The most workers to detect, such as the number of jobs. */
  readonly max?: number | undefined;
}

/**
 * How many workers to start: the explicit count, or 1 without parallelism, or else one for each
 * core but one, as far as memory goes. It respects a container's limits, and is at least 1.
 *
 * @throws RangeError if an option is not a usable number.
 */
export function resolveWorkers(options: WorkerOptions = {}): number {
  return workersWithin(machineLimits, options);
}

/** `resolveWorkers` for a given machine, which is looked at only if the options leave it open. */
export function workersWithin(limits: () => Limits, options: WorkerOptions): number {
  const {
    workers = "auto",
    parallel,
    noParallel,
    memoryPerWorkerMb = 512,
    max = Infinity,
  } = options;
  if (!(memoryPerWorkerMb > 0)) reject("memoryPerWorkerMb", "above 0", memoryPerWorkerMb);
  if (!(max >= 0)) reject("max", "0 or more", max);
  if (workers !== "auto" && workers !== "") return explicitCount(workers);
  if (parallel === false || noParallel) return 1;
  const { cores, bytes } = limits();
  const fitInMemory = bytes / (memoryPerWorkerMb * 1024 * 1024);
  return Math.max(1, Math.floor(Math.min(cores - 1, fitInMemory, max)));
}

function explicitCount(workers: number | string): number {
  const count = typeof workers === "string" && /^\s*\d+\s*$/.test(workers) ? +workers : workers;
  if (typeof count === "number" && Number.isSafeInteger(count) && count > 0) return count;
  return reject("workers", 'a whole number above 0, or "auto"', workers);
}

function reject(option: string, expected: string, value: unknown): never {
  throw new RangeError(`${option} must be ${expected}, not ${show(value)}.`);
}

function machineLimits(): Limits {
  const limits = controlGroupLimits();
  return {
    cores: Math.min(os.availableParallelism(), limits.cores),
    bytes: Math.min(os.totalmem(), limits.bytes),
  };
}
