import type { Job } from "./job.ts";
import { survey, type Witness } from "./survey.ts";
import { judge, type Standing } from "./verdict.ts";

/**
 * Rules prove their fixes only in files with a new finding, whose message may depend on the proof.
 * Without a baseline, all findings are new.
 */
export async function standingOf(job: Job, witness?: Witness): Promise<Standing> {
  const { ledger, listsFresh } = job;
  const skipsFixes = !listsFresh || ledger.stored !== undefined;
  const found = await survey(job, skipsFixes, witness);
  const standing = judge(ledger, found);
  if (standing.fresh.length > 0 && witness?.withdraw()) {
    found.release();
    return standingOf(job, witness);
  }
  const findings = standing.fresh.filter(({ rule }) => !rule.startsWith("TS"));
  if (!listsFresh || !skipsFixes || findings.length === 0) return standing;
  const problems = found.provenIn(new Set(findings.map(({ path }) => path)));
  return judge(ledger, { ...found, problems });
}
