import type { ExitCode } from "../exit.ts";
import { Disk } from "../files/disk.ts";
import { progress } from "../output/terminal.ts";
import { recoverWrites } from "../project/recover.ts";
import { installedAt } from "../tools/installed.ts";
import { useProjectTools } from "../tools/project-tools.ts";
import { findTarget, readLayout } from "./layout.ts";

export interface InitRequest {
  readonly cwd: string;
  readonly project: string | undefined;
  readonly dryRun: boolean;
}

/** Finds the project and its TypeScript. The rest of `init` loads the compiler, so it comes after. */
export async function startInit({ cwd, project, dryRun }: InitRequest): Promise<ExitCode> {
  const target = findTarget(cwd, project);
  recoverWrites(target.root, { dryRun });
  progress("Reading the project");
  const disk = new Disk();
  const layout = readLayout(disk, target);
  // Under Plug'n'Play, no package is visible before this.
  useProjectTools(layout.root);
  const home = layout.packages.find((folder) => installedAt(folder, "typescript")) ?? layout.root;
  useProjectTools(home);
  const { runInit } = await import("./run-init.ts");
  return runInit({ disk, layout, home, dryRun });
}
