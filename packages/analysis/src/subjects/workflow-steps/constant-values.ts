import ts from "typescript";
import { valueEndsOf } from "../../flow/index.ts";
import { valuesOfType } from "../../types/index.ts";
import { usesOf } from "../../uses/index.ts";
import { textPartsOf } from "./text-parts.ts";

/** Whether every value that an expression can have is made of text that the code spells out. */
export function isConstant(program: ts.Program, expression: ts.Expression): boolean {
  const checker = program.getTypeChecker();
  const isClosed = (node: ts.Node): boolean =>
    ts.isExpression(node) && valuesOfType(checker, checker.getTypeAtLocation(node)) !== undefined;
  const redirect = (node: ts.Node): readonly ts.Node[] | undefined =>
    isClosed(node) || takesUnseenValues(program, node) ? [] : textPartsOf(node);
  return valueEndsOf(program, expression, { redirect }).every(isClosed);
}

/** A field of a type is filled from anywhere, and a counter holds more than it is assigned. */
function takesUnseenValues(program: ts.Program, node: ts.Node): boolean {
  if (ts.isPropertySignature(node)) return true;
  const isVariable = ts.hasOnlyExpressionInitializer(node);
  if (!isVariable || ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) return false;
  return usesOf(program, node).some((use) => use.kind === "write" && !use.value);
}
