import type { Draft } from "../files/disk.ts";
import type { Outcome } from "./request.ts";

/** A migration that has run to its end, in memory. It keeps no program alive. */
export interface Migrated extends Outcome {
  readonly draft: Draft;
  /** The summaries of its changes, in order. */
  readonly made: readonly string[];
}
