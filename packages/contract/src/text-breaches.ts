import { forEachComment } from "ts-api-utils";
import ts from "typescript";
import { surplus } from "./surplus.ts";

/** How a rewrite of one file silences the compiler or mistreats the author's text. */
export function textBreaches(path: string, before: string, after: string): string[] {
  if (before === after) return [];
  const [old, fixed] = [parse(path, before), parse(path, after)];
  const same = (text: string): string => text;
  return [
    ...surplus(silencers(old), silencers(fixed), same).map((what) => `adds ${what}`),
    ...surplus(comments(fixed), comments(old), same).map((text) => `loses the comment ${text}`),
    ...surplus(layoutMarks(before), layoutMarks(after), same).map((what) => `adds ${what}`),
    ...(before.startsWith("\uFEFF") === after.startsWith("\uFEFF") ? [] : ["changes the BOM"]),
  ].map((breach) => `${path}: ${breach}`);
}

function parse(path: string, text: string): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

/** Comments with their white space folded, since moved code is indented anew. */
function comments(file: ts.SourceFile): string[] {
  const found = new Map<number, string>();
  forEachComment(file, (text, { pos, end }) => {
    found.set(pos, text.slice(pos, end).replace(/\s+/g, " ").trim());
  });
  return [...found.values()];
}

function silencers(file: ts.SourceFile): string[] {
  const found = comments(file).flatMap((text) => (/@ts-/.test(text) ? ["a @ts- comment"] : []));
  const visit = (node: ts.Node): void => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) found.push("an `any`");
    if (ts.isNonNullExpression(node)) found.push("a `!`");
    if (ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type)) found.push("a cast");
    ts.forEachChild(node, visit);
  };
  visit(file);
  return found;
}

function layoutMarks(text: string): string[] {
  const mixesLineEnds = text.includes("\r\n") && /(?<!\r)\n/.test(text);
  return [
    ...(mixesLineEnds ? ["mixed line ends"] : []),
    ...Array.from(
      text.matchAll(/(?<![ \t])[ \t]+\r?\n/g),
      () => "white space at the end of a line",
    ),
  ];
}
