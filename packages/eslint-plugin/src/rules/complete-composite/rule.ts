import { omissionsIn } from "@typerung/analysis/subjects/composites";
import { createRule } from "../../rule/create-rule.ts";
import { wordList } from "../../rule/word-list.ts";
import { partEdits } from "./fix/part-edits.ts";
import { MESSAGES } from "./messages.ts";

export const completeComposite = createRule<[], "leftOut" | "addParts">({
  name: "complete-composite",
  meta: {
    type: "problem",
    docs: {
      description: "Require a composite to include every part of the family that it joins",
      level: 6,
      recommended: false,
    },
    hasSuggestions: true,
    schema: [],
    messages: MESSAGES,
  },
  find: ({ file, program }) =>
    omissionsIn(program, file).map((omission) => {
      const { join, family } = omission;
      const missing = namesOf(omission.missing);
      const edits = partEdits(program, omission);
      return {
        at: join.name,
        messageId: "leftOut",
        data: { composite: join.name.text, parts: namesOf(family.parts), missing },
        suggestions: edits && [{ messageId: "addParts", data: { missing }, edits }],
      };
    }),
});

function namesOf(things: readonly { readonly name: string }[]): string {
  return wordList(
    things.map(({ name }) => `\`${name}\``),
    "and",
  );
}
