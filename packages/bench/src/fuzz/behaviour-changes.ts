import { LOAD_FAILURE, observe } from "@typerung/contract/behaviour";
import type { Files } from "@typerung/contract/memory-project";
import type { Call } from "./programs/draft.ts";
import { NOT_RUN } from "./programs/program.ts";

const ENTRY = "entry.ts";
const REFUSAL = /(?:throws|rejects with) .*Error: Un(?:known|handled) /;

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

/** The first call that behaves differently, unless the contract allows that. */
export function behaviourChanges(
  calls: readonly Call[],
  before: readonly string[],
  after: readonly string[] | undefined,
): string[] {
  if (!after) return ["no longer loads"];
  const changed = calls.findIndex(({ mayThrow, mayFind }, index) => {
    const [old = "", now = ""] = [before[index], after[index]];
    if (old === now || (mayThrow && REFUSAL.test(now))) return false;
    const start = old.replace(/undefined\n$/, "");
    return !(mayFind && start !== old && now.startsWith(start));
  });
  return changed < 0
    ? []
    : [`behaves differently\nBefore: ${before[changed]}After: ${after[changed]}`];
}
