/* eslint-disable @typescript-eslint/no-require-imports */
// Getters, so that users of the parser never pay for loading the rules.
module.exports = {
  get parser() {
    return require("@typescript-eslint/parser");
  },
  get plugin() {
    return require("@typescript-eslint/eslint-plugin");
  },
};
