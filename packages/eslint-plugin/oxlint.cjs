// Node.js loads the ES module by itself. This file is for the types beside it to describe.
// eslint-disable-next-line @typescript-eslint/no-require-imports
module.exports = require("./dist/oxlint.js");
