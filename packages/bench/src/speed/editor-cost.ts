import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { tsconfigOf } from "../corpus/tsconfig-of.ts";
import { median, percentile } from "../measure.ts";
import { type Contender, writeConfig } from "./contenders.ts";
import type { EditKind } from "./edited-texts.ts";

export interface EditRequest {
  readonly config: string;
  readonly paths: readonly string[];
  readonly kind: EditKind;
  readonly editsEach: number;
}

/** In MiB. */
export interface Heap {
  readonly used: number;
  /** The part of it that V8's optimizing compilers have filled. */
  readonly machineCode: number;
}

export interface EditOutcome {
  /** The CPU time of each lint after an edit. */
  readonly milliseconds: readonly number[];
  readonly heapBefore: Heap;
  readonly heapAfter: Heap;
}

/** Edits files that are spread evenly over a project, in one process that lints after each edit. */
export function editorCosts(
  folder: string,
  kind: EditKind,
  files: number,
  editsEach: number,
): object[] {
  const all = tsconfigOf(folder).fileNames.toSorted();
  const paths = Array.from(
    { length: files },
    (_, index) => all[Math.floor(((index + 0.5) * all.length) / files)] ?? "",
  );
  const run = (contender: Contender): EditOutcome => {
    const request: EditRequest = { config: writeConfig(folder, contender), paths, kind, editsEach };
    const script = fileURLToPath(new URL("./editor-process.ts", import.meta.url));
    const args = [...process.execArgv, "--expose-gc", script, JSON.stringify(request)];
    const output = execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    return JSON.parse(output) as EditOutcome;
  };

  const outcomes = { floor: run("floor"), recommended: run("recommended") };
  const slow = ({ milliseconds }: EditOutcome): number => percentile(milliseconds, 0.95);
  const growth = ({ heapBefore, heapAfter }: EditOutcome, part: keyof Heap): string =>
    (heapAfter[part] - heapBefore[part]).toFixed(1);
  return Object.entries(outcomes).map(([config, outcome]) => ({
    config,
    "edits in": kind,
    edits: outcome.milliseconds.length,
    "median ms": median(outcome.milliseconds).toFixed(0),
    "p95 ms": slow(outcome).toFixed(0),
    "x floor": (slow(outcome) / slow(outcomes.floor)).toFixed(2),
    "heap before": outcome.heapBefore.used.toFixed(1),
    "growth MiB": growth(outcome, "used"),
    "machine code in it": growth(outcome, "machineCode"),
  }));
}
