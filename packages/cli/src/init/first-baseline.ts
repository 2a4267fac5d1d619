import { baselineText } from "../check/baseline/write.ts";
import { judgePackages } from "../check/run-check.ts";
import { CannotRun } from "../exit.ts";
import { Disk } from "../files/disk.ts";
import { assertWritable } from "../files/read-only.ts";
import { writeDraft } from "../files/write-draft.ts";
import { Formatting } from "../format/formatting.ts";
import { progress } from "../output/terminal.ts";
import { count, shown } from "../output/wording.ts";
import type { Setup } from "./setup.ts";

/** The last lines of the report, and whether nothing is left for the user to do. */
export interface Ending {
  readonly lines: readonly string[];
  readonly isDone: boolean;
}

/**
 * Records the problems of each package that has no baseline, so that the linter passes from the start.
 * It reads the configs from the disk, so the plan must have been written.
 */
export async function recordBaselines({ layout, manager, checker }: Setup): Promise<Ending> {
  progress("Recording today's problems");
  const disk = new Disk();
  try {
    const verdicts = await judgePackages(disk, layout, {
      asked: [],
      update: true,
      onlyFirst: true,
      earlier: checker?.work,
    });
    const plain = new Map(verdicts.map(({ path, next }) => [path, baselineText(next)]));
    for (const path of plain.keys()) assertWritable(path);
    const formatting = new Formatting(disk);
    writeDraft(disk, new Map([...plain, ...formatting.changesTo(plain)]), layout.root);
    const lines = verdicts.map(
      ({ path, fresh }) => `Recorded ${count(fresh.length, "problem")} in ${shown(path)}.`,
    );
    const advice = "Commit the baseline. Only problems that it does not hold will fail.";
    return { lines: lines.length > 0 ? [...lines, advice] : [], isDone: true };
  } catch (error) {
    if (!(error instanceof CannotRun)) throw error;
    const lines = [
      `No baseline was recorded: ${error.message}`,
      `The rules fail on today's problems until you run \`${manager.typerung("check", "--update")}\`.`,
    ];
    return { lines, isDone: false };
  }
}
