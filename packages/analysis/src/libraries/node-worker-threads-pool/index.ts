import type { Library } from "../library.ts";

export const nodeWorkerThreadsPool: Library = {
  pool: {
    module: "node-worker-threads-pool",
    makers: /^StaticPool$|^DynamicPool$/,
    options: ["size"],
    position: () => 0,
  },
};
