import { parseArgs } from "node:util";
import { freshCopy } from "../corpus/install.ts";
import { type CorpusPackage, selectPackages } from "../corpus/packages.ts";
import { measureTyperung } from "../measure.ts";
import { printTable } from "../table.ts";
import { ALL_CONTENDERS, type Contender } from "./contenders.ts";
import { editorCosts } from "./editor-cost.ts";
import { lintCosts } from "./lint-cost.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "lint,editor,heap" },
    runs: { type: "string", default: "3" },
    "no-peers": { type: "boolean", default: false },
    fixed: { type: "boolean", default: false },
  },
});

const rounds = Number(values.runs);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error("--runs takes a whole number above 0.");
const contenders: readonly Contender[] = values["no-peers"]
  ? ["floor", "recommended"]
  : ALL_CONTENDERS;

/** Each part, with the packages that it takes unless some are named. */
const PARTS = new Map<string, [string[], (folder: string, item: CorpusPackage) => object[]]>([
  [
    "lint",
    [
      ["matrix-js-sdk", "ai", "effect"],
      (folder, item) => lintCosts(folder, item, contenders, rounds),
    ],
  ],
  [
    "editor",
    [
      ["matrix-js-sdk"],
      (folder) => [
        ...editorCosts(folder, "body", 40, 3),
        ...editorCosts(folder, "signature", 40, 3),
      ],
    ],
  ],
  ["heap", [["query-core"], (folder) => editorCosts(folder, "body", 10, 100)]],
]);

for (const name of values.only.split(",")) {
  const [usual, run] = PARTS.get(name) ?? [];
  if (!usual || !run)
    throw new Error(`--only takes ${[...PARTS.keys()].join(", ")}, not "${name}".`);
  for (const item of selectPackages(positionals.length > 0 ? positionals : usual)) {
    console.log(`${name}: ${item.folder}${values.fixed ? ", after typerung fix" : ""}`);
    printTable(run(projectOf(item), item));
  }
}

function projectOf(item: CorpusPackage): string {
  const folder = freshCopy(item, "speed");
  const fix = values.fixed ? measureTyperung(["fix"], folder) : undefined;
  if (fix && fix.status !== 0 && fix.status !== 1) throw new Error(fix.output);
  return folder;
}
