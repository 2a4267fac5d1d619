import { type Baseline, parseBaseline, UnusableBaseline } from "@typerung/analysis/subjects/debt";
import { CannotRun } from "../../exit.ts";
import type { Disk } from "../../files/disk.ts";
import { shown } from "../../output/wording.ts";

/** The baseline at a path, if there is one. A damaged or newer one stops the run. */
export function readBaseline(disk: Disk, path: string): Baseline | undefined {
  const stored = disk.read(path);
  try {
    return stored && parseBaseline(shown(path), stored.text, stored.isUtf8 || stored.hasBom);
  } catch (error) {
    throw error instanceof UnusableBaseline ? new CannotRun(error.message) : error;
  }
}
