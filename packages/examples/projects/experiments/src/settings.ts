import type { Experiment } from "./experiments.js";

// Level 10: a misspelt key does not compile.
type SettingKey = `${Experiment["strategy"]}.${"prefix" | "suffix"}`;

const settings: Record<SettingKey, string> = {
  "zero-shot.prefix": "Answer:",
  "zero-shot.suffix": "",
  "few-shot.prefix": "Here are some examples.",
  "few-shot.suffix": "Now you.",
  "step-by-step.prefix": "Think first.",
  "step-by-step.suffix": "Then answer.",
};

export function promptFor({ strategy, seed }: Experiment): string {
  return `${settings[`${strategy}.prefix`]} Question ${seed}. ${settings[`${strategy}.suffix`]}`;
}
