import { program } from "commander";

export const runs: { model: "small" | "large"; seed: number; name: string }[] = [
  { model: "small", seed: 1, name: "small-1" },
  { model: "small", seed: 2, name: "small-2" },
  { model: "small", seed: 3, name: "small-3" },
  { model: "large", seed: 1, name: "large-1" },
  { model: "large", seed: 2, name: "large-2" },
  { model: "large", seed: 3, name: "large-3" },
];

export const phase4a = (): string[] => ["baseline"];
export const phase4b = (): string[] => ["tuned"];
export const phase4c = (): string[] => ["ablated"];

export const phase4 = (): string[] => [...phase4a(), ...phase4b()];

export const NUM_WORKERS = 8;

type Target = "dev" | "prod";

export function target(): Target {
  program.option("--target <name>", "where to deploy").parse();
  return program.opts()["target"] as Target;
}
