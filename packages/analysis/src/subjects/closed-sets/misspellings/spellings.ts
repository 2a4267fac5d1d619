import ts from "typescript";
import { cachedPer, cachedWithin } from "../../../base/index.ts";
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

/** The spellings of one project. An edit costs it only the files that changed. */
class Tally implements Spellings {
  readonly counts = new Map<string, number>();
  readonly #byShape = new Map<string, Set<string>>();
  readonly #kinds: readonly Spelling["kind"][];
  #files: readonly ts.SourceFile[] = [];

  constructor(kinds: readonly Spelling["kind"][]) {
    this.#kinds = kinds;
  }

  readonly near = (text: string): string[] =>
    [-1, 0, 1]
      .flatMap((change) => [...(this.#byShape.get(text.charAt(0) + (text.length + change)) ?? [])])
      // A slip spares the second character or the last, in all but the shortest names.
      .filter((other) => other[1] === text[1] || other.at(-1) === text.at(-1))
      .sort();

  of(files: readonly ts.SourceFile[]): this {
    if (files === this.#files) return this;
    const gone = new Set(this.#files);
    for (const file of files) if (!gone.delete(file)) this.#add(file, 1);
    for (const file of gone) this.#add(file, -1);
    this.#files = files;
    return this;
  }

  #add(file: ts.SourceFile, sign: number): void {
    for (const kind of this.#kinds) {
      for (const [text, count] of countsIn(file, kind)) {
        const before = this.counts.get(text) ?? 0;
        const after = before + sign * count;
        if (after > 0) this.counts.set(text, after);
        else this.counts.delete(text);
        if (before > 0 && after > 0) continue;
        const shape = text.charAt(0) + text.length;
        const texts = this.#byShape.get(shape) ?? new Set();
        if (!texts.delete(text)) this.#byShape.set(shape, texts.add(text));
      }
    }
  }
}

/** What it gives holds until it is asked about the project's next program. */
function spellingsOf(...kinds: Spelling["kind"][]): (program: ts.Program) => Spellings {
  // The programs of one project share their options.
  const tallyOf = cachedPer<ts.CompilerOptions, Tally>(() => new Tally(kinds));
  return (program) => tallyOf(program.getCompilerOptions()).of(projectFiles(program));
}

export const stringsOfProject = spellingsOf(ts.SyntaxKind.StringLiteral);

export const namesOfProject = spellingsOf(ts.SyntaxKind.StringLiteral, ts.SyntaxKind.Identifier);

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
