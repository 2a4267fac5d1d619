import { branchingsOf } from "@typerung/analysis/branches/read-branchings";
import { unfolded } from "../../edits/unfold.ts";
import { createRule } from "../../rule/create-rule.ts";
import type { Finding } from "../../rule/finding.ts";
import { ruleToFixFirst } from "../../rule/fix-order.ts";
import type { Dispatch } from "./dispatch.ts";
import { findDispatch } from "./find-dispatch.ts";
import { namerFor } from "./namer.ts";
import { planRegistry } from "./plan-registry.ts";
import { isPoorTrade } from "./poor-trades.ts";
import { registryEdits } from "./registry-edits.ts";
import { registryNames } from "./registry-names.ts";
import { undecidedKeys } from "./undecided-keys.ts";

type Options = [{ minArms: number; everyDispatch?: boolean }];
type MessageId = "closedKey" | "openKey" | "useRegistry";

export const noSwitchDispatch = createRule<Options, MessageId>({
  name: "no-switch-dispatch",
  runsLast: true,
  meta: {
    type: "suggestion",
    docs: {
      description: "Require a registry in place of a switch that only dispatches on a key",
      level: 4,
      recommended: true,
      strictOptions: { everyDispatch: true },
    },
    fixable: "code",
    hasSuggestions: true,
    defaultOptions: [{ minArms: 3, everyDispatch: false }],
    schema: [
      {
        type: "object",
        additionalProperties: false,
        properties: {
          minArms: {
            type: "integer",
            minimum: 2,
            description: "The fewest arms to report, not counting the fallback.",
          },
          everyDispatch: {
            type: "boolean",
            description: "Also report a dispatch whose registry would be no easier to read.",
          },
        },
      },
    ],
    messages: {
      closedKey:
        "This {{statement}} only picks {{pick}} by `{{key}}`. Use a registry checked against the key's type, so that a new member without an entry fails to compile.{{note}}",
      openKey:
        "This {{statement}} only picks {{pick}} by `{{key}}`. Use a registry, so that the keys it handles are listed in one place and none can fall through.{{note}}",
      useRegistry: "Rewrite it as a registry.",
    },
  },
  find({ file, program, checker, reported }, [{ minArms, everyDispatch }]) {
    const namer = namerFor(checker, file);
    const undecided = undecidedKeys(reported);
    const first = ruleToFixFirst(reported);
    const findings = branchingsOf(file).flatMap((branching) => {
      if (undecided.has(branching.subject)) return [];
      const dispatch = findDispatch(checker, branching, minArms);
      if (!dispatch) return [];
      const plan = planRegistry(program, dispatch);
      const made = typeof plan === "string" ? undefined : plan;
      if (isOnOpenNumber(dispatch) && !(made?.isTable && branching.kind === "switch")) return [];
      return !everyDispatch && isPoorTrade(program, dispatch, made) ? [] : [{ dispatch, plan }];
    });
    const namesFor = registryNames(
      findings.flatMap(({ plan }) => (typeof plan === "string" ? [] : plan)),
    );
    return findings.map(({ dispatch, plan }): Finding<MessageId> => {
      if (typeof plan === "string") return report(dispatch, noAutofix(plan));
      const edits = unfolded(file, registryEdits(plan, namesFor(plan), namer));
      const note = plan.risk
        ? noAutofix(plan.risk)
        : first && ` \`--fix\` rewrites it after \`${first}\`, which may change its types.`;
      return note
        ? { ...report(dispatch, note), suggestions: [{ messageId: "useRegistry", edits }] }
        : { ...report(dispatch), edits };
    });
  },
});

/** Apart from a table of codes, such a key is a count, a length or a character in a scanner. */
function isOnOpenNumber({ members, entries }: Dispatch): boolean {
  const labels = entries.flatMap((entry) => entry.labels);
  return !members && !labels.some(({ value }) => typeof value === "string");
}

function noAutofix(reason: string): string {
  return ` There is no autofix, because ${reason}.`;
}

function report({ branching, key, form, isRecord }: Dispatch, note = ""): Finding<MessageId> {
  return {
    at: key,
    messageId: isRecord ? "closedKey" : "openKey",
    data: {
      statement: branching.kind === "switch" ? "switch" : "if-chain",
      pick: form === "call" ? "a call" : "a value",
      key: key.getText().replace(/\s+/g, " "),
      note,
    },
  };
}
