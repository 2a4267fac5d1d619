import fs from "node:fs";
import { basename, dirname, resolve } from "node:path";
import ts from "typescript";
import { cachedPer, groupBy } from "../../base/index.ts";
import { repositoryFiles } from "../../project/index.ts";
import { type Baseline, isUnrecorded } from "./baseline.ts";
import { debtsOf, type Mistake, pathIn } from "./debt.ts";
import type { Entry } from "./entry.ts";
import { match, type Matching } from "./match.ts";
import { words } from "./words.ts";

export interface Comparison<Found extends Mistake> extends Matching<Found> {
  /** Entries of files that exist but were not checked. */
  readonly unseen: readonly Entry[];
}

/**
 * How the mistakes in some files stand against the baseline in the folder `home`. `typescript` is
 * the version of the compiler that found the errors among them.
 */
export function compare<Found extends Mistake>(
  home: string,
  stored: Pick<Baseline, "entries" | "typescript"> | undefined,
  files: readonly ts.SourceFile[],
  mistakes: readonly Found[],
  typescript: string = ts.versionMajorMinor,
): Comparison<Found> {
  const checked = new Map(files.map((file) => [pathIn(home, file.fileName), file]));
  const entries = stored?.entries ?? [];
  // Such a file may belong to another tsconfig, and leaving it out of this one pays nothing.
  const skipped = new Set(
    [...new Set(entries.map(({ path }) => path))].filter(
      (path) => !checked.has(path) && existsAsSpelt(home, path),
    ),
  );
  const isUnseen = ({ path }: Entry): boolean => skipped.has(path);
  const matching = match(
    entries.filter((entry) => !isUnseen(entry)),
    {
      debts: mistakes.flatMap((mistake) => debtsOf(home, mistake)),
      files: checked,
      hasOtherCompiler: stored?.typescript !== typescript,
    },
  );
  return { ...matching, unseen: entries.filter(isUnseen) };
}

/** The mistakes of one file that a baseline does not know, for a linter, which sees no other's. */
export function freshInFile<Found extends Mistake>(
  home: string,
  baseline: Baseline,
  { program, file }: { readonly program: ts.Program; readonly file: ts.SourceFile },
  mistakes: readonly Found[],
): Set<Found> {
  if (isUnrecorded(baseline, pathIn(home, file.fileName))) return new Set();
  const freshAgainst = (entries: readonly Entry[], files: readonly ts.SourceFile[]): Set<Found> => {
    const { fresh } = compare(home, { ...baseline, entries }, files, mistakes);
    return new Set(fresh.map(({ problem }) => problem));
  };
  const own = entriesOf(baseline, home, file);
  const fresh = freshAgainst(own, [file]);
  if (fresh.size === 0) return fresh;
  // Debt that came from another file has kept its code, or else its scope.
  const traits = new Set(mistakes.flatMap((each) => debtsOf(home, each)).flatMap(traitsOf));
  const alike = [...traits].flatMap((trait) => entriesByTrait(baseline).get(trait) ?? []);
  const entries = [...new Set([...own, ...alike.map(({ entry }) => entry)])];
  return entries.length > own.length
    ? freshAgainst(entries, [...repositoryFiles(program), file])
    : fresh;
}

export function entriesOf(baseline: Baseline, home: string, file: ts.SourceFile): readonly Entry[] {
  return entriesByPath(baseline).get(pathIn(home, file.fileName)) ?? [];
}

const entriesByPath = cachedPer(({ entries }: Baseline) => groupBy(entries, ({ path }) => path));

const entriesByTrait = cachedPer(({ entries }: Baseline) =>
  groupBy(
    entries.flatMap((entry) => traitsOf(entry).map((trait) => ({ entry, trait }))),
    ({ trait }) => trait,
  ),
);

function traitsOf({ rule, code, scope }: Entry): string[] {
  return [`${rule} at ${words(code)}`, `${rule} in ${words(scope)}`];
}

/** Where the file system ignores case, a file renamed to another case seems to be there still. */
function existsAsSpelt(home: string, path: string): boolean {
  if (!fs.existsSync(resolve(home, path))) return false;
  const name = basename(path);
  if (name === "." || name === ".." || name === "") return true;
  const siblings = fs.readdirSync(resolve(home, dirname(path)));
  return siblings.some((each) => each.normalize() === name) && existsAsSpelt(home, dirname(path));
}
