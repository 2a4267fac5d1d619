import { fitsRules, isAtLeast, useProjectTools } from "../../tools/project-tools.ts";
import { installedAt } from "../../tools/installed.ts";
import type { Plan } from "../plan.ts";
import type { Checker } from "./checker.ts";
import { commandChecker } from "./command-checker.ts";

/** The compiler's API where it can be loaded, or else the project's `tsc` command. */
export async function openChecker(plan: Plan, folder: string): Promise<Checker | undefined> {
  useProjectTools(folder);
  const typescript = installedAt(folder, "typescript");
  if (typescript && !fitsRules(typescript)) {
    return isAtLeast(typescript, "5.5") ? commandChecker(typescript) : undefined;
  }
  const { apiChecker } = await import("./api-checker.ts");
  return apiChecker(plan);
}
