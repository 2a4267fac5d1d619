import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { freshCopy } from "../corpus/install.ts";
import { type CorpusPackage, selectPackages } from "../corpus/packages.ts";
import { type Measured, measureTsc, measureTyperung, median } from "../measure.ts";
import { printTable } from "../table.ts";
import { renameFiles } from "./rename-files.ts";
import { seedErrors } from "./seed-errors.ts";

interface CheckResult {
  readonly new: readonly { file: string; line: number; message: string }[];
  readonly baselines: readonly { new: number; paid: number }[];
}

const RENAMED = 10;
const SEEDED = 20;

/** All but the width differs from most projects' style, too. */
const OTHER_STYLE = [
  ...["--print-width", "64", "--single-quote", "--no-semi", "--use-tabs"],
  ...["--trailing-comma", "none", "--arrow-parens", "avoid", "--end-of-line", "crlf"],
];

const folders = process.argv.slice(2);
printTable(selectPackages(folders.length > 0 ? folders : ["matrix-js-sdk"]).map(tryRatchet));

function tryRatchet(item: CorpusPackage): object {
  const folder = freshCopy(item, "ratchet");
  const runs: { tsc: Measured; check: Measured }[] = [];
  const check = (...args: string[]): CheckResult => {
    const run = measureTyperung(["check", "--format", "json", ...args], folder);
    if (run.status !== 0 && run.status !== 1) throw new Error(run.output);
    runs.push({ check: run, tsc: measureTsc(folder) });
    return JSON.parse(run.stdout) as CheckResult;
  };

  const debt = check("--update").baselines[0]?.new;
  const worst = worstFiles(folder);
  const prettier = createRequire(import.meta.url).resolve("prettier/bin/prettier.cjs");
  const options = ["--no-config", "--ignore-path=", "--log-level=warn", ...OTHER_STYLE];
  execFileSync(process.execPath, [prettier, ...options, "--write", "src/**/*.ts"], { cwd: folder });
  renameFiles(folder, worst.slice(0, RENAMED));
  const moved = check();
  for (const { file, line, message } of moved.new) console.log(`${file}:${line} ${message}`);

  const seeds = seedErrors(folder, worst.slice(RENAMED), SEEDED);
  const reported = check().new.map(({ file, line }) => `${file}:${line}`);
  const found = seeds.filter((place) => reported.includes(place)).length;
  if (moved.new.length > 0 || found < seeds.length || reported.length > found) process.exitCode = 1;

  const cpu = (tool: "tsc" | "check"): number => median(runs.map((run) => run[tool].cpuSeconds));
  return {
    package: item.folder,
    "in the baseline": debt,
    "new after moving": moved.new.length,
    "paid after moving": moved.baselines[0]?.paid,
    "seeds reported": `${found} of ${seeds.length}`,
    "others reported": reported.length - found,
    "tsc CPU s": cpu("tsc").toFixed(1),
    "check CPU s": cpu("check").toFixed(1),
    ratio: (cpu("check") / cpu("tsc")).toFixed(2),
  };
}

/** The files with the most entries come first, as they have the most to get wrong. */
function worstFiles(folder: string): string[] {
  const text = readFileSync(join(folder, "typerung-baseline.json"), "utf8");
  const { files } = JSON.parse(text) as { files: Record<string, object> };
  const size = (path: string): number => Object.keys(files[path] ?? {}).length;
  return Object.keys(files).sort((a, b) => size(b) - size(a));
}
