import type { Library } from "../library.ts";

export const jestWorker: Library = {
  pool: { module: "jest-worker", makers: /^(?:Worker)?$/, options: ["numWorkers"] },
};
