import type { Subject } from "./subject.ts";

/**
 * A rule whose autofix may change types in this pass. A rewrite that spells types out, or relies on
 * how wide they are, has to wait for it. `require-exhaustive` only adds cases and guards.
 */
export function ruleToFixFirst(reported: Subject["reported"]): string | undefined {
  const fixing = [...(reported ?? [])].find(
    ([name, findings]) =>
      name !== "require-exhaustive" && findings.some(({ edits }) => edits?.length),
  );
  return fixing?.[0];
}
