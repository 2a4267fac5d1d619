import ts from "typescript";
import { clipped, wordsIn } from "./words.ts";

/** Enough to tell statements apart, and short enough to read in a diff. */
export const MOST_WORDS = 24;

/**
 * A node's code on one line, without comments or the bodies nested in it. Its words are the same
 * however the code is formatted. `leavesOut` names more parts to replace with an ellipsis.
 */
export function codeText(
  root: ts.Node,
  limit = MOST_WORDS,
  leavesOut: (node: ts.Node) => boolean = () => false,
): string {
  const file = root.getSourceFile();
  const pending = [root];
  let text = "";
  let words = 0;
  for (let node = pending.pop(); node && words <= limit; node = pending.pop()) {
    if (ts.isJSDoc(node)) continue;
    const isLeftOut = node !== root && (isBody(node) || leavesOut(node));
    if (!isLeftOut && !ts.isToken(node)) {
      for (const child of node.getChildren(file).toReversed()) pending.push(child);
      continue;
    }
    const token = isLeftOut ? "…" : tokenText(node);
    text += node.pos < node.getStart(file) ? ` ${token}` : token;
    words += wordsIn(token).length;
  }
  const tidy = text
    .replace(/,?\s+(?=[)\].])|(?<=[([])\s+|,(?=\s+\})|;$/g, "")
    .replace(/…(?:\s*…)+/g, "…");
  return clipped(tidy, limit);
}

function isBody(node: ts.Node): boolean {
  return (
    ts.isStatement(node) ||
    ts.isBlock(node) ||
    ts.isCaseBlock(node) ||
    ts.isModuleBlock(node) ||
    ts.isClassElement(node) ||
    ts.isEnumMember(node) ||
    (ts.isTypeElement(node) && ts.isInterfaceDeclaration(node.parent))
  );
}

function tokenText(token: ts.Node): string {
  // A relative path changes when either of its two files moves.
  if (ts.isStringLiteral(token)) return `'${token.text.replace(/^\.\.?\/(?:.*\/)?/, "./")}'`;
  if (ts.isNumericLiteral(token) || ts.isBigIntLiteral(token)) return token.text.toLowerCase();
  // Formatters sort the flags.
  if (ts.isRegularExpressionLiteral(token)) return token.text.replace(/\w+$/, "");
  return token.getText();
}
