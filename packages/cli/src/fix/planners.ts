import { closedSets } from "../closed-sets/planner.ts";
import { brandFields, brandIds } from "../ids/planner.ts";
import type { Planner } from "../migration/planner.ts";

/** The rewrites that span files. They run before the rules' own fixes, in this order. */
export const projectPlanners: readonly Planner[] = [closedSets, brandFields, brandIds];
