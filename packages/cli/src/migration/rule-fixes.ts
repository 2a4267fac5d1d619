import { nodeAround } from "@typerung/analysis/syntax";
import type { Rule } from "@typerung/plugin/rule/create-rule";
import type { Finding } from "@typerung/plugin/rule/finding";
import ts from "typescript";
import { shown } from "../output/wording.ts";
import { messageOf } from "../project/rule-runner.ts";
import { type Change, inFile } from "./change.ts";
import type { PlanContext, Planner } from "./planner.ts";

/** Plans the fixes that `eslint --fix` would make for these rules. */
export function ruleFixes(rules: readonly Rule[]): Planner {
  const fixing = rules.filter(({ meta }) => meta.fixable);
  return {
    activity: "Running the rules",
    plan: (context) => context.files.flatMap((file) => fixesIn(context, file, fixing)),
  };
}

/**
 * Each rule proves its fix on the code as it stands. So in one round only one rule changes a
 * function, even where their edits would not collide: a guard must not land in a switch that
 * another rule is taking apart.
 */
function fixesIn(context: PlanContext, file: ts.SourceFile, rules: readonly Rule[]): Change[] {
  const claimedBy = new Map<ts.Node, Rule>();
  return rules.flatMap((rule) =>
    context.rules.findings(file, rule).flatMap((finding) => {
      const summary = `the ${rule.name} fix in ${shown(file.fileName)} (${messageOf(rule, finding)})`;
      if (!finding.edits?.length) return [];
      const scope = scopeOf(finding, file);
      if ((claimedBy.get(scope) ?? rule) !== rule) return [];
      claimedBy.set(scope, rule);
      return [{ summary, edits: inFile(file, finding.edits) }];
    }),
  );
}

/** The innermost function that holds a finding, or else its top-level statement. */
function scopeOf({ at }: Finding<string>, file: ts.SourceFile): ts.Node {
  const node = nodeAround(file, { start: at.pos, length: at.end - at.pos });
  return ts.findAncestor(node, (each) => ts.isFunctionLike(each) || each.parent === file) ?? file;
}
