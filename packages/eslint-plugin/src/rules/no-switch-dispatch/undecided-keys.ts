import type { Subject } from "../../rule/create-rule.ts";
import type { Finding } from "../../rule/finding.ts";

/** The keys with members that a person has yet to decide. A registry would end that report. */
export function undecidedKeys(reported: Subject["reported"]): Set<Finding<string>["at"]> {
  const findings = reported?.get("require-exhaustive") ?? [];
  return new Set(
    findings.filter(({ messageId }) => messageId !== "missingGuard").map(({ at }) => at),
  );
}
