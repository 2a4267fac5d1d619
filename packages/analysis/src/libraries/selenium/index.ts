import type { Library } from "../library.ts";

export const selenium: Library = {
  senders: [
    { names: ["executeScript", "executeAsyncScript"], positions: [0] },
    // `By.js(script)`
    { names: ["js"], positions: [0], packages: /^selenium-webdriver$/ },
  ],
};
