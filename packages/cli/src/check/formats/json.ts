import { absolute } from "../../paths.ts";
import { shown } from "../../output/wording.ts";
import type { Notice } from "../notice.ts";
import type { Outcome } from "./outcome.ts";

export function jsonOf(outcome: Outcome, failing: readonly Notice[]): object {
  return {
    passed: failing.length === 0,
    new: failing.map((problem) => ({
      file: shown(problem.path),
      ...problem.region,
      rule: problem.rule,
      message: problem.message,
      fixable: problem.isFixable,
    })),
    paid: outcome.flatMap(({ home, resolvedEntries }) =>
      resolvedEntries.map(({ path, rule, scope, code }) => ({
        file: shown(absolute(home, path)),
        rule,
        scope,
        code,
      })),
    ),
    baselines: outcome.map(
      ({ path, action, fresh, known, resolvedEntries, unseen, unrecorded }) => ({
        file: shown(path),
        action,
        new: fresh.length,
        known,
        paid: resolvedEntries.length,
        notChecked: unseen.length,
        ...(unrecorded && { unrecorded: unrecorded.length }),
      }),
    ),
  };
}
