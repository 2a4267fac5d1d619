import { groupBy } from "@typerung/analysis/base";
import { repositoryAround } from "@typerung/analysis/project";
import type ts from "typescript";
import { CannotRun } from "../exit.ts";
import { flagNamed } from "../flags/migrate-flag.ts";
import { type Ground, Migration } from "../migration/migration.ts";
import { PLAIN_FIX } from "../migration/request.ts";
import { readScope } from "../migration/scope.ts";
import type { Codebase } from "../project/codebase.ts";
import { withDependants } from "../project/dependants.ts";
import { unpaired } from "../project/flag-count.ts";
import { focusOn } from "../project/flag-suspects.ts";
import type { Problem } from "../project/problems.ts";
import type { Build, Snapshot } from "../project/snapshot.ts";
import { errorsOfStep, type MissingFlag } from "./flag-costs.ts";

/** The other migrations rewrite expressions, which other files seldom notice. */
const WIDENS_TYPES = "exactOptionalPropertyTypes";

const NO_FORMATTING = { notes: [], changesTo: () => new Map<string, string>() };

/**
 * The errors that `typerung fix --flag` would clear. Only the compiler can tell which rewrites
 * hold, so that command's own migration runs in memory. To be quick, it checks only
 * the functions that have errors or change, and the files that a widened type reaches.
 */
export async function clearedErrors(
  snapshot: Snapshot,
  codebase: Codebase,
  missing: readonly MissingFlag[],
): Promise<Set<Problem>> {
  const open = missing.filter(({ flag, isAfterStrict }) => flag !== "strict" && !isAfterStrict);
  const wanted = [...groupBy(open, ({ flag }) => flag)].filter(([, each]) =>
    each.some(({ errors }) => errors.length > 0),
  );
  const ground = wanted.length > 0 ? await groundOf(snapshot, codebase) : undefined;
  if (!ground) return new Set();
  // An old error in a file that a rewrite reaches must not pass for a new one.
  const broken = codebase.projects.flatMap((project) => snapshot.errors({ project }));
  snapshot.releasePrograms();
  const cleared = wanted.flatMap(([flag, lacking]) => {
    const projects = codebase.projects.filter(
      (project) =>
        !missing.some(
          (each) => each.project === project && each.flag === flag && each.isAfterStrict,
        ),
    );
    const migration = new Migration({
      ...ground,
      snapshot: snapshot.focusedOn({
        ...focusOn(
          lacking.flatMap(({ troubled }) => troubled),
          broken,
        ),
        ...(flag === WIDENS_TYPES && { reachOfEdits: reachOfWidening }),
      }),
      codebase: { ...ground.codebase, projects },
      request: { ...ground.request, flag },
    });
    flagNamed(flag).migrate(migration);
    const after = migration.snapshot;
    const gone = lacking.flatMap((each) => goneIn(after, each));
    after.releasePrograms();
    return gone;
  });
  return new Set(cleared);
}

/** Without the flag, an optional property takes `undefined` whether it says so or not. */
function reachOfWidening({ project, overrides }: Build): "importers" | "nothing" {
  return (overrides?.[WIDENS_TYPES] ?? project.config.options[WIDENS_TYPES])
    ? "importers"
    : "nothing";
}

/** Where `typerung fix` could not start, as with an ESLint config that does not load, it clears none. */
async function groundOf(snapshot: Snapshot, codebase: Codebase): Promise<Ground | undefined> {
  const request = { ...PLAIN_FIX, cwd: codebase.root };
  try {
    const workspace = withDependants(snapshot, repositoryAround(codebase.root), codebase);
    const scope = await readScope(snapshot, workspace, request);
    return { snapshot, codebase: workspace, scope, request, formatting: NO_FORMATTING };
  } catch (error) {
    if (error instanceof CannotRun) return undefined;
    throw error;
  }
}

/** Edits move the errors that stay, so those are known again by their code. */
function goneIn(after: Snapshot, missing: MissingFlag): Problem[] {
  const old = missing.errors.map((problem) => ({
    problem,
    ...marksOf(problem.file.fileName, problem.file.text, problem),
  }));
  const left = errorsOfStep(after, missing.project, missing, missing.troubled).added.map(
    (error) => ({
      problem: undefined,
      ...marksOf(error.path, after.textOf(error.path) ?? "", error),
    }),
  );
  return unpaired<(typeof old | typeof left)[number]>(old, left, [
    ({ path, code, context }) => `${path}\n${code}\n${context}`,
    ({ path, code }) => `${path}\n${code}`,
    ({ path }) => path,
  ]).flatMap(({ problem }) => problem ?? []);
}

const CONTEXT_LENGTH = 30;

function marksOf(
  path: string,
  text: string,
  { start, length }: ts.TextSpan,
): { path: string; code: string; context: string } {
  const end = start + length;
  const context = text.slice(Math.max(0, start - CONTEXT_LENGTH), end + CONTEXT_LENGTH);
  return { path, code: text.slice(start, end), context };
}
