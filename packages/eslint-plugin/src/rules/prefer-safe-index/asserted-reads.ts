import {
  assertsOnlyPresence,
  type ConstantArray,
  type SafeIndex,
  safeIndexOf,
} from "@typerung/analysis/subjects/safe-index";
import { nodesOfKind, withoutParentheses } from "@typerung/analysis/syntax";
import ts from "typescript";
import type { Edit } from "../../edits/edit.ts";
import type { LocalNames } from "../../edits/safe-index/local-names.ts";
import { safeIndexEdits, tupleEdits } from "../../edits/safe-index/safe-index-edits.ts";
import type { Finding } from "../../rule/finding.ts";
import type { Subject } from "../../rule/subject.ts";
import type { MessageId } from "./messages.ts";
import { nonEmptyEdits } from "./fix/non-empty-guard.ts";
import { isPoorTrade } from "./poor-trades.ts";

type Remedy = Pick<Finding<MessageId>, "edits" | "suggestions">;

const SUGGESTIONS = {
  character: "useCharAt",
  checkedLookup: "useVariable",
  constantArray: "useTuple",
  indexLoop: "useForOf",
  keyLoop: "useEntries",
} satisfies Record<SafeIndex["kind"], MessageId>;

/** Each `xs[i]!` that another way of writing the code would not need. */
export function findAssertedReads(
  { file, program, checker }: Subject,
  everyRead: boolean,
  names: LocalNames,
): Finding<MessageId>[] {
  const found = nodesOfKind<ts.NonNullExpression>(file, ts.SyntaxKind.NonNullExpression).flatMap(
    (assertion) => {
      const read = withoutParentheses(assertion.expression);
      if (!ts.isElementAccessExpression(read)) return [];
      const rewrite = safeIndexOf(program, read);
      if (!rewrite || !assertsOnlyPresence(program, read)) return [];
      if (!everyRead && isPoorTrade(checker, rewrite)) return [];
      const isForeign =
        rewrite.kind === "constantArray" && rewrite.literal.getSourceFile() !== file;
      return isForeign ? [] : { assertion, read, rewrite };
    },
  );
  const editsOf = safeIndexEdits(
    program,
    found.map(({ rewrite }) => rewrite),
    names,
  );
  return found.map(({ assertion, read, rewrite }) => {
    const edits = editsOf.get(rewrite) ?? [];
    const needsGuard = rewrite.kind === "checkedLookup" && !rewrite.isExact;
    const guarding = needsGuard ? nonEmptyEdits(program, rewrite) : undefined;
    return {
      at: assertion,
      messageId: rewrite.kind,
      data: { read: read.getText() },
      ...(rewrite.kind === "constantArray"
        ? tupleRemedy(program, rewrite, edits)
        : remedy(rewrite, edits, rewrite.isExact)),
      ...(guarding && { edits: guarding }),
    };
  });
}

function remedy({ kind }: SafeIndex, edits: readonly Edit[], isSafe: boolean): Remedy {
  if (edits.length === 0) return {};
  return isSafe ? { edits } : { suggestions: [{ messageId: SUGGESTIONS[kind], edits }] };
}

/** An exported array has users that the project cannot see, who may need it to stay mutable. */
function tupleRemedy(program: ts.Program, array: ConstantArray, asConst: readonly Edit[]): Remedy {
  if (array.keepsTypes) return remedy(array, asConst, !array.isExported);
  const canInfer = !array.isExported || !program.getCompilerOptions().isolatedDeclarations;
  if (!array.fitsTuple || !canInfer) return {};
  return remedy(array, tupleEdits(program, array, "satisfies [unknown, ...unknown[]]"), false);
}
