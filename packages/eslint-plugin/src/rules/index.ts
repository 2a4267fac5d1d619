import type { Rule } from "../rule/create-rule.ts";
import { noRawStringConfig } from "./no-raw-string-config/rule.ts";
import { noSwitchDispatch } from "./no-switch-dispatch/rule.ts";
import { noUnbrandedId } from "./no-unbranded-id/rule.ts";
import { requireExhaustive } from "./require-exhaustive/rule.ts";

/** Every rule, by level. */
export const allRules: readonly Rule[] = [
  noRawStringConfig,
  noSwitchDispatch,
  requireExhaustive,
  noUnbrandedId,
];
