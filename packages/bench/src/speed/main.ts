import { parseArgs } from "node:util";
import { selectPackages } from "../corpus/packages.ts";
import { printTable } from "../table.ts";
import { ALL_CONTENDERS, type Contender } from "./contenders.ts";
import { lintCosts } from "./lint-cost.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "3" },
    "no-peers": { type: "boolean", default: false },
  },
});

const rounds = Number(values.runs);
if (!Number.isInteger(rounds) || rounds < 1) throw new Error("--runs takes a whole number above 0.");
const contenders: readonly Contender[] = values["no-peers"]
  ? ["floor", "recommended"]
  : ALL_CONTENDERS;

const folders = positionals.length > 0 ? positionals : ["matrix-js-sdk", "ai", "effect"];
for (const item of selectPackages(folders)) printTable(lintCosts(item, contenders, rounds));
