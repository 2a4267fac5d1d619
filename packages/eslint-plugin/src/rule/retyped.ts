import { nodeAround } from "@typerung/analysis/syntax";
import ts from "typescript";
import type { Edit } from "../edits/edit.ts";

/** The written type that an edit alters, or the name or value that it gives a type. */
export function retypedBy(file: ts.SourceFile, { start, end, text }: Edit): ts.Node | undefined {
  // An insertion may claim the character after it, to keep other fixes away.
  const replaced = file.text.slice(start, end);
  const isClaim = replaced.length === 1 && text.endsWith(replaced) && /\s.?$/s.test(text);
  if (start < end && !isClaim) {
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
    // A new statement, such as an alias, may stand right before or after a type.
    if (start <= each.getStart() && !ts.isTypeNode(each)) return false;
    if (ts.isTypeNode(each)) return start < each.end || !/^[\r\n]/.test(text);
    if (ts.isInterfaceDeclaration(each)) return start < each.end;
    return givesType && each.end === start && (ts.isExpression(each) || ts.isIdentifier(each));
  });
}

function isWrittenType(node: ts.Node): boolean {
  return ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
}
