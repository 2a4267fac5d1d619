import { LOAD_FAILURE, observe } from "@typerung/contract/behaviour";
import type { Files } from "@typerung/contract/memory-project";
import type { Call } from "./programs/draft.ts";
import { NOT_RUN, type Program } from "./programs/program.ts";

const ENTRY = "entry.ts";
const NO_HANDLER = /(?:throws|rejects with) .*TypeError: .* is not a function/;
const CLOSED_REGISTRY = /Record<\s*(?!string\b|number\b)\S/g;

/** All that each call shows, or nothing if the program does not load. */
export async function outcomesOf(
  files: Files,
  calls: readonly Call[],
): Promise<string[] | undefined> {
  const entry = Object.keys(files)
    .filter((path) => path !== NOT_RUN)
    .sort()
    .map((path) => `export * from "./${path}";`);
  // A time limit starts a thread for each call, which costs more than all the rest.
  const seen = await observe(
    { ...files, [ENTRY]: entry.join("\n") },
    ENTRY,
    calls.map(({ text }) => text),
    {},
  );
  if (seen.at(-1)?.startsWith(LOAD_FAILURE)) return undefined;
  const outcomes = [""];
  for (const line of seen) {
    outcomes.push(`${outcomes.pop()}${line}\n`);
    if (!line.startsWith("logs ")) outcomes.push("");
  }
  return outcomes;
}

/** Whether the contract's exception can apply: null is checked, and a fix wrote a registry for a closed key. */
export function meetsException({ files, compilerOptions }: Program, fixed: Files): boolean {
  const count = (all: Files): number =>
    Object.values(all).join("\n").match(CLOSED_REGISTRY)?.length ?? 0;
  return compilerOptions["strict"] !== false && count(fixed) > count(files);
}

/** The first call that behaves differently, unless the contract allows that. */
export function behaviourChanges(
  calls: readonly Call[],
  before: readonly string[],
  after: readonly string[] | undefined,
  isExcepted: boolean,
): string[] {
  if (!after) return ["no longer loads"];
  const changed = calls.findIndex(({ mayThrow, mayFind }, index) => {
    const [old = "", now = ""] = [before[index], after[index]];
    return old !== now && !(isExcepted && (mayFind || (mayThrow && NO_HANDLER.test(now))));
  });
  return changed < 0
    ? []
    : [`behaves differently\nBefore: ${before[changed]}After: ${after[changed]}`];
}
