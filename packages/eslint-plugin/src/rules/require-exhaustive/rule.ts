import { branchingsOf, partialMapsIn } from "@typerung/analysis/subjects/branches";
import { withUnfolded } from "../../edits/unfold.ts";
import { createRule } from "../../rule/create-rule.ts";
import type { NewNames } from "./fix/guard-text.ts";
import { gapIn } from "./gap.ts";
import { guardFinding } from "./guard-finding.ts";
import { mapFinding } from "./map-finding.ts";
import { undecidedCases } from "./markers.ts";
import { memberFinding } from "./member-finding.ts";
import { type MessageId, MESSAGES } from "./messages.ts";

type Options = [{ listFallbackMembers?: boolean }];

export const requireExhaustive = createRule<Options, MessageId>({
  name: "require-exhaustive",
  meta: {
    type: "problem",
    docs: {
      description: "Require switches and if-chains over a closed set to handle every member",
      level: 4,
      recommended: true,
      strictOptions: { listFallbackMembers: true },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          listFallbackMembers: {
            type: "boolean",
            description: "Also report members that are left to a fallback without being named.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ listFallbackMembers: false }],
    messages: MESSAGES,
  },
  find({ file, program }, [{ listFallbackMembers = false }]) {
    const newNames: NewNames = new Map();
    const findings = branchingsOf(file)
      .flatMap((branching) => gapIn(program, branching, listFallbackMembers) ?? [])
      .flatMap((gap) =>
        gap.kind === "missingGuard"
          ? (guardFinding(program, gap, newNames, listFallbackMembers) ?? [])
          : memberFinding(program, gap, newNames),
      )
      .map((finding) => withUnfolded(file, finding));
    const maps = partialMapsIn(program, file)
      .filter(({ hasFallback }) => listFallbackMembers || !hasFallback)
      .map((map) => mapFinding(program, map));
    // Insertions at one offset queue up, and an inner branching must end before the outer one does.
    return [...findings.reverse(), ...maps, ...undecidedCases(file)];
  },
});
