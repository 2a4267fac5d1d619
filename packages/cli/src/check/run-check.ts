import { BASELINE_NAME } from "@typerung/analysis/subjects/debt";
import { CannotRun, EXIT, type ExitCode } from "../exit.ts";
import { Disk } from "../files/disk.ts";
import { assertWritable } from "../files/read-only.ts";
import { writeDraft } from "../files/write-draft.ts";
import { printAside } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import { absolute } from "../paths.ts";
import { findStart, readCodebase, type Start } from "../project/codebase.ts";
import { newestCompilerOf } from "../project/native-errors.ts";
import { pathDealer } from "../project/own-files.ts";
import { recoverWrites } from "../project/recover.ts";
import { readBaseline } from "./baseline/read.ts";
import { baselineText } from "./baseline/write.ts";
import { Cache } from "./cache/cache.ts";
import { predatesNative, withNativeBaselines } from "./earlier-compiler.ts";
import { type Earlier, witnessOf } from "./earlier-work.ts";
import { extraFlags } from "./extra-flags.ts";
import { logLine } from "./formats/github.ts";
import { failingProblems, type Outcome } from "./formats/outcome.ts";
import { type CheckFormat, printOutcome } from "./formats/print.ts";
import { projectsByHome } from "./homes.ts";
import { placeOfNotice } from "./notice.ts";
import { packageCompilers } from "./package-compiler.ts";
import { standingOf } from "./standing.ts";
import type { Verdict } from "./verdict.ts";

/** What the user asked of `typerung check`. */
export interface CheckRequest {
  readonly cwd: string;
  readonly project: string | undefined;
  readonly flags: readonly string[];
  readonly update: boolean;
  readonly acceptNew: boolean;
  readonly format: CheckFormat;
  readonly usesCache: boolean;
}

export async function runCheck(request: CheckRequest): Promise<ExitCode> {
  const asked = extraFlags(request.flags, "--flag");
  const start = findStart(new Disk(), request.cwd, request.project);
  if (request.update) recoverWrites(start.root, { dryRun: false });

  const disk = new Disk();
  const terms = { ...request, asked };
  const verdicts = await judgePackages(disk, start, terms);
  const movedOn = (): Promise<Verdict[]> => judgePackages(disk, start, { ...terms, movesOn: true });
  const outcome = request.update
    ? update(disk, start.root, await withNativeBaselines(verdicts, movedOn), request.acceptNew)
    : verdicts.map((verdict) => ({ ...verdict, action: "checked" as const }));
  printOutcome(outcome, request.format);
  return failingProblems(outcome).length > 0 ? EXIT.findings : EXIT.fine;
}

interface Terms {
  /** Flags beyond those that the baselines name. */
  readonly asked: readonly string[];
  /** Whether baselines will be written, which a syntax error forbids. */
  readonly update: boolean;
  readonly acceptNew?: boolean;
  readonly usesCache?: boolean;
  /** Passes over the packages that have a baseline. */
  readonly onlyFirst?: boolean;
  /** Compiles with TypeScript 7 even where the baseline is from an earlier version. */
  readonly movesOn?: boolean;
  readonly earlier?: Earlier | undefined;
}

/** Compares each package with its baseline. */
export async function judgePackages(
  disk: Disk,
  start: Start,
  { asked, update, acceptNew, usesCache, onlyFirst, movesOn, earlier }: Terms,
): Promise<Verdict[]> {
  const codebase = readCodebase(disk, start);
  // Every baseline is read first, so that a damaged one is told of at once.
  const packages = [...projectsByHome(disk, codebase)].map(([home, projects]) => {
    const path = absolute(home, BASELINE_NAME);
    const stored = readBaseline(disk, path);
    const flags = extraFlags([...(stored?.flags ?? []), ...asked], shown(path));
    const isClassic = !movesOn && predatesNative(stored, projects);
    const version = newestCompilerOf(projects.map((project) => ({ project, isClassic })));
    const typescript = version.split(".", 2).join(".");
    return { projects, ledger: { home, path, stored, flags, typescript, isClassic } };
  });

  const compilerFor = packageCompilers(earlier?.parsed);
  const deal = pathDealer(codebase.projects);
  const cache = usesCache ? new Cache() : undefined;
  const due = packages.filter(({ ledger }) => !(onlyFirst && ledger.stored));
  const verdicts: Verdict[] = [];
  for (const { projects, ledger } of due) {
    if (due.length > 1) {
      printAside(
        logLine(`Checking ${shown(ledger.home)} (${verdicts.length + 1} of ${due.length})`),
      );
    }
    const listsFresh = !update || (ledger.stored !== undefined && !acceptNew);
    const job = {
      compiler: compilerFor(projects),
      deal,
      projects,
      ledger,
      listsFresh,
      warn: warner(),
    };
    const standing = await (cache
      ? cache.standingOf(job)
      : standingOf(job, earlier && witnessOf(earlier)));
    const broken = standing.firstSyntaxError;
    if (broken && update) {
      throw new CannotRun(
        `syntax error at ${placeOfNotice(broken)}: ${broken.message} Mend it first; no baseline was changed.`,
      );
    }
    verdicts.push({ ...ledger, ...standing });
  }
  return verdicts;
}

/** A package may be surveyed twice, and says each thing once. */
function warner(): (warning: string) => void {
  const said = new Set<string>();
  return (warning) => {
    if (said.size < said.add(warning).size) printAside(`Warning: ${warning}`);
  };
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
