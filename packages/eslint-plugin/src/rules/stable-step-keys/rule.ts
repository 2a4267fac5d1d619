import { type StepFault, stepFaultsIn } from "@typerung/analysis/subjects/workflow-steps";
import { createRule } from "../../rule/create-rule.ts";
import { excerpt } from "../../rule/excerpt.ts";
import type { Finding } from "../../rule/finding.ts";
import { moveToKey } from "./fix/move-to-key.ts";
import { type MessageId, MESSAGES } from "./messages.ts";

export const stableStepKeys = createRule<[], MessageId>({
  name: "stable-step-keys",
  meta: {
    type: "problem",
    docs: {
      description: "Require constant step IDs, and cache keys that the next run finds again",
      level: 10,
      recommended: false,
    },
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  find: ({ program, file }) => stepFaultsIn(program, file).map(toFinding),
});

function toFinding(fault: StepFault): Finding<MessageId> {
  const { at } = fault;
  if (fault.kind === "emptyId") return { at, messageId: "emptyId" };
  if (fault.kind === "unrepeatableKey") {
    return { at, messageId: "unrepeatableKey", data: { source: excerpt(fault.source) } };
  }
  return {
    at,
    messageId: fault.takesKey ? "changingIdWithKey" : "changingId",
    data: { code: excerpt(at) },
    suggestions: fault.isKey ? moveToKey(fault.call, fault.options) : [],
  };
}
