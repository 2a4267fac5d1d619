import { BASELINE_NAME } from "@typerung/analysis/subjects/debt";
import { optionsFor } from "@typerung/plugin/baseline/check-options";
import { CannotRun, EXIT, type ExitCode } from "../exit.ts";
import { Disk } from "../files/disk.ts";
import { assertWritable } from "../files/read-only.ts";
import { writeDraft } from "../files/write-draft.ts";
import { placeAt } from "../output/places.ts";
import { shown } from "../output/wording.ts";
import { absolute } from "../paths.ts";
import { findStart, readCodebase, type Start } from "../project/codebase.ts";
import { Compiler } from "../project/compiler.ts";
import { fileDealer } from "../project/own-files.ts";
import { recoverWrites } from "../project/recover.ts";
import { Snapshot } from "../project/snapshot.ts";
import { readBaseline } from "./baseline/read.ts";
import { baselineText } from "./baseline/write.ts";
import { extraFlags } from "./extra-flags.ts";
import { failingProblems, type Outcome } from "./formats/outcome.ts";
import { type CheckFormat, printOutcome } from "./formats/print.ts";
import { projectsByHome } from "./homes.ts";
import { survey } from "./survey.ts";
import { judge, type Verdict } from "./verdict.ts";

/** What the user asked of `typerung check`. */
export interface CheckRequest {
  readonly cwd: string;
  readonly project: string | undefined;
  readonly flags: readonly string[];
  readonly update: boolean;
  readonly acceptNew: boolean;
  readonly format: CheckFormat;
}

export async function runCheck(request: CheckRequest): Promise<ExitCode> {
  const asked = extraFlags(request.flags, "--flag");
  const start = findStart(new Disk(), request.cwd, request.project);
  if (request.update) recoverWrites(start.root, { dryRun: false });

  const disk = new Disk();
  const verdicts = await judgePackages(disk, start, { asked, update: request.update });
  const outcome = request.update
    ? update(disk, start.root, verdicts, request.acceptNew)
    : verdicts.map((verdict) => ({ ...verdict, action: "checked" as const }));
  printOutcome(outcome, request.format);
  return failingProblems(outcome).length > 0 ? EXIT.findings : EXIT.fine;
}

interface Terms {
  /** Flags beyond those that the baselines name. */
  readonly asked: readonly string[];
  /** Whether baselines will be written, which a syntax error forbids. */
  readonly update: boolean;
  /** Passes over the packages that have a baseline. */
  readonly onlyFirst?: boolean;
}

/** Compares each package with its baseline. */
export async function judgePackages(
  disk: Disk,
  start: Start,
  { asked, update, onlyFirst }: Terms,
): Promise<Verdict[]> {
  const codebase = readCodebase(disk, start);
  // Every baseline is read first, so that a damaged one is told of at once.
  const packages = [...projectsByHome(disk, codebase)].map(([home, projects]) => {
    const path = absolute(home, BASELINE_NAME);
    const stored = readBaseline(disk, path);
    const flags = extraFlags([...(stored?.flags ?? []), ...asked], shown(path));
    return { projects, ledger: { home, path, stored, flags } };
  });

  const snapshot = new Snapshot(new Compiler(disk));
  const deal = fileDealer(codebase.projects);
  const verdicts: Verdict[] = [];
  for (const { projects, ledger } of packages) {
    if (onlyFirst && ledger.stored) continue;
    const builds = projects.map((project) => ({ project, overrides: optionsFor(ledger.flags) }));
    const found = await survey(snapshot, builds, deal);
    const [broken] = found.syntaxErrors;
    if (broken && update) {
      throw new CannotRun(
        `syntax error at ${placeAt(broken.file, broken.start)}: ${broken.message} Mend it first; no baseline was changed.`,
      );
    }
    verdicts.push(judge(ledger, found));
  }
  return verdicts;
}

/** Writes each baseline that does not grow, or may. */
function update(disk: Disk, root: string, verdicts: readonly Verdict[], mayGrow: boolean): Outcome {
  const draft = new Map<string, string>();
  const outcome = verdicts.map((verdict): Outcome[number] => {
    const { path, stored, fresh, next } = verdict;
    if (stored && fresh.length > 0 && !mayGrow) return { ...verdict, action: "refused" };
    // Compared as we would write them, so that a file which only looks different stays as it is.
    if (stored && baselineText(stored) === baselineText(next))
      return { ...verdict, action: "kept" };
    assertWritable(path);
    draft.set(path, baselineText(next, disk.read(path)?.text));
    return { ...verdict, action: stored ? "updated" : "created" };
  });
  writeDraft(disk, draft, root);
  return outcome;
}
