import { parseArgs } from "node:util";
import { hasKey } from "typerung/runtime";
import { commands } from "./commands.js";
import { batches } from "./experiments.js";

const { values } = parseArgs({
  options: {
    command: { type: "string", default: "run" },
    batch: { type: "string", default: "phase1" },
  },
});

// Level 7: a flag's value is checked before it gets its type.
const { command, batch } = values;
if (!hasKey(commands, command)) throw new Error(`No such command: ${command}`);
if (!batches.has(batch)) throw new Error(`--batch takes ${batches.names.join(", ")}.`);

console.log(await commands[command](batches.get(batch)));
