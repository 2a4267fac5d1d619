import { readFileSync } from "node:fs";

export function readBaseline(path: string): { score: number } {
  const baseline = JSON.parse(readFileSync(path, "utf8"));
  if (typeof baseline.score !== "number") throw new Error(`${path} has no score.`);
  return baseline;
}
