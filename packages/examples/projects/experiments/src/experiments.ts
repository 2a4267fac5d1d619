import { defineBatches, permutations } from "typerung/runtime";
import type { Model } from "./sdk.js";

export interface Experiment {
  // Level 2: the SDK's own type.
  model: Model;
  // Level 3: a closed set.
  strategy: "zero-shot" | "few-shot" | "step-by-step";
  seed: number;
}

const phase1a: Experiment[] = [{ model: "atlas-small", strategy: "zero-shot", seed: 0 }];

const phase1b: Experiment[] = [{ model: "atlas-large", strategy: "step-by-step", seed: 0 }];

// Level 5: a matrix that cannot have a hole.
const phase1c: Experiment[] = permutations({
  model: ["atlas-small", "atlas-large"],
  strategy: ["few-shot"],
  seed: [1, 2, 3],
});

// Level 6: a whole that is made of its parts.
export const batches = defineBatches({
  batches: { phase1a, phase1b, phase1c },
  composites: { phase1: ["phase1a", "phase1b", "phase1c"] },
});

// Level 9: `typerung export` writes this to experiments.json for other languages.
export const experiments = batches.get("phase1");
