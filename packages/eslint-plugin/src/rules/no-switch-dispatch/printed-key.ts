import { isSameValue } from "@typerung/analysis/branches/comparisons";
import { walk } from "@typerung/analysis/syntax/walk";
import ts from "typescript";
import { type Edit, replace } from "../../edits/edit.ts";
import type { Draft } from "./draft.ts";

/**
 * A fallback prints a key that is `never` as `${String(key)}`. Behind a lookup the key is a string
 * again, and typescript-eslint's `strictTypeChecked` rejects the conversion.
 */
export function needlessConversions({ dispatch, place, guarded }: Draft, code: ts.Node): Edit[] {
  const { checker } = place;
  if (guarded || !dispatch.members?.every(({ value }) => typeof value === "string")) return [];
  const edits: Edit[] = [];
  walk(code, (node) => {
    if (!ts.isCallExpression(node) || !ts.isTemplateSpan(node.parent)) return;
    const [value, ...more] = node.arguments;
    const isNeedless =
      value &&
      more.length === 0 &&
      node.getText() === `String(${value.getText()})` &&
      !ts.isTaggedTemplateExpression(node.parent.parent.parent) &&
      !checker.resolveName("String", node, ts.SymbolFlags.Value, true) &&
      isSameValue(value, dispatch.key) &&
      checker.getTypeAtLocation(value).flags & ts.TypeFlags.Never;
    if (isNeedless) edits.push(replace(node, value.getText()));
  });
  return edits;
}
