import { UnusableBaseline } from "@typerung/analysis/subjects/debt";
import { type Ledger, ledgerOf } from "../baseline/ledger.ts";
import type { Parsed } from "../freshness/refresh.ts";
import { hasBadTypesReadByTools, usesBaseline } from "../rule/settings.ts";
import type { Context, Enabled } from "./hosted-rule.ts";
import { reportFault } from "./report-findings.ts";

/** What the linter's config asks of us for one file. */
export interface SetUp {
  /** In the order in which they run. */
  readonly rules: readonly Enabled[];
  /** The baseline, if the setting is on and there is one. */
  readonly ledger: Ledger | undefined;
}

/**
 * Reads a file's set-up, and reports its faults. Where recorded debt cannot be told from new there
 * is none, or a save in the middle of a merge would rewrite all the old code in the file.
 */
export function readSetUp(
  context: Context,
  all: readonly Enabled[],
  parsed: Parsed,
): SetUp | undefined {
  const report = (fault: string, data = {}): undefined =>
    void reportFault(context, { messageId: fault, data });
  if (hasBadTypesReadByTools(context.settings)) report("badTypesReadByTools");
  const isOn = usesBaseline(context.settings);
  if (isOn === undefined) return report("badBaselineSetting");
  try {
    return {
      rules: all.toSorted((a, b) => Number(a.rule.runsLast) - Number(b.rule.runsLast)),
      ledger: isOn ? ledgerOf(parsed, context.cwd) : undefined,
    };
  } catch (error) {
    if (!(error instanceof UnusableBaseline)) throw error;
    return report("unusableBaseline", { cause: error.message });
  }
}
