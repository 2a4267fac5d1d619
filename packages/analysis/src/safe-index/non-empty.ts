import ts from "typescript";
import { mentionsOf, scopeOf } from "../branches/references.ts";
import { hasFixedParameters } from "../matrices/slot.ts";
import { isWrittenThroughCasts } from "../syntax/writes.ts";
import { givesBoolean } from "./checks.ts";
import { isMutation } from "./confinement.ts";
import { dressed, integerOf } from "./paths.ts";
import type { CheckedLookup, Read } from "./safe-index.ts";

/** Past this many uses of an array in its function, they are not looked through. */
const MOST_USES = 100;

/** Whether a test of the length can be a guard that narrows the array to `[T, ...T[]]`. */
export function takesNonEmptyGuard(program: ts.Program, lookup: CheckedLookup): boolean {
  const { check, reads } = lookup;
  const { test, kind, isOnlyPresence } = check;
  const [read] = reads;
  if (!read || kind !== "length" || !isOnlyPresence || !givesBoolean(test)) return false;
  const isPlain = (each: Read): boolean =>
    integerOf(each.argumentExpression) === 0 &&
    test.getText().includes(`${each.expression.getText()}.length`);
  if (!reads.every(isPlain)) return false;

  const uses = mentionsOf(read.expression, narrowedRange(lookup), MOST_USES);
  return uses.length < MOST_USES && uses.every((use) => ignoresNarrowing(program, use, lookup));
}

/** Past an `if` with no `else`, the array has its own type again. Past an early exit it has not. */
function narrowedRange({ check, statement }: CheckedLookup): ts.TextRange {
  const rejoins = check.passes && !(ts.isIfStatement(statement) && statement.elseStatement);
  return { pos: check.test.end, end: (rejoins ? statement : scopeOf(statement)).end };
}

/** Whether a use neither hands the narrower type on nor makes it untrue. */
function ignoresNarrowing(
  program: ts.Program,
  use: ts.Expression,
  { reads }: CheckedLookup,
): boolean {
  const user = dressed(use).parent;
  if (ts.isElementAccessExpression(user)) {
    const { argumentExpression: index } = user;
    const isFirst = integerOf(index) === 0 || (ts.isStringLiteralLike(index) && index.text === "0");
    // Any other read of the first element would lose its `undefined`, and a cast of it its point.
    const isMended = reads.includes(user) && ts.isNonNullExpression(dressed(user));
    return (!isFirst || isMended) && !isWrittenThroughCasts(user);
  }
  if (ts.isPropertyAccessExpression(user)) return user.name.text === "push" || !isMutation(user);
  if (ts.isCallExpression(user)) return hasFixedParameters(program.getTypeChecker(), user);
  if (ts.isReturnStatement(user)) return !!ts.findAncestor(user, ts.isFunctionLike)?.type;
  return ts.isForOfStatement(user);
}
