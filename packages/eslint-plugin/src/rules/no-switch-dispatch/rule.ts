import { branchingsOf } from "@typerung/analysis/subjects/branches";
import { sentCodeAround } from "@typerung/analysis/subjects/sent-code";
import type ts from "typescript";
import { createRule } from "../../rule/create-rule.ts";
import type { Finding } from "../../rule/finding.ts";
import { ruleToFixFirst } from "../../rule/fix-order.ts";
import type { Subject } from "../../rule/subject.ts";
import type { Dispatch } from "./dispatch.ts";
import { findDispatch } from "./find-dispatch.ts";
import { namerFor } from "./fix/names.ts";
import { keyRisk } from "./fix/obstacles.ts";
import { type Plan, planRegistry } from "./fix/plan-registry.ts";
import { registryEdits } from "./fix/registry-edits.ts";
import { type MessageId, MESSAGES } from "./messages.ts";
import { isCommandDispatcher, worthOf } from "./worth.ts";

type Options = [{ minArms: number; everyDispatch?: boolean }];

const DEFAULT_ARMS = 3;
const TOO_LONG = "one of its types would not fit on a line";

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
    defaultOptions: [{ minArms: DEFAULT_ARMS, everyDispatch: false }],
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
            description:
              "Also report a dispatch whose registry would gain nothing, or has no autofix.",
          },
        },
      },
    ],
    messages: MESSAGES,
  },
  find(subject, [{ minArms, everyDispatch }]) {
    const { file, program, checker, reported } = subject;
    const namer = namerFor(checker, file);
    const first = ruleToFixFirst(reported);
    return dispatchesIn(subject, minArms).flatMap((dispatch): Finding<MessageId>[] => {
      if (dispatch.picks === "logic" && !everyDispatch) return [];
      const { plan, objection, isBetter } = judge(program, dispatch);
      if (!isBetter && !everyDispatch) return [];
      const edits = plan && registryEdits(plan, namer(plan));
      if (edits && !objection && !first) return [{ ...report(dispatch, ""), edits }];
      const note =
        edits && !objection
          ? ` \`--fix\` rewrites it after \`${first}\`, which may change its types.`
          : ` There is no autofix, because ${objection ?? TOO_LONG}.`;
      return [
        { ...report(dispatch, note), suggestions: edits && [{ messageId: "useRegistry", edits }] },
      ];
    });
  },
});

function dispatchesIn({ file, program, reported }: Subject, minArms: number): Dispatch[] {
  // A registry would end the report of members that a person has yet to decide.
  const undecided = new Set(
    reported
      ?.get("require-exhaustive")
      ?.flatMap(({ messageId, at }) => (messageId === "missingGuard" ? [] : [at])),
  );
  const fewest = minArms > DEFAULT_ARMS ? minArms : 2;
  return branchingsOf(file).flatMap((branching) => {
    const { arms, subject } = branching;
    if (branching.kind === "ternary" || arms.length < fewest || undecided.has(subject)) return [];
    const dispatch = findDispatch(program, branching);
    if (!dispatch || testsNumber(dispatch)) return [];
    if (arms.length < minArms && !isCommandDispatcher(dispatch)) return [];
    return sentCodeAround(program, branching.node) ? [] : [dispatch];
  });
}

/** Apart from a switch over codes, an open number is a count, a length or a character in a scanner. */
function testsNumber({ members, entries, picks, branching }: Dispatch): boolean {
  const hasText = entries.some(({ labels }) =>
    labels.some(({ value }) => typeof value === "string"),
  );
  return !members && !hasText && (picks !== "values" || branching.kind === "if");
}

interface Verdict {
  readonly plan?: Plan;
  /** Why there is no autofix. */
  readonly objection?: string | undefined;
  /** Whether the registry is safe and earns its place. */
  readonly isBetter?: boolean;
}

function judge(program: ts.Program, dispatch: Dispatch): Verdict {
  const plan = planRegistry(program, dispatch);
  if (typeof plan === "string") return { objection: plan };
  // A namer of its own, so that a rewrite that is not offered takes no name from one that is.
  const names = namerFor(program.getTypeChecker(), dispatch.last.getSourceFile())(plan);
  const edits = registryEdits(plan, names);
  if (!edits) return { objection: TOO_LONG };
  const worth = worthOf(program, plan, edits);
  const objection =
    plan.risk ??
    keyRisk(program, dispatch, plan.mustHit) ??
    (worth === "worse" ? "a registry would be longer, and catch nothing new" : undefined);
  return { plan, objection, isBetter: worth === "better" && !objection };
}

function report(
  { branching, key, picks, form, isComplete }: Dispatch,
  note: string,
): Finding<MessageId> {
  return {
    at: key,
    messageId: isComplete ? "closedKey" : "openKey",
    data: {
      statement: branching.kind === "switch" ? "switch" : "if-chain",
      pick: form === "call" || picks === "forwards" ? "a call" : "a value",
      key: key.getText().replace(/\s+/g, " "),
      note,
    },
  };
}
