import type { Library } from "../library.ts";

export const vueUse: Library = {
  // The options of `useWebWorkerFn` hold `localDependencies`, which are sent too.
  senders: [{ names: ["useWebWorkerFn"], positions: [0, 1] }],
};
