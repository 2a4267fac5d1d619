import ts from "typescript";
import { cachedPer, cachedWithin } from "../../base/index.ts";
import { isTestFile, projectFiles } from "../../project/index.ts";
import { callsIn } from "../../syntax/index.ts";
import { type Literal, literalsBehind } from "./literals.ts";
import { namedCountsIn } from "./named-counts.ts";
import { importsWorkers, librarySizes } from "./pool-libraries.ts";
import { type Repetition, repetitionsIn } from "./repetitions.ts";
import { type Platform, spawnBy, spawnIn } from "./spawns.ts";

/** A literal that sets how many threads or processes a pool has. */
export interface PoolSize {
  readonly literal: Literal;
  readonly platform: Platform;
}

/** No machine that a name alone could speak of has more cores. */
const MOST_CORES = 256;

/** The literals in a file that size a CPU pool, which may be made in another file. */
export function poolSizesIn(program: ts.Program, file: ts.SourceFile): PoolSize[] {
  const sizes = new Map(provenSizes(program).get(file));
  const named = /worker|thread/i.test(file.text) ? namedCountsIn(program, file) : [];
  for (const literal of named.flatMap((value) => literalsBehind(program, value))) {
    if (literal.getSourceFile() !== file || Number(literal.text) > MOST_CORES) continue;
    if (!sizes.has(literal) && !countsTasks(program, file).has(literal)) sizes.set(literal, "node");
  }
  return [...sizes].map(([literal, platform]) => ({ literal, platform }));
}

const startsWorkers = cachedPer(
  (file: ts.SourceFile): boolean =>
    importsWorkers(file) || /\bnew Worker\(|child_process["']/.test(file.text),
);

/** A loop may also start its workers through another file's function, such as `spawnWorker`. */
const mayMakePool = cachedPer(
  (file: ts.SourceFile): boolean =>
    !isTestFile(file) && (startsWorkers(file) || /(?:Worker|Thread)\w*[()]/.test(file.text)),
);

/** The literals that reach a pool, by file. Only files that can start a worker are searched. */
const provenSizes = cachedPer((program: ts.Program): Map<ts.SourceFile, Map<Literal, Platform>> => {
  const checker = program.getTypeChecker();
  const sizes = new Map<ts.SourceFile, Map<Literal, Platform>>();
  const record = (count: ts.Node, platform: Platform | undefined): void => {
    if (!platform) return;
    for (const literal of literalsBehind(program, count)) {
      const file = literal.getSourceFile();
      sizes.set(file, (sizes.get(file) ?? new Map<Literal, Platform>()).set(literal, platform));
    }
  };
  const files = projectFiles(program);
  for (const file of files.some(startsWorkers) ? files.filter(mayMakePool) : []) {
    for (const repetition of repetitionsIn(file))
      record(repetition.count, platformOf(program, repetition));
    for (const call of importsWorkers(file) ? callsIn(file) : []) {
      for (const size of librarySizes(checker, call)) record(size, "node");
    }
  }
  return sizes;
});

function platformOf(program: ts.Program, { body }: Repetition): Platform | undefined {
  return ts.isIdentifier(body) ? spawnBy(program, body) : spawnIn(program, body);
}

/** The literals that count "workers" which are only asynchronous tasks on this thread. */
const countsTasks = cachedWithin((program: ts.Program, file: ts.SourceFile): Set<Literal> => {
  const loops = repetitionsIn(file).filter((repetition) => !platformOf(program, repetition));
  return new Set(loops.flatMap(({ count }) => literalsBehind(program, count)));
});
