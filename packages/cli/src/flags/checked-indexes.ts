import { isJavaScript } from "@typerung/analysis/project";
import { type Read, type SafeIndex, safeIndexOf } from "@typerung/analysis/subjects/safe-index";
import { nodeAround, walk } from "@typerung/analysis/syntax";
import { referentOf, resolveAlias } from "@typerung/analysis/types";
import { safeIndexEdits } from "@typerung/plugin/edits/safe-index/safe-index-edits";
import ts from "typescript";
import { type Change, inFile } from "../migration/change.ts";
import type { PlanContext, Planner } from "../migration/planner.ts";
import { shown } from "../output/wording.ts";
import { assertElements } from "./assert/assert-elements.ts";
import { adviceOn, reviewOf } from "./assert/report.ts";
import { errorsFromFlag } from "./flag-errors.ts";
import type { Flag } from "./flag.ts";

const FLAG = "noUncheckedIndexedAccess";

const rewriteReads: Planner = { activity: "Rewriting index reads", plan };

export const checkedIndexes: Flag = {
  name: FLAG,
  needsStrictNullChecks: true,
  migrate(migration) {
    migration.settle([rewriteReads], { [FLAG]: true });
    if (!migration.request.assert) return undefined;
    // Only now, so that no read is asserted that a later round could have rewritten.
    migration.settle([assertElements, rewriteReads], { [FLAG]: true });
    return adviceOn(migration);
  },
  report(migration, before, left) {
    if (migration.request.assert) return reviewOf(migration, before);
    return left > 0 ? ["Add --assert to check such elements at run time, with one helper."] : [];
  },
};

function plan({ snapshot, project, program, checker, canEdit }: PlanContext): Change[] {
  const rewrites = errorsFromFlag(snapshot, project, FLAG)
    .flatMap((error) => {
      const file = program.getSourceFile(error.path);
      return file ? readsBehind(checker, nodeAround(file, error)) : [];
    })
    .flatMap((read) => safeIndexOf(program, read) ?? [])
    .filter(({ isExact }) => isExact);
  return [...safeIndexEdits(program, rewrites)].flatMap(([rewrite, edits]) => {
    const [read] = rewrite.reads;
    const file = fileOf(rewrite);
    if (!read || !file || !canEdit(file)) return [];
    if (rewrite.kind === "constantArray" && isJavaScript(file)) return [];
    const summary = `rewriting ${read.getText()} in ${shown(file.fileName)}`;
    return { summary, edits: inFile(file, edits) };
  });
}

function fileOf(rewrite: SafeIndex): ts.SourceFile | undefined {
  return (rewrite.kind === "constantArray" ? rewrite.literal : rewrite.reads[0])?.getSourceFile();
}

/**
 * The unchecked reads that an error may stem from. The compiler often underlines a name or a
 * keyword beside the value, so the search widens until it meets one.
 */
function readsBehind(checker: ts.TypeChecker, underlined: ts.Node): Read[] {
  for (let node = underlined; !ts.isSourceFile(node); node = node.parent) {
    const reads = readsFeeding(checker, node);
    if (reads.length > 0 || ts.isStatement(node)) return reads;
  }
  return [];
}

/** The reads in a node, and in the values of the variables that it mentions. */
function readsFeeding(checker: ts.TypeChecker, start: ts.Node): Read[] {
  const reads: Read[] = [];
  const sources = new Set([start]);
  for (const source of sources) {
    walk(source, (node) => {
      if (ts.isElementAccessExpression(node) && !ts.isNonNullExpression(node.parent))
        reads.push(node);
      if (!ts.isIdentifier(node)) return;
      const symbol = referentOf(checker, node);
      const variable = symbol && resolveAlias(checker, symbol).valueDeclaration;
      if (!variable || !ts.isVariableDeclaration(variable) || variable.type) return;
      if (variable.initializer && !ts.isFunctionLike(variable.initializer))
        sources.add(variable.initializer);
    });
  }
  return reads;
}
