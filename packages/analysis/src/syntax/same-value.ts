import type ts from "typescript";

/** Whether two expressions are written alike, white space aside. */
export function isSameValue(a: ts.Expression, b: ts.Expression): boolean {
  return a.kind === b.kind && spelling(a) === spelling(b);
}

function spelling(expression: ts.Expression): string {
  const text = expression.getText();
  return /["'`]/.test(text) ? text : text.replace(/\s*(\??\.)\s*/g, "$1");
}
