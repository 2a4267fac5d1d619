import { FLAGS } from "@typerung/plugin/baseline/level-zero";
import { allRules } from "@typerung/plugin/rules/index";
import { LEVELS } from "../../project/levels.ts";
import { SKIPPED_FILE } from "../../project/problems.ts";

/** What a code host shows beside each result of a rule. */
export interface RuleTexts {
  readonly short: string;
  readonly full: string;
  readonly help: string;
}

const ACCEPT = "To accept it, run `typerung check --update --accept-new` and commit the baseline.";

export function ruleTexts(id: string): RuleTexts {
  if (id === SKIPPED_FILE) {
    return {
      short: "A file that is past Typerung's limits",
      full: "The file is too large or too deeply nested to be read, so neither the compiler nor the rules checked it.",
      help: "Split the file, or leave it out of the tsconfig. No baseline can record it.",
    };
  }
  const rule = allRules.find(({ name }) => id === `typerung/${name}`);
  const { description, level = 0 } = rule?.meta.docs ?? {};
  if (!rule || description === undefined) {
    return {
      short: `TypeScript error ${id}`,
      full: `The compiler reports ${id} with the level 0 flags on, whatever the tsconfig says: ${FLAGS.join(", ")}.`,
      help: `Run \`typerung check\` to see the error, which \`tsc\` and your editor may not show while a flag is off. Correct the code, or let \`typerung fix --flag FLAG\` rewrite what it can. ${ACCEPT}`,
    };
  }
  const { name, mistake } = LEVELS[level] ?? LEVELS[0];
  const fix = rule.meta.fixable
    ? `\`typerung fix --only ${rule.name}\` fixes it where that is safe. Otherwise change the code as the message says.`
    : "Change the code as the message says.";
  return {
    short: description,
    full: `${description.replace(/\.$/, "")}. The rule is part of level ${level}, ${name}, which catches ${mistake}.`,
    help: `${fix} To allow it in one place, write \`// eslint-disable-next-line ${id}\` above it. ${ACCEPT}`,
  };
}
