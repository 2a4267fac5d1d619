import { parseArgs } from "node:util";
import { selectPackages } from "../corpus/packages.ts";
import { printTable } from "../table.ts";
import { type FlagJob, type Tally, tryFlag } from "./try-flag.ts";

const FLAGS = [
  "noPropertyAccessFromIndexSignature",
  "exactOptionalPropertyTypes",
  "noUncheckedIndexedAccess",
  "noImplicitOverride",
  "verbatimModuleSyntax",
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    flag: { type: "string", multiple: true },
    assert: { type: "boolean", default: false },
    "no-tests": { type: "boolean", default: false },
  },
});

const plain = (flag: string): FlagJob => ({ flag, asserts: false });
const asserting = { flag: "noUncheckedIndexedAccess", asserts: true };
const named = [...(values.flag ?? []).map(plain), ...(values.assert ? [asserting] : [])];
const jobs = named.length > 0 ? named : [...FLAGS.map(plain), asserting];

const rows: object[] = [];
let breaches = 0;
for (const job of jobs) {
  const flag = job.asserts ? `${job.flag} --assert` : job.flag;
  const tallies = selectPackages(positionals).map((item) => {
    const trial = tryFlag(item, job, !values["no-tests"]);
    console.log(`${flag} on ${item.folder}: ${trial.notes.join("; ")}`);
    for (const breach of trial.breaches) console.log(`  BROKEN ${breach}`);
    breaches += trial.breaches.length;
    rows.push(rowOf(flag, item.folder, [trial.tally]));
    return trial.tally;
  });
  rows.push(rowOf(flag, "all", tallies));
}

printTable(rows);
console.log(breaches === 0 ? "No breach of the fix contract." : `${breaches} breaches.`);
process.exitCode = breaches === 0 ? 0 : 1;

function rowOf(flag: string, name: string, tallies: readonly Tally[]): object {
  const sum = (field: keyof Tally): number =>
    tallies.reduce((total, tally) => total + tally[field], 0);
  const [before, left] = [sum("before"), sum("left")];
  return {
    flag,
    package: name,
    errors: before,
    left,
    cleared: before === 0 ? "-" : `${((100 * (before - left)) / before).toFixed(1)}%`,
    "new errors": sum("newErrors"),
    silencers: sum("silencers"),
    "changed by a second run": sum("changedAgain"),
  };
}
