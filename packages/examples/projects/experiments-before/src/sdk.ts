import { createHash } from "node:crypto";

// Stands in for a model vendor's SDK, so that the example needs no network.

/** Like real SDKs, it lists its models and still takes any string. */
export type Model = "atlas-small" | "atlas-large" | (string & {});

/** Scores a prompt from 0 to 99. */
export function evaluate(model: Model, prompt: string): number {
  return createHash("sha256").update(`${model} ${prompt}`).digest().readUInt16BE() % 100;
}
