import { nodeAround } from "@typerung/analysis/syntax/node-around";
import ts from "typescript";
import type { Edit } from "../edits/edit.ts";

/** The written type that an edit alters, or the name or value that it gives a type. */
export function retypedBy(file: ts.SourceFile, { start, end, text }: Edit): ts.Node | undefined {
  if (start < end) {
    const node = nodeAround(file, { start, length: end - start });
    return ts.findAncestor(
      node,
      (each) =>
        isWrittenType(each) || (ts.isExpression(each) && !ts.isPartOfTypeNode(each) && "quit"),
    );
  }
  const last = nodeAround(file, { start: Math.max(start - 1, 0) });
  const givesType = /^\s*(?::|as\b|satisfies\b)/.test(text);
  return ts.findAncestor(last, (each) => {
    if (ts.isTypeNode(each)) return true;
    if (ts.isInterfaceDeclaration(each)) return start < each.end;
    return givesType && each.end === start && (ts.isExpression(each) || ts.isIdentifier(each));
  });
}

function isWrittenType(node: ts.Node): boolean {
  return ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}
