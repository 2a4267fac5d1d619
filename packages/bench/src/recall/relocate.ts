import { walk } from "@typerung/analysis/syntax";
import { diffLines } from "diff";
import ts from "typescript";
import { armOf, type Mistake, spellingOf } from "./mistakes.ts";
import { isKey, isValue } from "./sites.ts";

/**
 * The same mistake in the file as `typerung fix` left it. On a line that the fix kept, it is at the
 * same place. Otherwise it is at the same word on a new line, in the most similar surroundings.
 */
export function relocate(mistake: Mistake, fixed: ts.SourceFile): Mistake | undefined {
  const { node } = mistake;
  const kept = keptStretches(node.getSourceFile().text, fixed.text);
  const twins: ts.Node[] = [];
  walk(fixed, (other) => {
    if (suits(mistake, other) && spellingOf(other) === spellingOf(node)) twins.push(other);
  });
  const movedFrom = (twin: ts.Node): number | undefined => {
    const start = twin.getStart();
    const stretch = kept.find(({ to, length }) => to <= start && start < to + length);
    return stretch && stretch.from + start - stretch.to;
  };
  const words = wordsAround(node);
  const likeness = (twin: ts.Node): number => {
    const others = wordsAround(twin);
    return (
      [...others].filter((word) => words.has(word)).length / new Set([...words, ...others]).size
    );
  };
  const found =
    twins.find((twin) => movedFrom(twin) === node.getStart()) ??
    twins
      .filter((twin) => movedFrom(twin) === undefined)
      .sort((a, b) => likeness(b) - likeness(a))[0];
  return found && { ...mistake, node: found };
}

function suits({ kind, node }: Mistake, other: ts.Node): boolean {
  if (ts.isSourceFile(other)) return false;
  if (kind === "swapped ID") return other.kind === node.kind;
  return kind === "deleted case" ? armOf(other) !== undefined : isKey(other) || isValue(other);
}

function keptStretches(
  before: string,
  after: string,
): { from: number; to: number; length: number }[] {
  let [from, to] = [0, 0];
  return diffLines(before, after).flatMap(({ value: { length }, added, removed }) => {
    const stretch = { from, to, length };
    if (!added) from += length;
    if (!removed) to += length;
    return added || removed ? [] : [stretch];
  });
}

function wordsAround(node: ts.Node): Set<string> {
  const around = armOf(node)?.parent ?? node.parent.parent;
  return new Set(around.getText().match(/\w+/g));
}
