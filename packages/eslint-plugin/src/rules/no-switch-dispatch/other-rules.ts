import type { Subject } from "../../rule/create-rule.ts";
import type { Finding } from "../../rule/finding.ts";

const EXHAUSTIVE = "require-exhaustive";

/** The keys with members that a person has yet to decide. A registry would end that report. */
export function undecidedKeys(reported: Subject["reported"]): Set<Finding<string>["at"]> {
  const findings = reported?.get(EXHAUSTIVE) ?? [];
  return new Set(
    findings.filter(({ messageId }) => messageId !== "missingGuard").map(({ at }) => at),
  );
}

/**
 * A rule whose autofix may change types in this pass. A registry spells out the types of its key,
 * arguments and result, so one written in the same pass would keep the old ones.
 */
export function ruleToFixFirst(reported: Subject["reported"]): string | undefined {
  const fixing = [...(reported ?? [])].find(
    ([name, findings]) => name !== EXHAUSTIVE && findings.some(({ edits }) => edits?.length),
  );
  return fixing?.[0];
}
