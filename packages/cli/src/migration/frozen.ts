import { reachable } from "@typerung/analysis/base";
import { filesImportedBy, isRepositoryFile } from "@typerung/analysis/project";
import { count, shown } from "../output/wording.ts";
import type { Snapshot } from "../project/snapshot.ts";
import { reachedBySkipped, skippedBecause, skippedIn } from "../project/stand-ins.ts";
import type { Project } from "../project/tsconfig.ts";

/**
 * The compiler cannot vouch for a change to what a skipped file imports, nor to code in which its
 * types are missing, nor to what that code imports.
 */
export function frozenBySkipped(
  snapshot: Snapshot,
  projects: readonly Project[],
): { faults: string[]; frozen: Set<string> } {
  const faults = new Map<string, string>();
  const frozen = new Set<string>();
  for (const project of projects) {
    if (!snapshot.hasSkipped({ project })) continue;
    const program = snapshot.program({ project });
    for (const file of skippedIn(program)) {
      faults.set(file.fileName, `Skipped ${shown(file.fileName)}: ${skippedBecause(file)}.`);
    }
    const linked = reachable(reachedBySkipped(program), (file) => filesImportedBy(program, file));
    for (const file of linked) if (isRepositoryFile(program, file)) frozen.add(file.fileName);
  }
  const others = [...frozen].filter((path) => !faults.has(path)).length;
  const note = `Left ${count(others, "file")} alone, linked by imports to a skipped file.`;
  return { faults: [...faults.values(), ...(others > 0 ? [note] : [])], frozen };
}
