import ts from "typescript";
import {
  calleeName,
  comparedWith,
  isMemberAccess,
  methodCallOn,
  outcomesOf,
  picksOperand,
} from "../../../syntax/index.ts";
import { stringsOfType } from "../../../types/index.ts";
import { assuranceOf, expressionsOf } from "../environment/env-checks.ts";

/** What some uses of a value find out about it. */
export interface Tests {
  /** Whether one of them can tell every wrong value from the right ones. */
  readonly isChecked: boolean;
  /** The strings that it is compared with, which are a check only if they are all of its values. */
  readonly compared: ReadonlySet<string>;
}

export function testsOf(program: ts.Program, uses: readonly ts.Expression[]): Tests {
  const checker = program.getTypeChecker();
  const compared = new Set<string>();
  let isChecked = false;
  for (const use of uses) {
    const { parent } = use;
    const other = comparedWith(use);
    if (other) {
      const values = stringsOfType(checker, checker.getTypeAtLocation(other));
      if (values?.length === 1) compared.add(values.join());
      // As in `names.some((name) => name === value)`.
      else isChecked ||= !isAbsence(other);
    } else if (ts.isSwitchStatement(parent)) {
      for (const clause of parent.caseBlock.clauses) {
        if (ts.isDefaultClause(clause)) isChecked = true;
        else
          for (const value of stringsOfType(
            checker,
            checker.getTypeAtLocation(clause.expression),
          ) ?? [])
            compared.add(value);
      }
    } else if (ts.isElementAccessExpression(parent) && parent.argumentExpression === use) {
      isChecked ||= handlesMiss(program, parent);
    } else {
      const method = methodCallOn(use);
      isChecked ||= method ? calleeName(method) === "match" : isTestedWhole(program, use);
    }
  }
  compared.delete("");
  return { isChecked, compared };
}

function isTestedWhole(program: ts.Program, use: ts.Expression): boolean {
  const { parent } = use;
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.kind === ts.SyntaxKind.InKeyword;
  if (ts.isCallExpression(parent)) {
    if (/^(?:hasOwnProperty|indexOf|exec)$/.test(calleeName(parent))) return true;
    if (/\.hasOwnProperty\.call$/.test(parent.expression.getText())) return true;
  }
  const isHandedOver = ts.isCallExpression(parent) || ts.isObjectLiteralElement(parent);
  return isHandedOver && assuranceOf(program, use) === "valid";
}

function isAbsence(node: ts.Expression): boolean {
  return outcomesOf(node).every((it) => /^(?:undefined|null|true|false)$/.test(it.getText()));
}

/** Whether the code allows for a lookup that finds nothing. */
function handlesMiss(program: ts.Program, lookup: ts.Expression): boolean {
  return expressionsOf(program.getTypeChecker(), { node: lookup }).some((value) => {
    const { parent } = value;
    if (
      ts.isOptionalChain(parent) &&
      !ts.isNonNullExpression(parent) &&
      parent.expression === value
    )
      return true;
    if (ts.isBinaryExpression(parent) && picksOperand(parent)) return parent.left === value;
    const other = comparedWith(value);
    if (other) return isAbsence(other);
    const isRead = isMemberAccess(parent);
    return !isRead && assuranceOf(program, value) === "set";
  });
}
