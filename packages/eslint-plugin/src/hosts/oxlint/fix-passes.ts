import { applyEdits, type Edit, editKey } from "../../edits/edit.ts";
import { startOf } from "../../rule/finding.ts";
import type { Enabled } from "../hosted-rule.ts";
import type { Report } from "../report-findings.ts";

/** The reports of all rules on one text. */
export type Reports = readonly (Report & Pick<Enabled, "context">)[];

/** As in ESLint. */
const MOST_PASSES = 10;

export interface Fixed {
  readonly text: string;
  /** One that carries all the fixes, and those that the fixes leave, at places in the first text. */
  readonly reports: Reports;
}

/**
 * Makes ESLint's fix passes in memory, for `oxlint --fix`. That makes one pass, and would list each
 * finding whose fix it shares with another as a problem that is left.
 */
export function fixInPasses(
  source: string,
  first: Reports,
  lint: (text: string) => Reports,
  locate: (offset: number) => Report["loc"]["start"],
): Fixed | undefined {
  const carrier = first.find(({ fix }) => fix);
  if (!carrier) return undefined;
  const history: Edit[][] = [];
  let [text, reports] = [source, first];
  let [head, tail] = [source.length, source.length];
  while (history.length < MOST_PASSES) {
    const fixes = fixesThatFit(reports);
    const [earliest, latest] = [fixes[0], fixes.at(-1)];
    if (!earliest || !latest) break;
    head = Math.min(head, earliest.start);
    tail = Math.min(tail, text.length - latest.end);
    history.push(editsBehind(fixes, reports));
    text = applyEdits(text, fixes);
    reports = lint(text);
  }

  const fix = {
    start: head,
    end: source.length - tail,
    text: text.slice(head, text.length - tail),
  };
  const firstPlaceOf = (offset: number): Report["loc"]["start"] =>
    locate(history.reduceRight(offsetBefore, offset));
  const left = reports
    .filter(({ isDisabled }) => !isDisabled)
    .map((report) => ({
      ...report,
      // Their edits are for a text that oxlint has not seen.
      finding: { ...report.finding, suggestions: [] },
      fix: undefined,
      loc: {
        start: firstPlaceOf(startOf(report.finding)),
        end: firstPlaceOf(report.finding.at.end),
      },
    }));
  const disabled = first.filter(({ isDisabled }) => isDisabled);
  return { text, reports: [{ ...carrier, fix }, ...left, ...disabled] };
}

/** The fixes that ESLint makes in one pass: from the top down, each that is clear of the last. */
function fixesThatFit(reports: Reports): Edit[] {
  const fixes = reports
    .toSorted((a, b) => startOf(a.finding) - startOf(b.finding))
    .flatMap(({ fix }) => fix ?? [])
    .sort(byPlace);
  const kept: Edit[] = [];
  for (const fix of fixes) if (fix.start > (kept.at(-1)?.end ?? -1)) kept.push(fix);
  return kept;
}

/** The small edits that some fixes were merged from. The text between them only moves. */
function editsBehind(fixes: readonly Edit[], reports: Reports): Edit[] {
  const made = new Set(fixes);
  const edits = reports.flatMap(
    ({ fix, finding }) => (fix && made.has(fix) && finding.edits) || [],
  );
  return [...new Map(edits.map((edit) => [editKey(edit), edit])).values()].sort(byPlace);
}

/** Where an offset was before some edits. One in new text goes to the start of what that replaced. */
function offsetBefore(offset: number, edits: readonly Edit[]): number {
  let growth = 0;
  for (const { start, end, text } of edits) {
    if (offset <= start + growth) break;
    if (offset < start + growth + text.length) return start;
    growth += text.length - (end - start);
  }
  return offset - growth;
}

function byPlace(a: Edit, b: Edit): number {
  return a.start - b.start || a.end - b.end;
}
