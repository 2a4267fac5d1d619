import { groupBy } from "@typerung/analysis/base";
import type { ConstantArray, Read, SafeIndex } from "@typerung/analysis/subjects/safe-index";
import ts from "typescript";
import { type Edit, insertAfter, replace } from "../edit.ts";
import { assertionRemoval, hasComments } from "./element-variable.ts";
import { LocalNames } from "./local-names.ts";
import { lookupEdits } from "./lookup-edits.ts";
import { indexLoopEdits, keyLoopEdits } from "./loop-edits.ts";

/**
 * The edits for some rewrites, planned together so that their new names differ. Those for a
 * constant array are in the file that declares it. One that would lose a comment gets none.
 */
export function safeIndexEdits(
  program: ts.Program,
  rewrites: Iterable<SafeIndex>,
  names = new LocalNames(program.getTypeChecker()),
): Map<SafeIndex, Edit[]> {
  const distinct = [...new Set(rewrites)];
  const byTest = groupBy(distinct, (each) =>
    each.kind === "checkedLookup" ? each.check.test : undefined,
  );
  const editsFor = (rewrite: SafeIndex): Edit[] => {
    if (rewrite.reads.some(hasComments)) return [];
    switch (rewrite.kind) {
      case "indexLoop":
        return indexLoopEdits(program, rewrite, names);
      case "keyLoop":
        return keyLoopEdits(program, rewrite, names);
      case "checkedLookup":
        return lookupEdits(program, rewrite, names, byTest.get(rewrite.check.test)?.length !== 1);
      case "character":
        return rewrite.reads.flatMap((read) => [
          ...charAtEdits(read),
          ...assertionRemoval(program, read),
        ]);
      case "constantArray":
        return tupleEdits(program, rewrite, "as const");
    }
  };
  return new Map(distinct.map((rewrite) => [rewrite, editsFor(rewrite)]));
}

/** Makes a constant array a tuple by what follows it, and drops the `!` of its file's reads. */
export function tupleEdits(
  program: ts.Program,
  { literal, reads }: ConstantArray,
  suffix: string,
): Edit[] {
  const near = reads.filter((read) => read.getSourceFile() === literal.getSourceFile());
  return [
    insertAfter(literal, ` ${suffix}`),
    ...near.flatMap((read) => assertionRemoval(program, read)),
  ];
}

function charAtEdits(read: Read): Edit[] {
  return read.getChildren().flatMap((token) => {
    if (token.kind === ts.SyntaxKind.OpenBracketToken) return replace(token, ".charAt(");
    return token.kind === ts.SyntaxKind.CloseBracketToken ? replace(token, ")") : [];
  });
}
