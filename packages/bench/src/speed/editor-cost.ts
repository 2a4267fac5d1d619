import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { tsconfigOf } from "../corpus/tsconfig-of.ts";
import { type Cost, percentile } from "../measure.ts";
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

export interface EditOutcome {
  /** The CPU time of each lint after an edit. */
  readonly seconds: readonly number[];
  readonly peakMebibytes: number;
}

const FILES = 30;
const EDITS_EACH = 2;

/** The 95th percentile of a lint after an edit, in one process. The edited files are spread evenly. */
export function editorCost(folder: string, contender: Contender, kind: EditKind): Cost {
  const all = tsconfigOf(folder).fileNames.toSorted();
  const files = Array.from({ length: FILES }, (_, index): EditedFile => {
    const path = all[Math.floor(((index + 0.5) * all.length) / FILES)] ?? "";
    const text = readFileSync(path, "utf8");
    return { path, text, edited: editedTexts(text, kind, EDITS_EACH) };
  });
  const config = writeConfig(folder, contender);
  const { seconds, peakMebibytes } = runEditor({ folder, config, files });
  return { cpuSeconds: percentile(seconds, 0.95), peakMebibytes };
}

/** The script is compiled here, since a loader in its process would add to its memory. */
function runEditor(request: EditRequest): EditOutcome {
  const source = readFileSync(new URL("./editor-process.ts", import.meta.url), "utf8");
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  const args = ["--input-type=module", "--eval", outputText];
  const output = execFileSync(process.execPath, args, {
    cwd: fileURLToPath(new URL(".", import.meta.url)),
    input: JSON.stringify(request),
    encoding: "utf8",
  });
  return JSON.parse(output) as EditOutcome;
}
