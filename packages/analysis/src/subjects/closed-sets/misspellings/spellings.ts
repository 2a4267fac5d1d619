import ts from "typescript";
import { append, cachedPer, cachedWithin } from "../../../base/index.ts";
import { isProjectFile, projectFiles } from "../../../project/index.ts";
import { nodesOfKind } from "../../../syntax/index.ts";

/** A name, a path or a code, in ASCII: no sentence, and nothing in another script. */
export const NAME_LIKE = /^[\w./:-]{3,80}$/;

/** How a project spells its strings, or its strings and identifiers together. */
export interface Spellings {
  readonly counts: ReadonlyMap<string, number>;
  /** Those with the same first character as a text, and nearly its length. */
  readonly near: (text: string) => string[];
}

type Spelling = ts.Identifier | ts.StringLiteral;

function countsOf(file: ts.SourceFile, kind: Spelling["kind"]): ReadonlyMap<string, number> {
  const counts = new Map<string, number>();
  for (const { text } of nodesOfKind<Spelling>(file, kind)) {
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  return counts;
}

const countsIn = cachedWithin(countsOf);

function spellingsOf(program: ts.Program, kinds: readonly Spelling["kind"][]): Spellings {
  const counts = new Map<string, number>();
  const byShape = new Map<string, string[]>();
  for (const own of projectFiles(program).flatMap((it) =>
    kinds.map((kind) => countsIn(it, kind)),
  )) {
    for (const [text, count] of own) {
      const before = counts.get(text);
      if (!before) append(byShape, text.charAt(0) + text.length, text);
      counts.set(text, (before ?? 0) + count);
    }
  }
  const near = (text: string): string[] =>
    [-1, 0, 1]
      .flatMap((change) => byShape.get(text.charAt(0) + (text.length + change)) ?? [])
      // A slip spares the second character or the last, in all but the shortest names.
      .filter((other) => other[1] === text[1] || other.at(-1) === text.at(-1));
  return { counts, near };
}

export const stringsOfProject = cachedPer((program: ts.Program) =>
  spellingsOf(program, [ts.SyntaxKind.StringLiteral]),
);

export const namesOfProject = cachedPer((program: ts.Program) =>
  spellingsOf(program, [ts.SyntaxKind.StringLiteral, ts.SyntaxKind.Identifier]),
);

/**
 * Whether the program has a word in one place only. Its code and comments, with those of its
 * dependencies and the standard library, are a dictionary of the project's own field.
 */
export function isUnheardOf(program: ts.Program, word: string): boolean {
  let count = 0;
  const isRepeated = (file: ts.SourceFile): boolean => (count += timesIn(file, word)) > 1;
  return !(
    projectFiles(program).some(isRepeated) ||
    program.getSourceFiles().some((file) => !isProjectFile(program, file) && isRepeated(file))
  );
}

const timesIn = cachedWithin(({ text }: ts.SourceFile, word: string): number => {
  const isEdge = (at: number): boolean =>
    !/^(?:[a-zA-Z][a-z]|[A-Z][A-Z](?![a-z]))/.test(text.slice(at - 1, at + 2));
  return [...text.matchAll(new RegExp(word.replace(/[^\p{L}\d]/gu, "."), "gi"))].filter(
    ({ index }) => isEdge(index) && isEdge(index + word.length),
  ).length;
});
