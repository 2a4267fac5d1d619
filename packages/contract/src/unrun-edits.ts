import { javaScriptOf, observe } from "./behaviour.ts";
import { lintedPaths } from "./fix-variants.ts";
import type { Files } from "./memory-project.ts";
import { type Step, withProbes } from "./probes.ts";
import { surplus } from "./surplus.ts";

interface TracedStep extends Step {
  readonly path: string;
  hasRun: boolean;
}

/** The files whose emitted JavaScript a fix changes. */
export function changedScripts(before: Files, after: Files): string[] {
  return lintedPaths(before).filter(
    (path) =>
      before[path] !== after[path] &&
      !/\.d\.[cm]?ts$/.test(path) &&
      javaScriptOf(before, path) !== javaScriptOf(after, path),
  );
}

/**
 * The functions and top levels that a fix edits, where the calls run neither a step that it
 * removes nor one that it adds. Equal behaviour proves nothing about those.
 */
export async function unrunEdits(
  before: Files,
  after: Files,
  entry: string,
  calls: readonly string[],
): Promise<string[]> {
  const paths = changedScripts(before, after);
  const old = await trace(before, paths, entry, calls);
  const fixed = await trace(after, paths, entry, calls);
  return [...new Set(old.map(placeOf))].filter((place) => {
    const [was = [], is = []] = [old, fixed].map((all) =>
      all.filter((step) => placeOf(step) === place),
    );
    if (was.map(textOf).join("\n") === is.map(textOf).join("\n")) return false;
    const edited = [...lacking(was, is), ...lacking(is, was)];
    // A fix that only reorders steps has edited them all.
    return !(edited.length > 0 ? edited : was).some(({ hasRun }) => hasRun);
  });
}

/** Of equal steps, the last ones count as the surplus: fixes mostly append. */
function lacking(others: readonly TracedStep[], steps: readonly TracedStep[]): TracedStep[] {
  return surplus(others, steps, textOf);
}

function textOf({ text }: Step): string {
  return text;
}

function placeOf({ path, owner }: TracedStep): string {
  return `${owner || "the top level"} of ${path}`;
}

async function trace(
  files: Files,
  paths: readonly string[],
  entry: string,
  calls: readonly string[],
): Promise<TracedStep[]> {
  const all: TracedStep[] = [];
  const scripts: Record<string, string> = {};
  const globals: Record<string, (index: number) => void> = {};
  for (const [number, path] of paths.entries()) {
    const probe = `__probe${number}`;
    const { steps, code } = withProbes(javaScriptOf(files, path), probe);
    const traced = steps.map((step) => ({ ...step, path, hasRun: false }));
    all.push(...traced);
    scripts[path] = code;
    globals[probe] = (index) => {
      const step = traced[index];
      if (step) step.hasRun = true;
    };
  }
  await observe(files, entry, calls, undefined, { scripts, globals });
  return all;
}
