import { isInAsyncFunction } from "@typerung/analysis/syntax";
import ts from "typescript";

/** What a `return` at the node has to give, where its function declares that. */
export function promisedType(checker: ts.TypeChecker, node: ts.Node): ts.Type | undefined {
  const owner = ts.findAncestor(
    node.parent,
    (ancestor) => ts.isFunctionLike(ancestor) || ts.isClassLike(ancestor),
  );
  if (!owner || !ts.isFunctionLike(owner) || !owner.type) return undefined;
  if ("asteriskToken" in owner && owner.asteriskToken) return undefined;
  const declared = checker.getTypeFromTypeNode(owner.type);
  return isInAsyncFunction(node) ? checker.getAwaitedType(declared) : declared;
}
