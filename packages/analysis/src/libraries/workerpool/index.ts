import type { Library } from "../library.ts";

export const workerpool: Library = {
  senders: [{ names: ["exec"], positions: [0], packages: /^workerpool$/ }],
  pool: { module: "workerpool", makers: /^pool$/, options: ["maxWorkers"] },
};
