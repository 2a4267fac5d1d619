import { isSameValue, walk, withoutParentheses } from "@typerung/analysis/syntax";
import ts from "typescript";
import type { Entry } from "./dispatch.ts";

/** Whether arms that have the form of a dispatch do another job, which a registry would hide. */
export function onlyLooksLikeDispatch(key: ts.Expression, entries: readonly Entry[]): boolean {
  const casts = entries.filter((entry) => narrowsByCast(key, entry)).length;
  return testsMembership(entries) || entries.every(givesItsLabel) || casts * 2 > entries.length;
}

/** Arms that all do the same only ask whether the key is one of their labels. */
function testsMembership(entries: readonly Entry[]): boolean {
  return new Set(entries.map(({ value }) => value?.getText())).size === 1;
}

/** `case "low": return "low"` narrows a string. */
function givesItsLabel({ labels, value }: Entry): boolean {
  return !!value && labels.every(({ node }) => isSameValue(node, value));
}

/** `(node as Call).callee` under `switch (node.kind)` is a union's narrowing, done by hand. */
function narrowsByCast(key: ts.Expression, { value }: Entry): boolean {
  if (!value || !ts.isPropertyAccessExpression(key)) return false;
  let found = false;
  walk(value, (node) => {
    found ||=
      ts.isAssertionExpression(node) &&
      isSameValue(withoutParentheses(node.expression), key.expression);
  });
  return found;
}
