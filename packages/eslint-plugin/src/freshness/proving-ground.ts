import { cachedWithin } from "@typerung/analysis/base";
import { childrenOf, walk } from "@typerung/analysis/syntax";
import type ts from "typescript";
import type { Parsed } from "./refresh.ts";

/** The program on which a rule has proved fixes, and what each file becomes once they are made. */
interface Ground {
  readonly program: ts.Program;
  readonly fixedTexts: Map<string, string>;
}

/**
 * `--fix` makes a new program, with a cold type checker, for each file that it changes. But fixes that are
 * proved on one program are safe in any subset and order. So for as long as a project changes by one
 * rule's fixes alone, that rule can go on with the program that it knows.
 */
export class ProvingGround {
  // The programs of one project share their options.
  readonly #grounds = new WeakMap<ts.CompilerOptions, Ground>();

  /** The file in the earliest program that still speaks for the given one. */
  enter(latest: Parsed): Parsed {
    const { file, program } = latest;
    const ground = this.#grounds.get(program.getCompilerOptions());
    if (!ground || !differsByFixes(ground, program)) {
      this.#grounds.set(program.getCompilerOptions(), { program, fixedTexts: new Map() });
      return latest;
    }
    const isUnchanged = ground.program.getSourceFile(file.fileName) === file;
    return isUnchanged ? { file, program: ground.program } : latest;
  }

  /** Notes what the rule's fixes make of a file, as `enter` gave it. */
  expect({ file, program }: Parsed, text: string): void {
    const ground = this.#grounds.get(program.getCompilerOptions());
    if (ground?.program === program) ground.fixedTexts.set(file.fileName, text);
  }
}

function differsByFixes({ program: earlier, fixedTexts }: Ground, program: ts.Program): boolean {
  if (earlier === program) return true;
  const files = program.getSourceFiles();
  return (
    files.length === earlier.getSourceFiles().length &&
    files.every((file) => {
      const before = earlier.getSourceFile(file.fileName);
      if (before === file) return true;
      return !!before && fixedTexts.get(file.fileName) === file.text && isIntact(file, before);
    })
  );
}

/** An incremental parser moves the old tree's nodes, and takes some of them into the new one. */
const isIntact = cachedWithin((_successor: ts.SourceFile, before: ts.SourceFile): boolean => {
  let ownsAll = before.end === before.text.length;
  walk(before, (node) => (ownsAll &&= childrenOf(node).every(({ parent }) => parent === node)));
  return ownsAll;
});
