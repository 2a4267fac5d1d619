import ts from "typescript";
import { isLoop } from "../branches/flow.ts";
import { mentionsOf, scopeOf } from "../branches/references.ts";
import { hasFixedParameters } from "../matrices/slot.ts";
import { givesBoolean } from "./checks.ts";
import { isMutation } from "./confinement.ts";
import { dressed, integerOf } from "./paths.ts";
import type { CheckedLookup, Read } from "./safe-index.ts";

/** Past this many uses of an array in its function, they are not looked through. */
const MOST_USES = 100;

/** Whether a test of the length can be a guard that narrows the array to `[T, ...T[]]`. */
export function takesNonEmptyGuard(program: ts.Program, { check, reads }: CheckedLookup): boolean {
  const { test, kind, isOnlyPresence } = check;
  const [read] = reads;
  if (!read || kind !== "length" || !isOnlyPresence || !givesBoolean(test)) return false;
  const isPlain = (each: Read): boolean =>
    integerOf(each.argumentExpression) === 0 &&
    test.getText().includes(`${each.expression.getText()}.length`);
  // Without the flag, the compiler needs neither the `!` nor a guard.
  if (!reads.every(isPlain) || !program.getCompilerOptions().noUncheckedIndexedAccess) return false;

  const scope = scopeOf(test);
  let from: ts.Node = test;
  for (let node: ts.Node = test; node !== scope; node = node.parent) if (isLoop(node)) from = node;
  const uses = mentionsOf(read.expression, { pos: from.pos, end: scope.end }, MOST_USES);
  return uses.length < MOST_USES && uses.every((use) => ignoresNarrowing(program, use, reads));
}

/** Whether a use neither hands the narrower type on nor makes it untrue. */
function ignoresNarrowing(
  program: ts.Program,
  use: ts.Expression,
  reads: readonly Read[],
): boolean {
  if (isMutation(dressed(use).parent)) return false;
  const user = dressed(use).parent;
  if (ts.isElementAccessExpression(user)) {
    return reads.includes(user) || !ts.isNonNullExpression(dressed(user));
  }
  if (ts.isCallExpression(user)) return hasFixedParameters(program.getTypeChecker(), user);
  return ts.isPropertyAccessExpression(user) || ts.isForOfStatement(user);
}
