export interface Experiment {
  model: string;
  strategy: string;
  seed: number;
}

const phase1a: Experiment[] = [{ model: "atlas-small", strategy: "zero-shot", seed: 0 }];

const phase1b: Experiment[] = [{ model: "atlas-large", strategy: "step-by-step", seed: 0 }];

const phase1c: Experiment[] = [
  { model: "atlas-small", strategy: "few-shot", seed: 1 },
  { model: "atlas-small", strategy: "few-shot", seed: 2 },
  { model: "atlas-small", strategy: "few-shot", seed: 3 },
  { model: "atlas-large", strategy: "few-shot", seed: 1 },
  { model: "atlas-large", strategy: "few-shot", seed: 2 },
  { model: "atlas-large", strategy: "few-shot", seed: 3 },
];

// Remember to update experiments.json.
const phase1 = [...phase1a, ...phase1b, ...phase1c];

export const batches: Record<string, Experiment[]> = { phase1a, phase1b, phase1c, phase1 };
