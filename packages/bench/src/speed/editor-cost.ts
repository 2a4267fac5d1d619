import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { tsconfigOf } from "../corpus/tsconfig-of.ts";
import { median, percentile } from "../measure.ts";
import { type Contender, writeConfig } from "./contenders.ts";
import { editedTexts, type EditKind } from "./edited-texts.ts";

export interface EditRequest {
  readonly folder: string;
  readonly config: string;
  readonly files: readonly EditedFile[];
}

interface EditedFile {
  readonly path: string;
  readonly text: string;
  /** The last of these is an undo, which leaves no unsaved text behind. */
  readonly edited: readonly string[];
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
  count: number,
  editsEach: number,
): object[] {
  const all = tsconfigOf(folder).fileNames.toSorted();
  const files = Array.from({ length: count }, (_, index): EditedFile => {
    const path = all[Math.floor(((index + 0.5) * all.length) / count)] ?? "";
    const text = readFileSync(path, "utf8");
    return { path, text, edited: editedTexts(text, kind, editsEach) };
  });
  const run = (contender: Contender): EditOutcome =>
    runEditor({ folder, config: writeConfig(folder, contender), files });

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

/** The script is compiled here, since a loader in its process would add to the heap. */
function runEditor(request: EditRequest): EditOutcome {
  const source = readFileSync(new URL("./editor-process.ts", import.meta.url), "utf8");
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  const args = ["--expose-gc", "--input-type=module", "--eval", outputText];
  const output = execFileSync(process.execPath, args, {
    cwd: fileURLToPath(new URL(".", import.meta.url)),
    input: JSON.stringify(request),
    encoding: "utf8",
  });
  return JSON.parse(output) as EditOutcome;
}
