import { lineAt, linesOf } from "@typerung/analysis/base";
import { diffArrays } from "diff";
import { shown } from "../output/wording.ts";
import type { Snapshot } from "../project/snapshot.ts";

/** Names a place of one snapshot by its line in another, the one that the user is left with. */
export function placesIn(from: Snapshot, to: Snapshot): (path: string, offset: number) => string {
  const lineMaps = new Map<string, number[]>();
  return (path, offset) => {
    const text = from.textOf(path) ?? "";
    const lines = lineMaps.get(path) ?? lineMap(text, to.textOf(path) ?? text);
    lineMaps.set(path, lines);
    const line = lineAt(text, offset) - 1;
    return `${shown(path)}:${(lines[line] ?? line) + 1}`;
  };
}

/** Imports come and go above the code, so a changed stretch is lined up at its end. */
function lineMap(before: string, after: string): number[] {
  const lines: number[] = [];
  let [next, unmatched] = [0, 0];
  const settle = (): void => {
    for (; unmatched > 0; unmatched--) lines.push(Math.max(0, next - unmatched));
  };
  for (const { added, removed, count } of diffArrays(linesOf(before), linesOf(after))) {
    if (removed) unmatched += count;
    else if (added) next += count;
    else {
      settle();
      for (let left = count; left > 0; left--) lines.push(next++);
    }
  }
  settle();
  return lines;
}
