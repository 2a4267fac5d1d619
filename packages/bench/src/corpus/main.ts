import { parseArgs } from "node:util";
import { allRules } from "@typerung/plugin/rules/index";
import { printTable } from "../table.ts";
import { checkPackage, type Plan, type Row } from "./check-package.ts";
import { eslintFix, typerungFix } from "./fixers.ts";
import { selectPackages } from "./packages.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rule: { type: "string", multiple: true },
    cli: { type: "boolean", default: false },
    strict: { type: "boolean", default: false },
    "no-fix": { type: "boolean", default: false },
    "no-tests": { type: "boolean", default: false },
  },
});

const known = allRules.map((rule) => rule.name);
const unknown = values.rule?.find((rule) => !known.includes(rule));
if (unknown) throw new Error(`There is no rule "${unknown}". There are ${known.join(", ")}.`);

const fixer = values.cli ? typerungFix : eslintFix;
const plan: Plan = {
  rules: values.rule ?? known,
  strict: values.strict,
  fixer: values["no-fix"] ? undefined : fixer,
  ownTests: !values["no-tests"],
};

const rows: Row[] = [];
let breaches = 0;
for (const item of selectPackages(positionals)) {
  const verdict = checkPackage(item, plan);
  console.log(`${item.folder}: ${verdict.notes.join("; ")}`);
  for (const breach of verdict.breaches) console.log(`  BROKEN ${breach}`);
  rows.push(...verdict.rows);
  breaches += verdict.breaches.length;
}

const isTelling = (row: Row): boolean => row.findings + row["new errors"] + row.crashes > 0;
printTable([...rows.filter(isTelling), ...plan.rules.map(totalOf)]);
console.log(breaches === 0 ? "No breach of the fix contract." : `${breaches} breaches.`);
process.exitCode = breaches === 0 ? 0 : 1;

function totalOf(rule: string): Row {
  const sum = (column: Exclude<keyof Row, "package" | "rule">): number =>
    rows.reduce((total, row) => total + (row.rule === rule ? row[column] : 0), 0);
  return {
    package: "all",
    rule,
    findings: sum("findings"),
    autofixed: sum("autofixed"),
    "new errors": sum("new errors"),
    crashes: sum("crashes"),
  };
}
