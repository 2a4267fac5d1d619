import ts from "typescript";
import { isCallInto } from "../shared/text-fields.ts";

export const MODULE = /^class-validator$/;

/** The library's decorators on a field, each as its call. */
export function checksOn(
  checker: ts.TypeChecker,
  field: ts.PropertyDeclaration,
): ts.CallExpression[] {
  return (ts.getDecorators(field) ?? [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .filter((call) => isCallInto(checker, MODULE, call));
}
