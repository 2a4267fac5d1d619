import ts from "typescript";
import { walk } from "./walk.ts";

/** Whether some code overrules the compiler, with `!`, a cast or `any`. A fix may not add to those. */
export function overrulesCompiler(code: ts.Node): boolean {
  let found = false;
  walk(code, (node) => {
    found ||=
      node.kind === ts.SyntaxKind.AnyKeyword ||
      ts.isNonNullExpression(node) ||
      (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type));
  });
  return found;
}
