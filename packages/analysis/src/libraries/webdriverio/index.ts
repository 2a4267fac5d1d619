import type { Library } from "../library.ts";

export const webdriverIo: Library = {
  senders: [
    {
      names: ["execute", "executeAsync", "addInitScript"],
      positions: [0],
      packages: /^(?:webdriverio|@wdio\/.+)$/,
    },
    { names: ["addLocatorStrategy"], positions: [1] },
  ],
};
