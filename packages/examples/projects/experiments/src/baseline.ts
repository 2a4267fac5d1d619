import { readFileSync } from "node:fs";
import { z } from "zod";

// Level 1: outside data gets its type from a check.
const baselineSchema = z.object({ score: z.number() });
export type Baseline = z.infer<typeof baselineSchema>;

export function readBaseline(path: string): Baseline {
  return baselineSchema.parse(JSON.parse(readFileSync(path, "utf8")));
}
