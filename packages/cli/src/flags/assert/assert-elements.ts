import { groupBy } from "@typerung/analysis/base";
import {
  type Assertion,
  type Builds,
  verdictsOn,
} from "@typerung/analysis/subjects/missing-elements";
import { sentCodeAround } from "@typerung/analysis/subjects/sent-code";
import { nodeAround } from "@typerung/analysis/syntax";
import type ts from "typescript";
import { joinInsertions } from "../../ids/constructor.ts";
import { type Change, inFile } from "../../migration/change.ts";
import type { PlanContext, Planner } from "../../migration/planner.ts";
import { shown } from "../../output/wording.ts";
import { errorsFromFlag, withoutFlag } from "../flag-errors.ts";
import { assertionEdits } from "./assertion-edits.ts";
import { type HelperAccess, helperSupply } from "./helper-access.ts";

const FLAG = "noUncheckedIndexedAccess";

/** `--assert`: passes the elements behind the flag's errors through the helper. */
export const assertElements: Planner = { activity: "Asserting elements", plan };

function plan(context: PlanContext): Change[] {
  const { snapshot, project, program, canEdit, wasRefused } = context;
  const errors = errorsFromFlag(snapshot, project, FLAG);
  if (errors.length === 0) return [];
  const builds: Builds = { checked: program, plain: snapshot.program(withoutFlag(project, FLAG)) };
  const assertions = [...groupBy(errors, ({ path }) => path)].flatMap(([path, own]) => {
    const file = program.getSourceFile(path);
    if (!file) return [];
    const underlined = own.map((error) => nodeAround(file, error));
    const find = (looksWithin: boolean): Assertion[] =>
      verdictsOn(builds, underlined, { looksWithin })
        .filter((verdict) => verdict.kind !== "left")
        .filter(({ at }) => canEdit(at.getSourceFile()) && !sentCodeAround(program, at));
    // An error about a whole object often goes with the plain ones before it.
    const plain = find(false);
    return plain.some((each) => !wasRefused(summaryOf(each))) ? plain : find(true);
  });
  const distinct = [...new Map(assertions.map((each) => [each.at, each])).values()];
  return changesFor(distinct, helperSupply(context));
}

function changesFor(
  assertions: readonly Assertion[],
  helperAt: (place: ts.Node) => HelperAccess,
): Change[] {
  // Equal insertions are made only once, so those of `rows[i][j].name` have to be one change.
  const chains = groupBy(assertions, (each) => {
    const start = each.kind === "first" ? each.list : each.at;
    return `${start.getSourceFile().fileName}:${start.getStart()}`;
  });
  const changes = [...chains.values()].flatMap((chain) => {
    const inward = chain.toSorted((a, b) => b.at.end - a.at.end);
    const together = inward.every(({ kind }) => kind === "value") ? inward : inward.slice(-1);
    const [outermost] = together;
    if (!outermost) return [];
    const helper = helperAt(outermost.at);
    const edits = joinInsertions(together.flatMap((each) => assertionEdits(each, helper.name)));
    return { outermost, helper, edits };
  });
  return changes
    .filter(({ outermost }) => !holdsAnother(outermost, assertions))
    .map(({ outermost, helper, edits }) => ({
      summary: summaryOf(outermost),
      edits: [...helper.edits, ...inFile(outermost.at.getSourceFile(), edits)],
    }));
}

/** These forms repeat or move code, so they wait for the round in which that is final. */
function holdsAnother(assertion: Assertion, all: readonly Assertion[]): boolean {
  if (assertion.kind === "value") return false;
  const whole = wholeOf(assertion);
  return all.some(
    ({ at }) =>
      at !== assertion.at &&
      at.getSourceFile() === whole.getSourceFile() &&
      whole.pos <= at.pos &&
      at.end <= whole.end,
  );
}

function wholeOf(assertion: Assertion): ts.Node {
  if (assertion.kind === "update") return assertion.update;
  if (assertion.kind === "method") return assertion.call;
  return assertion.kind === "first" ? assertion.list : assertion.at;
}

function summaryOf({ at }: Assertion): string {
  return `asserting ${excerptOf(at)} in ${shown(at.getSourceFile().fileName)}`;
}

/** Code on one line. */
export function excerptOf(node: ts.Node): string {
  return node.getText().replace(/\s*\n\s*/g, " ");
}
