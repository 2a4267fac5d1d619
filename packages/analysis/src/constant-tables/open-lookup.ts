import ts from "typescript";
import { isProjectFile } from "../project/files.ts";
import { referencesTo } from "../project/references.ts";
import { accessEndingIn } from "../syntax/names.ts";
import { isChoice } from "../syntax/operators.ts";
import { wrapped } from "../syntax/wrappers.ts";
import { receiversOf } from "./mutation.ts";
import type { Table } from "./tables.ts";

const MOST_HOLDERS = 30;

/**
 * Whether no code asks the table for a key that it knows, while code that is handed the table
 * indexes it with any string. Its keys would be of use to nobody.
 */
export function isOnlyLookedUpOpenly(program: ts.Program, { declaration }: Table): boolean {
  const checker = program.getTypeChecker();
  const holders = new Set<ts.NamedDeclaration>([declaration]);
  for (const holder of holders) {
    if (holders.size > MOST_HOLDERS) return false;
    for (const name of referencesTo(program, holder)) {
      const value = wholeOf(accessEndingIn(name));
      const { parent } = value;
      const isIndexed = ts.isElementAccessExpression(parent) && parent.expression === value;
      if (holder === declaration && (isIndexed || ts.isPropertyAccessExpression(parent)))
        return false;
      if (
        isIndexed &&
        checker.getTypeAtLocation(parent.argumentExpression).flags & ts.TypeFlags.String
      )
        return true;
      for (const receiver of receiversOf(checker, value)) {
        if (isProjectFile(program, receiver.getSourceFile())) holders.add(receiver);
      }
    }
  }
  return false;
}

/** The expression that carries a table's entries on: a choice of it, or an object it is spread in. */
function wholeOf(read: ts.Expression): ts.Expression {
  const value = wrapped(read);
  const { parent } = value;
  if (ts.isSpreadAssignment(parent)) return wholeOf(parent.parent);
  return isChoice(parent) ? wholeOf(parent) : value;
}
