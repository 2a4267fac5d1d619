import ts from "typescript";
import { MOST_MENTIONS } from "../../base/index.ts";
import { isWritten, withNonNull } from "../../syntax/index.ts";
import { hasFixedParameters } from "../../types/index.ts";
import { mentionsOf, scopeOf } from "../../uses/index.ts";
import { givesBoolean } from "./checks.ts";
import { isMutation } from "./confinement.ts";
import { integerOf } from "./paths.ts";
import type { CheckedLookup, Read } from "./safe-index.ts";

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

  const uses = mentionsOf(read.expression, narrowedRange(lookup), MOST_MENTIONS);
  return uses.length < MOST_MENTIONS && uses.every((use) => ignoresNarrowing(program, use, lookup));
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
  const user = withNonNull(use).parent;
  if (ts.isElementAccessExpression(user)) {
    const { argumentExpression: index } = user;
    const isFirst = integerOf(index) === 0 || (ts.isStringLiteralLike(index) && index.text === "0");
    // Any other read of the first element would lose its `undefined`, and a cast of it its point.
    const isMended = reads.includes(user) && ts.isNonNullExpression(withNonNull(user));
    return (!isFirst || isMended) && !isWritten(user);
  }
  if (ts.isPropertyAccessExpression(user)) return user.name.text === "push" || !isMutation(user);
  if (ts.isCallExpression(user)) return hasFixedParameters(program.getTypeChecker(), user);
  if (ts.isReturnStatement(user)) return !!ts.findAncestor(user, ts.isFunctionLike)?.type;
  return ts.isForOfStatement(user);
}
