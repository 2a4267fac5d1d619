import { basename } from "node:path";
import { brokenNeighbour, otherPathsOf } from "@typerung/analysis/project";
import { slipInNewLines } from "@typerung/analysis/subjects/unfinished-code";
import ts from "typescript";
import { ifTimeAllows } from "../freshness/allowance.ts";
import { isMisread } from "../freshness/disk.ts";
import { isUnsaved, recordLint } from "../freshness/lint-history.ts";
import { otherOutcomes, type Outcome } from "../freshness/other-outcomes.ts";
import { type LintContext, type Parsed, refresh, type Refreshed } from "../freshness/refresh.ts";
import { isInDefaultProject } from "../freshness/whole-program.ts";
import type { Finding } from "./finding.ts";
import { placeOf } from "./place.ts";

/** What our rules share while ESLint lints one text of one file. */
export class LintPass implements Parsed {
  readonly file: ts.SourceFile;
  readonly program: ts.Program;
  /** What each rule has reported so far, by name. */
  readonly reported = new Map<string, readonly Finding<string>[]>();
  readonly #outdated: string | undefined;
  readonly #context: LintContext;
  #obstacle: { readonly reason: string | undefined } | undefined;
  #outcomes: readonly Outcome[] | undefined;

  constructor(context: LintContext, parsed: Parsed) {
    const { isRepeat } = recordLint(context.filename, context.sourceCode.text);
    const update = (): Refreshed => refresh(context, parsed);
    const latest: Refreshed = (isRepeat ? update() : ifTimeAllows(update)) ?? parsed;
    this.file = latest.file;
    this.program = latest.program;
    this.#outdated = latest.outdated;
    this.#context = context;
  }

  /** Why no autofix can be trusted in this file just now. */
  get obstacle(): string | undefined {
    return (this.#obstacle ??= { reason: this.#findObstacle() }).reason;
  }

  get otherOutcomes(): readonly Outcome[] {
    return (this.#outcomes ??= otherOutcomes(this));
  }

  #findObstacle(): string | undefined {
    const { file, program } = this;
    // ESLint writes the whole text back, with U+FFFD for each byte that it could not read.
    if (isMisread(file.fileName, file.text)) return "this file is not UTF-8";
    if (isInDefaultProject(this.#context, this)) {
      return "no tsconfig includes this file, so its users are unknown";
    }
    if (otherPathsOf(program, file).length > 0) {
      return "a symbolic link gives this file a second path, with imports and users of its own";
    }
    if (this.#outdated) return `ESLint has not read the change to ${basename(this.#outdated)}`;
    const broken = brokenNeighbour(program, file);
    if (broken) return `${basename(broken.fileName)} has a syntax error`;
    const saved = isUnsaved(file.fileName) ? ts.sys.readFile(file.fileName) : undefined;
    const slip = saved === undefined ? undefined : slipInNewLines(program, file, saved);
    return slip && looksUnfinished(slip);
  }
}

export function looksUnfinished(slip: ts.Node): string {
  return `${placeOf(slip, slip.getSourceFile())} looks unfinished`;
}
