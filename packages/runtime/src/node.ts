export { resolveWorkers, type WorkerOptions } from "./resources/workers.ts";
