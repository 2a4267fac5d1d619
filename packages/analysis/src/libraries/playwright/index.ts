import type { Library } from "../library.ts";

export const playwright: Library = {
  senders: [
    {
      names: ["evaluate", "evaluateAll", "evaluateHandle", "waitForFunction", "addInitScript"],
      positions: [0],
    },
    { names: ["$eval", "$$eval"], positions: [1] },
    // `selectors.register(name, createEngine)`
    { names: ["register"], positions: [1], packages: /^playwright(?:-core)?$/ },
  ],
};
