import { createHash } from "node:crypto";
import type ts from "typescript";
import { type Kind, type Mistake, regionOf, spellingOf } from "./mistakes.ts";
import { possibleMistakes } from "./sites.ts";

const MOST_OF_A_KIND = 40;

/** Mistakes are made all at once, and must lie too far apart to hide each other. */
const LINES_FOR_EACH = 100;

/** A random draw of mistakes. The same seed gives the same draw on any machine. */
export function drawMistakes(
  program: ts.Program,
  folder: string,
  seed: string,
  kinds: readonly Kind[],
): Mistake[] {
  const lotOf = (node: ts.Node): Buffer =>
    createHash("sha256")
      .update([seed, node.getSourceFile().fileName.slice(folder.length), node.pos, node.end].join())
      .digest();
  const shuffled = possibleMistakes(program, folder, (node) =>
    misspell(spellingOf(node), lotOf(node)),
  )
    .map((mistake) => ({ mistake, lot: lotOf(mistake.node).readUInt32BE(0) }))
    .sort((a, b) => a.lot - b.lot)
    .map(({ mistake }) => mistake);

  const drawn: Mistake[] = [];
  // The rare kinds choose first.
  for (const kind of kinds) {
    const end = drawn.length + MOST_OF_A_KIND;
    for (const mistake of shuffled) {
      if (mistake.kind === kind && drawn.length < end && fits(mistake, drawn)) drawn.push(mistake);
    }
  }
  return drawn;
}

function fits(mistake: Mistake, drawn: readonly Mistake[]): boolean {
  const { node } = mistake;
  const file = node.getSourceFile();
  const region = regionOf(node);
  const neighbours = drawn.filter((other) => other.node.getSourceFile() === file);
  const isSameWord = (other: Mistake): boolean =>
    "misspelt" in other && "misspelt" in mistake && spellingOf(other.node) === spellingOf(node);
  return (
    neighbours.length < file.getLineStarts().length / LINES_FOR_EACH &&
    neighbours
      .map((other) => regionOf(other.node))
      .every(({ pos, end }) => end <= region.pos || region.end <= pos) &&
    !drawn.some(isSameWord)
  );
}

/** Drops, doubles, replaces or swaps a letter, never the first of a word. */
function misspell(word: string, lot: Buffer): string {
  const places = Array.from(word.matchAll(/(?<=[a-z])[a-z]/gi), ({ index }) => index);
  const at = places[lot.readUInt16BE(4) % places.length] ?? 1;
  const [before, letter, after] = [word.slice(0, at), word.charAt(at), word.slice(at + 1)];
  const vowel = "aeiou".charAt(lot.readUInt8(6) % 5);
  const slips = [
    before + after,
    before + letter + letter + after,
    before + (letter === letter.toLowerCase() ? vowel : vowel.toUpperCase()) + after,
    /^[a-z]/i.test(after) ? before + after.charAt(0) + letter + after.slice(1) : word,
  ].filter((slip) => slip !== word);
  return slips[lot.readUInt8(7) % slips.length] ?? before + after;
}
