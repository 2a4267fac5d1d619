import { noteTools } from "../migration/library-guard.ts";
import { progress } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import type { Snapshot } from "../project/snapshot.ts";
import type { Project } from "../project/tsconfig.ts";

/** Learns all that must be known of each project before any is fixed, with one in memory at a time. */
export function readProjects(snapshot: Snapshot, projects: readonly Project[]): void {
  for (const project of projects) {
    progress(`Reading ${shown(project.configPath)}`);
    snapshot.heldPaths({ project });
    noteTools(project, snapshot.loaded({ project }));
    snapshot.releasePrograms();
    snapshot.compiler.makeRoom(project, "waiting");
  }
}
