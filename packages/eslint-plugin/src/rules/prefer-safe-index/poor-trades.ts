import { cachedWithin } from "@typerung/analysis/base";
import {
  type Check,
  type IndexLoop,
  integerOf,
  isSamePath,
  isTypedArray,
  type SafeIndex,
} from "@typerung/analysis/subjects/safe-index";
import { hidesAbsence } from "@typerung/analysis/types";
import { usesIn } from "@typerung/analysis/uses";
import ts from "typescript";

/** Whether the code would be no better for a rewrite, though it would have one `!` less. */
export const isPoorTrade = cachedWithin((checker: ts.TypeChecker, rewrite: SafeIndex): boolean => {
  if (rewrite.kind === "checkedLookup") {
    // Without null checks the compiler would hold no one to the new test either.
    return hidesAbsence(checker) || asksForSoleElement(rewrite.check);
  }
  if (rewrite.kind !== "indexLoop" || !rewrite.index) return false;
  // `entries()` makes a pair for each element, which a loop over samples or pixels cannot afford.
  return isTypedArray(checker.getTypeAtLocation(rewrite.array)) || hasTwin(checker, rewrite);
});

/** `xs.length === 1` has to stay, so a test of the element could never fail, and would crowd a `?:`. */
function asksForSoleElement({ kind, test }: Check): boolean {
  return (
    kind === "length" &&
    ts.isBinaryExpression(test) &&
    /^[!=]==?$/.test(test.operatorToken.getText()) &&
    (integerOf(test.right) === 1 ||
      (integerOf(test.right) !== 0 && ts.isConditionalExpression(test.parent)))
  );
}

/** Of `a[i]!` and `b[i]!` over arrays of one type, the second would keep its `!`. */
function hasTwin(checker: ts.TypeChecker, { array, index, loop }: IndexLoop): boolean {
  const type = checker.getTypeAtLocation(array);
  return (index ? usesIn(checker, index, loop.statement) : []).some(
    ({ parent }) =>
      ts.isElementAccessExpression(parent) &&
      ts.isNonNullExpression(parent.parent) &&
      !isSamePath(checker, parent.expression, array) &&
      checker.getTypeAtLocation(parent.expression) === type,
  );
}
