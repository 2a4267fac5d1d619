import type { Rule } from "@typerung/plugin/rule/create-rule";
import { shown } from "../output/wording.ts";
import { messageOf } from "../project/rule-runner.ts";
import { inFile } from "./change.ts";
import type { Planner } from "./planner.ts";

/** Plans the fixes that `eslint --fix` would make for these rules. */
export function ruleFixes(rules: readonly Rule[]): Planner {
  return {
    activity: "Running the rules",
    plan: (context) =>
      context.files.flatMap((file) =>
        rules.flatMap((rule) =>
          context.rules.findings(file, rule).flatMap((finding) => {
            if (!finding.edits?.length) return [];
            const summary = `the ${rule.name} fix in ${shown(file.fileName)} (${messageOf(rule, finding)})`;
            return [{ summary, edits: inFile(file, finding.edits) }];
          }),
        ),
      ),
  };
}
