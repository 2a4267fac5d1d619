import type { Baseline } from "@typerung/analysis/subjects/debt";
import { isAtLeast } from "@typerung/toolchain/installed";
import { newestCompilerOf } from "../project/native-errors.ts";
import type { Project } from "../project/tsconfig.ts";
import type { Verdict } from "./verdict.ts";

/**
 * Whether a baseline is from before its projects' TypeScript 7. That finds errors which earlier
 * versions do not, and they are no new debt, so such a baseline is judged without it.
 */
export function predatesNative(
  stored: Baseline | undefined,
  projects: readonly Project[],
): boolean {
  const isNative = (version: string): boolean => isAtLeast({ version }, "7");
  if (!stored || isNative(stored.typescript)) return false;
  return isNative(newestCompilerOf(projects.map((project) => ({ project }))));
}

/** An update moves those baselines on: what is new is judged as before, but version 7 is recorded. */
export async function withNativeBaselines(
  verdicts: readonly Verdict[],
  judgeNatively: () => Promise<Verdict[]>,
): Promise<Verdict[]> {
  const native = verdicts.some(({ isClassic }) => isClassic) ? await judgeNatively() : [];
  return verdicts.map((verdict) => ({
    ...verdict,
    next: (native.find(({ path }) => path === verdict.path) ?? verdict).next,
  }));
}
