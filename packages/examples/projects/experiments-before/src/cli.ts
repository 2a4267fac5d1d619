import { parseArgs } from "node:util";
import { COMMANDS, dispatch } from "./commands.js";
import { batches } from "./experiments.js";

const { values } = parseArgs({
  options: {
    command: { type: "string", default: "run" },
    batch: { type: "string", default: "phase1" },
  },
});
const { command, batch } = values;
if (!COMMANDS.includes(command)) throw new Error(`No such command: ${command}`);
if (!(batch in batches)) throw new Error(`--batch takes ${Object.keys(batches).join(", ")}.`);

console.log(await dispatch(command, batches[batch]));
