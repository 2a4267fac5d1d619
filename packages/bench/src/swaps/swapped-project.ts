import { readFileSync } from "node:fs";
import { groupBy } from "@typerung/analysis/base";
import type ts from "typescript";
import { editedProgram } from "../corpus/edited-program.ts";
import { type Seed, type Swap, swapSeeds } from "./seeds.ts";

export interface SwappedProject {
  readonly program: ts.Program;
  readonly swaps: readonly (Swap & { readonly file: ts.SourceFile })[];
}

/** The project in a folder with these seeds swapped, in memory. With none, it is the project itself. */
export function swappedProject(folder: string, seeds: readonly Seed[]): SwappedProject {
  const swapped = new Map(
    [...groupBy(seeds, ({ path }) => `${folder}/${path}`)].map(([path, own]) => [
      path,
      swapSeeds(readFileSync(path, "utf8"), own),
    ]),
  );
  const texts = new Map([...swapped].map(([path, { text }]) => [path, text]));
  const program = editedProgram(folder, texts);
  const swaps = [...swapped].flatMap(([path, { swaps: own }]) => {
    const file = program.getSourceFile(path);
    return file ? own.map((swap) => ({ ...swap, file })) : [];
  });
  return { program, swaps };
}

/** The seeds at whose call the compiler reports an error. */
export function caughtByCompiler({ program, swaps }: SwappedProject): Set<Seed> {
  const caught = swaps.filter(({ file, start, end }) =>
    program
      .getSemanticDiagnostics(file)
      .some(({ start: at = -1, length = 0 }) => at < end && start < at + length),
  );
  return new Set(caught.map(({ seed }) => seed));
}

/** The seeds that compile when swapped. The others differ in being optional, and need no brand. */
export function silentSeeds(folder: string, seeds: readonly Seed[]): Seed[] {
  const project = swappedProject(folder, seeds);
  const caught = caughtByCompiler(project);
  return project.swaps.map(({ seed }) => seed).filter((seed) => !caught.has(seed));
}
