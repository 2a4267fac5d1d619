import { projectFiles } from "@typerung/analysis/project";
import { isCall, walk } from "@typerung/analysis/syntax";
import { idWords } from "@typerung/analysis/words";
import ts from "typescript";

/** A call with two ID arguments. It is found again in a copy whose types have been rewritten. */
export interface Seed {
  /** The file, from the project's folder. */
  readonly path: string;
  /** Which of the file's calls with several arguments it is, in source order. */
  readonly ordinal: number;
  readonly positions: readonly [number, number];
  readonly parameters: readonly [string, string];
}

/** A seed after swapping, with the stretch of the new text from one argument to the other. */
export interface Swap {
  readonly seed: Seed;
  readonly start: number;
  readonly end: number;
}

/**
 * Each call whose function has two parameters named as IDs, with one primitive type. Names alone
 * decide, so a pair of one kind, which no brand can tell apart, counts too. Of three, the first two.
 */
export function findSeeds(program: ts.Program, folder: string): Seed[] {
  const checker = program.getTypeChecker();
  const primitiveOf = (parameter: ts.Symbol): ts.TypeFlags =>
    checker.getNonNullableType(checker.getTypeOfSymbol(parameter)).flags &
    (ts.TypeFlags.String | ts.TypeFlags.Number);
  return projectFiles(program)
    .filter(({ fileName }) => fileName.startsWith(`${folder}/`))
    .flatMap((file) =>
      callsIn(file).flatMap((call, ordinal): Seed[] => {
        const given = call.arguments ?? ([] as const);
        if (given.length < 2 || given.some(ts.isSpreadElement)) return [];
        const ids = (checker.getResolvedSignature(call)?.parameters ?? [])
          .map((parameter, at) => ({ at, name: parameter.name, primitive: primitiveOf(parameter) }))
          .filter(({ at, name, primitive }) => at < given.length && primitive && idWords(name));
        const [first] = ids;
        const second = ids.find((other) => other !== first && other.primitive === first?.primitive);
        if (!first || !second || given[first.at]?.getText() === given[second.at]?.getText())
          return [];
        const path = file.fileName.slice(folder.length + 1);
        return [
          {
            path,
            ordinal,
            positions: [first.at, second.at],
            parameters: [first.name, second.name],
          },
        ];
      }),
    );
}

/** A file's text with its seeds swapped. A seed within another's arguments is left out. */
export function swapSeeds(text: string, seeds: readonly Seed[]): { text: string; swaps: Swap[] } {
  const calls = callsIn(
    ts.createSourceFile(seeds[0]?.path ?? "", text, ts.ScriptTarget.Latest, true),
  );
  const swaps: Swap[] = [];
  let swapped = text;
  for (const seed of seeds) {
    const [first, second] = seed.positions.map((at) => calls[seed.ordinal]?.arguments?.[at]);
    if (!first || !second)
      throw new Error(
        `${seed.path} has lost the call that takes ${seed.parameters.join(" and ")}.`,
      );
    const [start, end] = [first.getStart(), second.end];
    if (swaps.some((other) => other.start < end && start < other.end)) continue;
    // The stretch keeps its length, so other offsets hold.
    const between = text.slice(first.end, second.getStart());
    swapped =
      swapped.slice(0, start) + second.getText() + between + first.getText() + swapped.slice(end);
    swaps.push({ seed, start, end });
  }
  return { text: swapped, swaps };
}

export function callsIn(file: ts.SourceFile): (ts.CallExpression | ts.NewExpression)[] {
  const calls: (ts.CallExpression | ts.NewExpression)[] = [];
  walk(file, (node) => {
    // A fix adds calls with fewer arguments, which would shift the others.
    if (isCall(node) && (node.arguments?.length ?? 0) > 1) calls.push(node);
  });
  return calls;
}
