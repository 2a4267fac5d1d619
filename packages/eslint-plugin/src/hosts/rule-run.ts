import type ts from "typescript";
import type { Parsed } from "../freshness/refresh.ts";
import { type Directive, disabledPlaces } from "../rule/disabled-places.ts";
import type { Locator } from "../rule/embedded-scripts.ts";
import type { Finding } from "../rule/finding.ts";
import type { Subject } from "../rule/subject.ts";
import type { Enabled } from "./hosted-rule.ts";
import type { Report } from "./report-findings.ts";

/** A file's text as the linter has it. */
export interface Source {
  readonly locate: Locator;
  readonly directives: () => readonly Directive[];
  /**
   * The scripts as written, if the compiler has a text that a Vue or Svelte parser made up. Those get no
   * fixes: the offsets differ, and the template may use a declaration in ways that the checker never sees.
   */
  readonly scripts?: ts.SourceFile | undefined;
}

export function findIn(
  { file, program }: Parsed,
  { rule, context: { settings, cwd, options } }: Enabled,
  terms: Pick<Subject, "reported" | "skipsFixes">,
): readonly Finding<string>[] {
  const checker = program.getTypeChecker();
  return rule.find({ file, program, checker, settings, cwd, ...terms }, options);
}

/** The findings that have a place in the linter's text, and whether a comment disables each. */
export function placeIn(
  source: Source,
  { context }: Enabled,
  findings: readonly Finding<string>[],
): Report[] {
  if (findings.length === 0) return [];
  const isDisabled = disabledPlaces(source.directives(), context.id);
  return findings.flatMap((finding) => {
    const loc = source.locate(finding.at);
    return loc ? { finding, loc, isDisabled: isDisabled(loc.start) } : [];
  });
}
