import type { Assertion } from "@typerung/analysis/subjects/missing-elements";
import { isMemberAccess } from "@typerung/analysis/syntax";
import {
  type Edit,
  insertAfter,
  insertAt,
  insertBefore,
  replace,
} from "@typerung/plugin/edits/edit";
import ts from "typescript";

/** Puts a call of the helper, which has that name, around an element. */
export function assertionEdits(assertion: Assertion, helper: string): Edit[] {
  switch (assertion.kind) {
    case "value":
      return around(assertion.at, helper);
    case "method": {
      const { at, call, receiver } = assertion;
      const { pos, length } = call.arguments;
      const [first] = call.arguments;
      return [
        ...around(at, helper),
        insertAfter(call.expression, ".call"),
        insertAt(first?.getStart() ?? pos, receiver.getText() + (length > 0 ? ", " : "")),
      ];
    }
    case "update":
      return updateEdits(assertion.update, `${helper}(${assertion.at.getText()})`);
    case "first": {
      const { at, list } = assertion;
      const isTight = ts.isLeftHandSideExpression(list) && !ts.isNewExpression(list);
      return [
        replace(at.parent, gapBefore(at.parent) + at.getText()),
        insertBefore(list, `${helper}(${isTight ? "" : "("}`),
        insertAfter(list, `${isTight ? "" : ")"}[0])`),
      ];
    }
  }
}

function around(value: ts.Expression, helper: string): Edit[] {
  if (ts.isShorthandPropertyAssignment(value.parent) && value.parent.name === value)
    return [insertAfter(value, `: ${helper}(${value.getText()})`)];
  // `new` would take the helper for the class.
  const [open, close] = isConstructed(value) ? ["(", ")"] : [gapBefore(value), ""];
  return [insertBefore(value, `${open}${helper}(`), insertAfter(value, `)${close}`)];
}

/** Keeps a name apart from the keyword in `return[a, b][i]`. */
function gapBefore(node: ts.Node): string {
  return /\w/.test(node.getSourceFile().text.charAt(node.getStart() - 1)) ? " " : "";
}

function isConstructed(value: ts.Node): boolean {
  const { parent } = value;
  if (ts.isNewExpression(parent)) return parent.expression === value;
  const leadsChain = isMemberAccess(parent) || ts.isNonNullExpression(parent);
  return leadsChain && parent.expression === value && isConstructed(parent);
}

function updateEdits(
  update: ts.BinaryExpression | ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
  old: string,
): Edit[] {
  if (!ts.isBinaryExpression(update)) {
    const { operand, operator } = update;
    const sign = operator === ts.SyntaxKind.PlusPlusToken ? "+" : "-";
    const start = ts.isPrefixUnaryExpression(update) ? update.getStart() : update.end - 2;
    return [{ start, end: start + 2, text: "" }, insertAfter(operand, ` = ${old} ${sign} 1`)];
  }
  const { operatorToken, right } = update;
  const isTight = ts.isLeftHandSideExpression(right);
  return [
    replace(operatorToken, `= ${old} ${operatorToken.getText().slice(0, -1)}`),
    ...(isTight ? [] : [insertBefore(right, "("), insertAfter(right, ")")]),
  ];
}
