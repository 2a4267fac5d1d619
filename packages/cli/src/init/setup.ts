import type { Checker } from "./compile/checker.ts";
import type { Layout } from "./layout.ts";
import type { PackageManager } from "./package-manager.ts";
import type { Plan } from "./plan.ts";

/** What each step of `init` works with. */
export interface Setup {
  readonly plan: Plan;
  readonly layout: Layout;
  readonly manager: PackageManager;
  /** There is none where the project's TypeScript is too old for the presets. */
  readonly checker: Checker | undefined;
}
