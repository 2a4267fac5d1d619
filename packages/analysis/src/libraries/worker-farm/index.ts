import type { Library } from "../library.ts";

export const workerFarm: Library = {
  pool: { module: "worker-farm", makers: /^$/, options: ["maxConcurrentWorkers"] },
};
