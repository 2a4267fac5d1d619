import { nodeAround } from "@typerung/analysis/syntax";
import ts from "typescript";
import type { FileStyle } from "./file-style.ts";
import { indentationAt, spansLines } from "./lines.ts";

/** Braces whose contents a formatter puts one to a line. */
export type Body = ts.Block | ts.CaseBlock | ts.ClassLikeDeclaration | ts.ModuleBlock;

/** A token that is to open a line. */
interface Break {
  /** The end of the token before. */
  readonly after: number;
  readonly start: number;
  readonly margin: string;
  readonly commentMargin?: string;
}

export function isBody(node: ts.Node): node is Body {
  return ts.isBlock(node) || ts.isCaseBlock(node) || ts.isClassLike(node) || ts.isModuleBlock(node);
}

export function itemsOf(body: Body): ts.NodeArray<ts.Node> {
  if (ts.isClassLike(body)) return body.members;
  return ts.isCaseBlock(body) ? body.clauses : body.statements;
}

/** New text for a body's braces, with each statement on a line. No string in it may span lines. */
export function onOwnLines(body: Body, text: string, margin: string, style: FileStyle): string {
  const head = `async function* _() {\n${margin}${headFor(body)}`;
  const { fileName, languageVersion } = body.getSourceFile();
  const file = ts.createSourceFile(fileName, `${head}${text}}`, languageVersion, true);
  const breaks = breaksIn(nodeAround(file, { start: head.length }), margin, style.indent, false);
  const pieces = breaks.map((each, index) => {
    const code = file.text.slice(each.start, breaks[index + 1]?.after ?? file.end - 1);
    const moved = code.replaceAll(`\n${indentationAt(file, each.start)}`, `\n${each.margin}`);
    return gapLines(file.text.slice(each.after, each.start), each).join(style.eol) + moved;
  });
  return `{${pieces.join("")}`;
}

function headFor(body: Body): string {
  if (ts.isClassLike(body)) return "class _";
  if (ts.isModuleBlock(body)) return "namespace _";
  return ts.isCaseBlock(body) ? "switch (_)" : "";
}

/** A callback that still fits on its line stays there. */
function breaksIn(node: ts.Node, margin: string, indent: string, isInValue: boolean): Break[] {
  const inner = margin + indent;
  const apart = (items: readonly ts.Node[]): Break[] =>
    items.flatMap((item) => [
      { after: item.pos, start: item.getStart(), margin: inner },
      ...breaksIn(item, inner, indent, false),
    ]);
  if (isBody(node)) {
    const items = itemsOf(node);
    const isOneLine = !spansLines(node.getSourceFile(), items.pos, node.end);
    if (isOneLine && (isInValue || items.length === 0)) return [];
    const closing = { after: items.end, start: node.end - 1, margin, commentMargin: inner };
    return [...apart(items), closing];
  }
  if (ts.isCaseOrDefaultClause(node)) {
    const [first, ...others] = node.statements;
    return first && ts.isBlock(first)
      ? [...breaksIn(first, margin, indent, false), ...apart(others)]
      : apart(node.statements);
  }
  const isUnbraced = ts.isIfStatement(node) && !ts.isBlock(node.thenStatement);
  return node
    .getChildren()
    .flatMap((child) =>
      isUnbraced && child.kind === ts.SyntaxKind.ElseKeyword
        ? { after: child.pos, start: child.getStart(), margin }
        : breaksIn(child, margin, indent, isInValue || ts.isExpression(child)),
    );
}

/** The lines between two tokens: the rest of the first one's, then comments, then the second's start. */
function gapLines(gap: string, { margin, commentMargin }: Break): string[] {
  const lines = gap.split("\n").map((line) => line.trim());
  const trails = lines.length > 1 || commentMargin !== undefined;
  const trailing = trails ? lines.shift() : "";
  const leading = lines.pop();
  return [
    trailing ? ` ${trailing}` : "",
    ...lines.map((line) => line && (commentMargin ?? margin) + line),
    margin + (leading ? `${leading} ` : ""),
  ];
}
