import { existsSync, statSync } from "node:fs";
import { basename } from "node:path";
import { BASELINE_NAME } from "@typerung/analysis/subjects/debt";

import { projectsByHome } from "../check/homes.ts";
import { CannotRun, EXIT, type ExitCode } from "../exit.ts";
import { Disk } from "../files/disk.ts";
import { assertReplaceable } from "../files/out-file.ts";
import { absolute, forwardSlashes } from "../paths.ts";
import { assertWritable } from "../files/read-only.ts";
import { writeDraft } from "../files/write-draft.ts";
import { detectPackageManager } from "../init/package-manager.ts";
import { print, printAside } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import type { Codebase } from "../project/codebase.ts";
import { Compiler } from "../project/compiler.ts";
import { newestCompilerOf } from "../project/native-errors.ts";
import { readManifest } from "../project/packages.ts";
import { Snapshot } from "../project/snapshot.ts";
import { clearedErrors } from "./flag-fixes.ts";
import { htmlOf } from "./formats/html.ts";
import { jsonOf } from "./formats/json.ts";
import { markdownOf } from "./formats/markdown.ts";
import { textOf } from "./formats/text.ts";
import { ladderOf } from "./ladder.ts";
import { measure } from "./measure.ts";
import { nextStep } from "./next-step.ts";
import type { Report } from "./report.ts";
import { readSubject } from "./subject.ts";

const RENDERERS = { text: textOf, json: jsonOf, markdown: markdownOf, html: htmlOf };

/** What the user asked of `typerung report`. */
export interface ReportRequest {
  readonly cwd: string;
  readonly project: string | undefined;
  readonly format: keyof typeof RENDERERS;
  readonly out: string | undefined;
  readonly list: boolean;
}

export async function runReport(request: ReportRequest): Promise<ExitCode> {
  const { cwd, project, format, out, list } = request;
  const target = out === undefined ? undefined : absolute(cwd, out);
  if (target) checkTarget(target);
  const disk = new Disk();
  const { codebase, notes } = readSubject(disk, cwd, project);
  const report = await reportOn(disk, codebase, project);
  const text = RENDERERS[format]({ ...report, listsAll: list, notes: [...notes, ...report.notes] });
  if (target) writeDraft(disk, new Map([[target, `${text}\n`]]), codebase.root);
  print(target ? `Wrote ${out}.` : text);
  if (!report.hasSkipped) return EXIT.fine;
  if (target) printAside(report.notes.join("\n"));
  return EXIT.findings;
}

async function reportOn(
  disk: Disk,
  codebase: Codebase,
  project: string | undefined,
): Promise<Omit<Report, "listsAll">> {
  const { root, projects } = codebase;
  const snapshot = new Snapshot(new Compiler(disk));
  const measurements = await measure(snapshot, projects);
  const missing = measurements.flatMap(({ missingFlags }) => missingFlags);
  const ladder = ladderOf(measurements, await clearedErrors(snapshot, codebase, missing));
  const homes = [...projectsByHome(disk, codebase).keys()];
  const { args, reason } = nextStep(ladder, {
    isSetUp: measurements.some(({ isSetUp }) => isSetUp),
    hasBaseline: homes.every((home) => existsSync(absolute(home, BASELINE_NAME))),
    fixable: measurements.reduce((sum, each) => sum + each.fixableAsConfigured, 0),
  });
  const manager = await detectPackageManager({ root, packages: homes });
  const { name } = readManifest(disk, root) ?? {};
  return {
    ...ladder,
    project: typeof name === "string" ? name : basename(root),
    typescript: newestCompilerOf(projects.map((project) => ({ project }))),
    notes: [...new Set(measurements.flatMap(({ notes }) => notes))],
    hasSkipped: measurements.some(({ hasSkipped }) => hasSkipped),
    next: {
      command: manager.typerung(...args, ...(project ? ["-p", forwardSlashes(project)] : [])),
      reason,
    },
  };
}

function checkTarget(target: string): void {
  if (existsSync(target) && !statSync(target).isFile()) {
    throw new CannotRun(`--out names ${shown(target)}, which is not a file.`);
  }
  assertReplaceable(target);
  assertWritable(target);
}
