import ts from "typescript";
import { cachedPer } from "../base/index.ts";
import { walk } from "./walk.ts";

/** The expressions that a function returns or yields. */
export const resultsOf = cachedPer((fn: ts.Node): readonly ts.Expression[] => {
  const { body } = fn as Partial<ts.FunctionLikeDeclaration>;
  if (!body) return [];
  if (!ts.isBlock(body)) return [body];
  const results: ts.Expression[] = [];
  walk(body, (node) => {
    const isResult =
      ts.isReturnStatement(node) || (ts.isYieldExpression(node) && !node.asteriskToken);
    if (isResult && node.expression) results.push(node.expression);
    return !ts.isFunctionLike(node);
  });
  return results;
});
