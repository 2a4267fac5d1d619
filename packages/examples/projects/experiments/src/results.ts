import type { SoftBrand } from "typerung/runtime";

// Level 11: one kind of ID does not pass for another.
export type RunId = SoftBrand<string, "RunId">;
export type ExperimentId = SoftBrand<string, "ExperimentId">;

export interface Result {
  experimentId: ExperimentId;
  score: number;
}

function resultPath(runId: RunId, experimentId: ExperimentId): string {
  return `${runId}/${experimentId}`;
}

export function describeBest(runId: RunId, results: readonly Result[]): string {
  // Level 0: the list may be empty, and the compiler knows.
  const [best] = [...results].sort((a, b) => b.score - a.score);
  if (!best) return "No results.";
  return `Best: ${resultPath(runId, best.experimentId)} scores ${best.score}.`;
}
