import { basename } from "node:path";
import { brokenNeighbour, otherPathsOf } from "@typerung/analysis/project";
import { slipInNewLines } from "@typerung/analysis/subjects/unfinished-code";
import ts from "typescript";
import { isMisread } from "../freshness/disk.ts";
import { isUnsaved } from "../freshness/lint-history.ts";
import { otherOutcomes, type Outcome } from "../freshness/other-outcomes.ts";
import type { Parsed } from "../freshness/refresh.ts";
import { placeOf } from "../rule/place.ts";

/** One text of one file in its program, and how far a fix can rely on that program. */
export class View implements Parsed {
  readonly file: ts.SourceFile;
  readonly program: ts.Program;
  readonly #doubt: (() => string | undefined) | undefined;
  #obstacle: { readonly reason: string | undefined } | undefined;
  #outcomes: readonly Outcome[] | undefined;

  /** `doubt` gives an obstacle that only the linter which made the program knows of. */
  constructor({ file, program }: Parsed, doubt?: () => string | undefined) {
    this.file = file;
    this.program = program;
    this.#doubt = doubt;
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
    const doubt = this.#doubt?.();
    if (doubt) return doubt;
    if (otherPathsOf(program, file).length > 0) {
      return "a symbolic link gives this file a second path, with imports and users of its own";
    }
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
