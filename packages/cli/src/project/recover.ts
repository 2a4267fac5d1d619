import { CannotRun } from "../exit.ts";
import { printAside } from "../output/terminal.ts";
import { shown } from "../output/wording.ts";
import { workspacePackages } from "./workspaces.ts";
import { Disk } from "../files/disk.ts";
import { Journal } from "../files/journal.ts";
import { Loan } from "../files/loan.ts";
import { foldersUpFrom } from "../paths.ts";

/** Completes or takes back the writes of a run that was killed. Call it before reading files. */
export function recoverWrites(root: string, { dryRun }: { dryRun: boolean }): void {
  for (const folder of possibleRoots(root)) recoverIn(folder, dryRun);
}

/** That run may have started in a package of this workspace, or in the workspace of this package. */
function possibleRoots(root: string): Set<string> {
  const disk = new Disk();
  const hasLoan = (folder: string): boolean => new Loan(folder).isOut;
  const workspaces = foldersUpFrom(root)
    .filter(hasLoan)
    .filter((folder) => workspacePackages(disk, folder).includes(root));
  return new Set([root, ...workspaces, ...workspacePackages(disk, root).filter(hasLoan)]);
}

function recoverIn(root: string, dryRun: boolean): void {
  const [journal, loan] = [new Journal(root), new Loan(root)];
  const { lender } = loan;
  if (lender !== undefined) {
    throw new CannotRun(`\`typerung fix --verify\` is testing changes here, as process ${lender}.`);
  }
  if (dryRun) {
    if (!journal.isUnfinished && !loan.isOut) return;
    throw new CannotRun("an earlier run was stopped while writing. Run without --dry-run first.");
  }
  if (loan.isOut) printAside("Taking back the unverified changes of a run that was stopped.");
  else if (journal.isUnfinished) printAside("Finishing the writes of a run that was stopped.");
  for (const path of journal.finish()) printAside(`Left ${shown(path)} alone: it changed since.`);
  journal.discard();
  for (const note of loan.takeBack()) printAside(note);
}
