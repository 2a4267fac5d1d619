import type { Rule } from "../rule/create-rule.ts";
import { completeComposite } from "./complete-composite/rule.ts";
import { completePermutations } from "./complete-permutations/rule.ts";
import { noFloatingResult } from "./no-floating-result/rule.ts";
import { noHardcodedWorkers } from "./no-hardcoded-workers/rule.ts";
import { noMisspelledLiteral } from "./no-misspelled-literal/rule.ts";
import { noNestedResult } from "./no-nested-result/rule.ts";
import { noRawEnv } from "./no-raw-env/rule.ts";
import { noRawStringConfig } from "./no-raw-string-config/rule.ts";
import { noSwappedIds } from "./no-swapped-ids/rule.ts";
import { noSwitchDispatch } from "./no-switch-dispatch/rule.ts";
import { noUnbrandedId } from "./no-unbranded-id/rule.ts";
import { noUnvalidatedInput } from "./no-unvalidated-input/rule.ts";
import { preferSafeIndex } from "./prefer-safe-index/rule.ts";
import { preferSchemaType } from "./prefer-schema-type/rule.ts";
import { requireExhaustive } from "./require-exhaustive/rule.ts";
import { stableStepKeys } from "./stable-step-keys/rule.ts";
import { typedCliOptions } from "./typed-cli-options/rule.ts";
import { typedConfigKeys } from "./typed-config-keys/rule.ts";

/** Every rule, by level. */
export const allRules: readonly Rule[] = [
  preferSafeIndex,
  noFloatingResult,
  noNestedResult,
  noRawEnv,
  noUnvalidatedInput,
  preferSchemaType,
  noMisspelledLiteral,
  noRawStringConfig,
  noSwitchDispatch,
  requireExhaustive,
  completePermutations,
  completeComposite,
  typedCliOptions,
  noHardcodedWorkers,
  stableStepKeys,
  typedConfigKeys,
  noSwappedIds,
  noUnbrandedId,
];
