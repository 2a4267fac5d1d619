import { Formatting } from "../format/formatting.ts";
import type { Setup } from "./setup.ts";
import type { Tsconfigs } from "./tsconfig/find-tsconfigs.ts";

/** Leaves the planned files as the project's formatter wants them. Says what went wrong. */
export function formatPlan({ plan, checker }: Setup, { projects }: Tsconfigs): string[] {
  const formatting = new Formatting(plan.disk);
  for (const [path, text] of formatting.changesTo(plan.draft)) {
    // A build can compile the ESLint config.
    const error = (/\.json$/.test(path) ? [] : projects)
      .filter((config) => checker?.filesOf(config).has(path))
      .map((config) => checker?.errorAddedBy(config, path, text))
      .find(Boolean);
    if (error) plan.note(path, `Not formatted: that would add ${error}`);
    else plan.write(path, text);
  }
  return formatting.notes;
}
