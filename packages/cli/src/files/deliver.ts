import { endProgress, print, printAside } from "../output/terminal.ts";
import { count } from "../output/wording.ts";
import type { Disk, Draft } from "./disk.ts";
import { patchOf } from "./patch.ts";
import { writeDraft } from "./write-draft.ts";

interface Delivery {
  readonly disk: Disk;
  readonly draft: Draft;
  readonly root: string;
  readonly dryRun: boolean;
  /** What to tell the user. In a dry run it goes to standard error, to keep the diff clean. */
  readonly report: readonly string[];
}

/** Ends a command that changes files: writes them, or prints their diff, and then reports. */
export function deliver({ disk, draft, root, dryRun, report }: Delivery): void {
  endProgress();
  if (dryRun) process.stdout.write(patchOf(disk, draft, root));
  else writeDraft(disk, draft, root);
  (dryRun ? printAside : print)(report.join("\n"));
}

/** The line that says how many files a draft changes. */
export function changeCount({ size }: Draft, dryRun: boolean): string {
  if (size === 0) return "Nothing to change.";
  return `${dryRun ? "Would change" : "Changed"} ${count(size, "file")}.`;
}
