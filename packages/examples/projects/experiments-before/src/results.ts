export interface Result {
  experimentId: string;
  score: number;
}

function resultPath(runId: string, experimentId: string): string {
  return `${runId}/${experimentId}`;
}

export function describeBest(runId: string, results: readonly Result[]): string {
  const [best] = [...results].sort((a, b) => b.score - a.score);
  if (!best) return "No results.";
  return `Best: ${resultPath(runId, best.experimentId)} scores ${best.score}.`;
}
