import type { Library } from "../library.ts";

export const puppeteer: Library = {
  senders: [
    {
      names: ["evaluate", "evaluateHandle", "evaluateOnNewDocument", "waitForFunction"],
      positions: [0],
    },
    { names: ["$eval", "$$eval"], positions: [1] },
    // Locators run their predicates and mappers in the page.
    { names: ["locator", "filter", "map"], positions: [0], packages: /^puppeteer(?:-core)?$/ },
    { names: ["registerCustomQueryHandler"], positions: [1] },
  ],
};
