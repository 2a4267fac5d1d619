import { ClaimedText } from "../edits/claimed-text.ts";
import { type Edit, mergeEdits } from "../edits/edit.ts";

interface Fixable {
  readonly edits?: readonly Edit[] | undefined;
}

interface Span {
  start: number;
  end: number;
}

/**
 * Gives each finding the one edit that ESLint should make for it.
 *
 * ESLint treats a fix as one range, drops fixes whose ranges overlap or touch, and stops after
 * ten passes. So findings whose ranges meet all get the same fix, which does the work of them
 * all. A finding that claims the same text as an earlier one keeps a fix of its own, and
 * whichever ESLint drops is planned again in the next pass.
 */
export function planFixes<Finding extends Fixable>(
  source: string,
  findings: readonly Finding[],
): Map<Finding, Edit> {
  const plan = new Map<Finding, Edit>();
  const claimed = new ClaimedText();
  const compatible: (Span & { finding: Finding })[] = [];
  for (const finding of findings) {
    const edits = finding.edits ?? [];
    if (edits.length === 0) continue;
    if (!edits.every((edit) => claimed.allows(edit))) {
      plan.set(finding, mergeEdits(source, edits));
      continue;
    }
    for (const edit of edits) claimed.claim(edit);
    compatible.push({ ...spanOf(edits), finding });
  }

  const order = new Map(findings.map((finding, index) => [finding, index]));
  for (const run of touchingRuns(compatible)) {
    // Insertions at one offset queue up in the order of their findings.
    const members = run
      .map(({ finding }) => finding)
      .sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
    const fix = mergeEdits(
      source,
      members.flatMap((finding) => finding.edits ?? []),
    );
    for (const finding of members) plan.set(finding, fix);
  }
  return plan;
}

function spanOf(edits: readonly Edit[]): Span {
  return {
    start: edits.reduce((least, edit) => Math.min(least, edit.start), Infinity),
    end: edits.reduce((most, edit) => Math.max(most, edit.end), 0),
  };
}

function touchingRuns<Item extends Span>(items: readonly Item[]): Item[][] {
  const runs: Item[][] = [];
  let end = -1;
  for (const item of items.toSorted((a, b) => a.start - b.start)) {
    if (item.start > end) runs.push([]);
    runs.at(-1)?.push(item);
    end = Math.max(end, item.end);
  }
  return runs;
}
