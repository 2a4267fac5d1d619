import type { Library } from "../library.ts";

/** `chrome.scripting.executeScript({ func })`, and the same under `browser`. */
export const webExtensions: Library = {
  senders: [{ names: ["executeScript"], positions: [0] }],
};
